// Expressions, which record what ordinary generic code does with them.
#pragma once

#include "interval.hpp"

namespace surebox {
namespace detail {

/// While it lives, this thread's expressions go into its builder.
class Trace {
public:
    using Builder = std::shared_ptr<sbx_builder>;

    Trace() : outer_(std::exchange(current(), Context::thread_default().make(sbx_builder_free, sbx_builder_new))) {}
    Trace(const Trace &) = delete;
    Trace &operator=(const Trace &) = delete;
    ~Trace() { current() = std::move(outer_); }

    static Builder &current() {
        static thread_local Builder builder;
        return builder;
    }

    template <class Function, class... Arguments>
    static void call(Function function, Arguments... arguments) {
        require(current() != nullptr, "an expression exists only inside the function that a Model traces");
        Context::thread_default().call(function, current().get(), arguments...);
    }

private:
    Builder outer_;
};

}  // namespace detail

/// The number type that a traced function is called with. It has no comparisons: use min, max and abs.
class Expr : public Arithmetic<Expr> {
public:
    /// Exactly this double. For one tenth, use `decimal("0.1")`.
    Expr(double value = 0) : Expr(add(sbx_builder_number, value)) {}

    static Expr decimal(const std::string &text) { return add(sbx_builder_decimal, text.c_str()); }
    static Expr pi() { return add(sbx_builder_pi); }
    /// One unknown number in `range`.
    static Expr uncertain(Interval range) { return add(sbx_builder_parameter, nullptr, range.lo, range.hi); }

    Expr unary(sbx_unary_op op) const { return add(sbx_builder_unary, op, id()); }
    Expr binary(sbx_binary_op op, const Expr &b) const { return add(sbx_builder_binary, op, id(), b.id()); }
    Expr powi(int exponent) const { return add(sbx_builder_powi, id(), exponent); }

private:
    friend class Model;

    Expr(detail::Trace::Builder builder, sbx_expr id) : builder_(std::move(builder)), id_(id) {}

    template <class... Arguments>
    static Expr add(Arguments... arguments) {
        sbx_expr id = 0;
        detail::Trace::call(arguments..., &id);
        return {detail::Trace::current(), id};
    }

    sbx_expr id() const {
        detail::require(builder_ == detail::Trace::current(), "this expression belongs to another model");
        return id_;
    }

    detail::Trace::Builder builder_;
    sbx_expr id_;
};

}  // namespace surebox
