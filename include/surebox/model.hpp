// Models, their ranges, and proofs that a box holds a root.
#pragma once

#include "expression.hpp"

namespace surebox {

struct Range {
    Interval values;
    /// SBX_RANGE_* bits.
    int32_t flags;
};

struct RootTest {
    sbx_verdict verdict;
    /// From `krawczyk`, it holds every root in the tested box; from `prove_root`, the proved one.
    Box box;
};

/// An uncertain constant.
struct Parameter {
    std::string name;
    Interval range;
};

/// Variables, constraints and an optional objective. It never changes, so threads may share it.
class Model {
public:
    /// From Minibex text.
    static Model parse(const std::string &text) { return make(sbx_model_parse, text.c_str()); }
    static Model from_file(const std::string &path) { return make(sbx_model_from_file, path.c_str()); }

    /// The equations `f(x) = 0`. `f` is called once, with a `std::vector<Expr>`, and returns one
    /// expression or a container of them.
    template <class F>
    static Model equations(const Box &domain, F &&f) {
        return trace(domain, [&](const std::vector<Expr> &x) { constrain(SBX_RELATION_EQUAL, f(x)); });
    }

    /// The objective `f(x)`, subject to `g(x) <= 0` and `h(x) = 0` where these are given.
    template <class F, class G = std::nullptr_t, class H = std::nullptr_t>
    static Model objective(const Box &domain, F &&f, [[maybe_unused]] G g = nullptr, [[maybe_unused]] H h = nullptr) {
        return trace(domain, [&](const std::vector<Expr> &x) {
            detail::Trace::call(sbx_builder_minimize, Expr(f(x)).id());
            if constexpr (!std::is_null_pointer_v<G>) constrain(SBX_RELATION_AT_MOST, g(x));
            if constexpr (!std::is_null_pointer_v<H>) constrain(SBX_RELATION_EQUAL, h(x));
        });
    }

    size_t variables() const { return variables_; }
    size_t constraints() const { return constraints_; }
    const sbx_model *get() const noexcept { return handle_.get(); }

    std::vector<Parameter> parameters() const {
        const Context &context = Context::thread_default();
        size_t k = 0;
        context.call(sbx_model_parameter_count, get(), &k);
        detail::Ends ranges(k);
        context.call(sbx_model_parameter_ranges, get(), k, ranges.lo.data(), ranges.hi.data());
        std::vector<Parameter> all;
        for (size_t j = 0; j < k; j++) {
            const char *name = nullptr;
            context.call(sbx_model_parameter_name, get(), j, &name);
            all.push_back({name, {ranges.lo[j], ranges.hi[j]}});
        }
        return all;
    }

    /// The model as if the constant `name` had been declared with this range, or as this one number.
    Model with_constant(const std::string &name, Interval range) const {
        return make(sbx_model_with_constant, get(), name.c_str(), range.lo, range.hi);
    }

    /// The same for a list such as "a = 0.1; b = [1, 2]; c = 5 +/- 0.1", whose decimals are exact.
    Model with_constants(const std::string &settings) const { return make(sbx_model_with_constants, get(), settings.c_str()); }

    /// The same for all of `parameters()`, in their order.
    Model with_parameter_ranges(const Box &ranges) const {
        const detail::Ends p(ranges);
        return make(sbx_model_with_parameter_ranges, get(), ranges.size(), p.lo.data(), p.hi.data());
    }

    /// Bounds each constraint's function on `x`.
    std::vector<Range> range(const Box &x, sbx_form form = SBX_FORM_NATURAL,
                             const Context &context = Context::thread_default()) const {
        detail::Ends in(x), out(constraints_);
        std::vector<int32_t> flags(constraints_);
        context.call(sbx_model_range, get(), form, x.size(), in.lo.data(), in.hi.data(), constraints_, out.lo.data(),
                     out.hi.data(), flags.data());
        std::vector<Range> ranges;
        for (size_t i = 0; i < constraints_; i++) ranges.push_back({{out.lo[i], out.hi[i]}, flags[i]});
        return ranges;
    }

    Range objective_range(const Box &x, sbx_form form = SBX_FORM_NATURAL,
                          const Context &context = Context::thread_default()) const {
        const detail::Ends in(x);
        Range range{};
        context.call(sbx_model_objective_range, get(), form, x.size(), in.lo.data(), in.hi.data(), &range.values.lo,
                     &range.values.hi, &range.flags);
        return range;
    }

    RootTest krawczyk(const Box &x, sbx_krawczyk_variant variant = SBX_KRAWCZYK_AUTO,
                      const Context &context = Context::thread_default()) const {
        detail::Ends k(x);
        sbx_verdict verdict = SBX_UNKNOWN;
        context.call(sbx_krawczyk, get(), variant, x.size(), k.lo.data(), k.hi.data(), k.lo.data(), k.hi.data(), &verdict);
        return {verdict, k.box()};
    }

    /// Polishes an approximate root and tries to prove it.
    RootTest prove_root(const std::vector<double> &guess, const Context &context = Context::thread_default()) const {
        detail::Ends root(guess.size());
        sbx_verdict verdict = SBX_UNKNOWN;
        context.call(sbx_prove_root, get(), guess.size(), guess.data(), root.lo.data(), root.hi.data(), nullptr, nullptr,
                     &verdict);
        return {verdict, root.box()};
    }

private:
    explicit Model(detail::Owned<sbx_model> handle) : handle_(std::move(handle)) {
        Context::thread_default().call(sbx_model_size, get(), &variables_, &constraints_);
    }

    template <class... Arguments>
    static Model make(Arguments... arguments) { return Model(Context::thread_default().make(sbx_model_free, arguments...)); }

    template <class Body>
    static Model trace(const Box &domain, Body body) {
        const detail::Trace tracing;
        std::vector<Expr> x;
        for (Interval side : domain) x.push_back(Expr::add(sbx_builder_variable, nullptr, side.lo, side.hi));
        body(x);
        return make(sbx_builder_build, detail::Trace::current().get());
    }

    template <class Functions>
    static void constrain(sbx_relation relation, const Functions &functions) {
        if constexpr (std::is_convertible_v<Functions, Expr>) {
            detail::Trace::call(sbx_builder_constrain, relation, Expr(functions).id(), Expr().id());
        } else {
            for (const auto &function : functions) constrain(relation, function);
        }
    }

    std::shared_ptr<sbx_model> handle_;
    size_t variables_ = 0, constraints_ = 0;
};

}  // namespace surebox
