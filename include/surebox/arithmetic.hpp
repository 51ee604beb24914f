// The operators and functions of intervals and expressions.
#pragma once

#include <type_traits>

#include "../surebox.h"

namespace surebox {

/// Gives them to a type `T` that has `unary`, `binary` and `powi`, and converts from double.
template <class T>
class Arithmetic {
    friend T operator+(const T &a) { return a; }
    friend T operator-(const T &a) { return a.unary(SBX_OP_NEG); }
    friend T operator+(const T &a, const T &b) { return a.binary(SBX_OP_ADD, b); }
    friend T &operator+=(T &a, const T &b) { return a = a + b; }
    friend T operator-(const T &a, const T &b) { return a.binary(SBX_OP_SUB, b); }
    friend T &operator-=(T &a, const T &b) { return a = a - b; }
    friend T operator*(const T &a, const T &b) { return a.binary(SBX_OP_MUL, b); }
    friend T &operator*=(T &a, const T &b) { return a = a * b; }
    friend T operator/(const T &a, const T &b) { return a.binary(SBX_OP_DIV, b); }
    friend T &operator/=(T &a, const T &b) { return a = a / b; }
    friend T pow(const T &a, const T &b) { return a.binary(SBX_OP_POW, b); }
    friend T atan2(const T &a, const T &b) { return a.binary(SBX_OP_ATAN2, b); }
    friend T min(const T &a, const T &b) { return a.binary(SBX_OP_MIN, b); }
    friend T max(const T &a, const T &b) { return a.binary(SBX_OP_MAX, b); }

    // A template, so that a double exponent is never truncated.
    template <class Integer, std::enable_if_t<std::is_same_v<Integer, int>, bool> = true>
    friend T pow(const T &a, Integer exponent) { return a.powi(exponent); }
};

template <class T> T sqr(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_SQR); }
template <class T> T sqrt(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_SQRT); }
template <class T> T exp(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_EXP); }
template <class T> T log(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_LN); }
template <class T> T sin(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_SIN); }
template <class T> T cos(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_COS); }
template <class T> T tan(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_TAN); }
template <class T> T asin(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_ASIN); }
template <class T> T acos(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_ACOS); }
template <class T> T atan(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_ATAN); }
template <class T> T sinh(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_SINH); }
template <class T> T cosh(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_COSH); }
template <class T> T tanh(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_TANH); }
template <class T> T asinh(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_ASINH); }
template <class T> T acosh(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_ACOSH); }
template <class T> T atanh(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_ATANH); }
template <class T> T abs(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_ABS); }
template <class T> T sign(const Arithmetic<T> &a) { return static_cast<const T &>(a).unary(SBX_OP_SIGN); }

}  // namespace surebox
