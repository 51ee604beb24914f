// Interval linear systems.
#pragma once

#include "interval.hpp"

namespace surebox {

/// The caller's own arrays. A null `hi` means points, and an `ld` of 0 means no padding.
struct MatrixView {
    size_t rows, cols;
    const double *lo, *hi = nullptr;
    sbx_layout layout = SBX_ROW_MAJOR;
    size_t ld = 0;
};

/// The caller's own arrays. A null `hi` means points.
struct VectorView {
    size_t size;
    const double *lo, *hi = nullptr;
};

struct Enclosure {
    sbx_outcome outcome;
    Box box;
};

/// The least `x[i]` lies in `[outer[i].lo, inner_lo[i]]`, and the greatest in `[inner_hi[i], outer[i].hi]`.
struct Hull {
    sbx_outcome outcome;
    Box outer;
    std::vector<double> inner_lo, inner_hi;
    sbx_stop_reason stop_reason;
};

/// `A x = b`, for every `A` and `b` within bounds. It copies its data.
class LinearSystem {
public:
    LinearSystem(MatrixView a, VectorView b) { load(a, b); }

    LinearSystem(const std::vector<Box> &rows, const Box &b) {
        const size_t cols = rows.empty() ? 0 : rows[0].size();
        Box entries;
        for (const Box &row : rows) {
            detail::require(row.size() == cols, "the rows of the matrix differ in length");
            entries.insert(entries.end(), row.begin(), row.end());
        }
        const detail::Ends a(entries), rhs(b);
        load({rows.size(), cols, a.lo.data(), a.hi.data()}, {b.size(), rhs.lo.data(), rhs.hi.data()});
    }

    /// Counts only the solutions in `x`.
    void restrict_to(const Box &x) {
        detail::require(x.size() == cols_, "the box needs one side for each unknown");
        const detail::Ends ends(x);
        Context::thread_default().call(sbx_linear_restrict, handle_.get(), ends.lo.data(), ends.hi.data());
    }

    Enclosure enclose(sbx_enclose_method method = SBX_ENCLOSE_AUTO, const Context &context = Context::thread_default()) const {
        detail::Ends x(cols_);
        sbx_outcome outcome = SBX_UNDECIDED;
        context.call(sbx_linear_enclose, get(), method, x.lo.data(), x.hi.data(), &outcome);
        return {outcome, x.box()};
    }

    Hull hull(sbx_hull_method method = SBX_HULL_AUTO, const Context &context = Context::thread_default()) const {
        const auto search = context.make(sbx_hull_result_free, sbx_linear_hull, get(), method);
        detail::Ends outer(cols_), inner(cols_);
        sbx_outcome outcome = SBX_UNDECIDED;
        sbx_stop_reason stop_reason = SBX_STOP_FINISHED;
        context.call(sbx_hull_bounds, search.get(), outer.lo.data(), outer.hi.data(), inner.lo.data(), inner.hi.data(), &outcome);
        context.call(sbx_hull_statistics, search.get(), nullptr, &stop_reason);
        return {outcome, outer.box(), inner.lo, inner.hi, stop_reason};
    }

    const sbx_linear *get() const noexcept { return handle_.get(); }

private:
    void load(MatrixView a, VectorView b) {
        detail::require(b.size == a.rows, "b needs one entry for each row of the matrix");
        const size_t ld = a.ld != 0 ? a.ld : a.layout == SBX_ROW_MAJOR ? a.cols : a.rows;
        handle_ = Context::thread_default().make(sbx_linear_free, sbx_linear_new, a.layout, a.rows, a.cols, a.lo, a.hi, ld, b.lo, b.hi);
        cols_ = a.cols;
    }

    detail::Owned<sbx_linear> handle_{nullptr, sbx_linear_free};
    size_t cols_ = 0;
};

}  // namespace surebox
