// All solutions, their hull under uncertain constants, and the global minimum, in a model's domain.
#pragma once

#include "linear.hpp"
#include "model.hpp"

namespace surebox {

struct Solution {
    sbx_box_verdict verdict;
    Box box;
};

/// However the search stopped, the boxes hold every solution.
struct Solutions {
    std::vector<Solution> boxes;
    sbx_stop_reason stop_reason;
};

inline Solutions solve(const Model &model, const Context &context = Context::thread_default()) {
    const size_t n = model.variables();
    const auto search = context.make(sbx_roots_free, sbx_roots_find, model.get(), n, nullptr, nullptr, size_t{0});
    Solutions solutions{};
    size_t count = 0;
    context.call(sbx_roots_statistics, search.get(), nullptr, &solutions.stop_reason);
    context.call(sbx_roots_count, search.get(), &count);
    detail::Ends sides(count * n);
    std::vector<sbx_box_verdict> verdicts(count);
    context.call(sbx_roots_boxes, search.get(), n, count, sides.lo.data(), sides.hi.data(), verdicts.data());
    for (size_t k = 0; k < count; k++) solutions.boxes.push_back({verdicts[k], sides.box(k * n, n)});
    return solutions;
}

/// The hull of the solutions in `x` of equations with uncertain constants.
inline Hull zeros(const Model &model, const Box &x, const Context &context = Context::thread_default()) {
    const auto strip = context.make(sbx_strip_free, sbx_strip_new, model.get(), nullptr);
    detail::Ends outer(x), inner(x.size());
    sbx_outcome outcome = SBX_UNDECIDED;
    sbx_stop_reason stop_reason = SBX_STOP_FINISHED;
    context.call(sbx_strip_hull, strip.get(), x.size(), outer.lo.data(), outer.hi.data(), outer.lo.data(), outer.hi.data(),
                 inner.lo.data(), inner.hi.data(), &outcome, &stop_reason);
    return {outcome, outer.box(), inner.lo, inner.hi, stop_reason};
}

struct Minimum {
    sbx_optimum_outcome outcome;
    Interval value;
    /// Holds a feasible point whose objective lies in `value`. Its sides are empty if none is known.
    /// With uncertain constants it is the point of the best case.
    Box point;
};

/// Each equality `h = 0` is read as `|h| <= equality_slack`.
inline Minimum minimize(const Model &model, const Context &context = Context::thread_default(), double equality_slack = 0) {
    const size_t n = model.variables();
    const auto search =
        context.make(sbx_optimum_free, sbx_optimum_find, model.get(), SBX_GOAL_MINIMUM, n, nullptr, nullptr, equality_slack);
    Minimum minimum{};
    detail::Ends point(n);
    context.call(sbx_optimum_bounds, search.get(), &minimum.value.lo, &minimum.value.hi, &minimum.outcome);
    context.call(sbx_optimum_point, search.get(), n, point.lo.data(), point.hi.data());
    minimum.point = point.box();
    return minimum;
}

}  // namespace surebox
