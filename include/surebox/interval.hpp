// Intervals and boxes. The library does all arithmetic, so compiler options cannot change a bound.
#pragma once

#include <cmath>
#include <ostream>
#include <utility>
#include <vector>

#include "arithmetic.hpp"
#include "context.hpp"

namespace surebox {

/// The real numbers from `lo` to `hi`. The empty interval has `lo = +inf` and `hi = -inf`.
struct Interval : Arithmetic<Interval> {
    double lo, hi;

    /// Exactly this double. For one tenth, use `parse("0.1")`.
    Interval(double point = 0) : lo(point), hi(point) {}
    Interval(double lower, double upper) : lo(lower), hi(upper) {}

    static Interval entire() { return {-HUGE_VAL, HUGE_VAL}; }

    /// Reads "0.1", "[1, 2]" or "3.14 +/- 0.01", rounded outward.
    static Interval parse(const std::string &text) {
        Interval y;
        call(sbx_interval_parse, text.c_str(), &y.lo, &y.hi);
        return y;
    }

    /// Rounded outward to at most `digits` significant digits.
    std::string to_string(unsigned short digits = 17) const {
        std::string text(SBX_INTERVAL_TEXT_SIZE + 2 * size_t{digits}, '\0');
        call(sbx_interval_format, lo, hi, size_t{digits}, text.size(), text.data());
        return text.c_str();
    }

    bool is_empty() const { return lo > hi; }
    bool contains(double x) const { return lo <= x && x <= hi; }
    double mid() const { return measure(SBX_MEASURE_MIDPOINT); }
    double rad() const { return measure(SBX_MEASURE_RADIUS); }
    double width() const { return measure(SBX_MEASURE_WIDTH); }
    double mag() const { return measure(SBX_MEASURE_MAGNITUDE); }
    double mig() const { return measure(SBX_MEASURE_MIGNITUDE); }

    Interval unary(sbx_unary_op op) const { return evaluate(sbx_interval_unary, op, lo, hi); }
    Interval binary(sbx_binary_op op, Interval b) const { return evaluate(sbx_interval_binary, op, lo, hi, b.lo, b.hi); }
    Interval powi(int exponent) const { return evaluate(sbx_interval_powi, lo, hi, exponent); }

    Interval hull(Interval b) const {
        call(sbx_interval_hull, lo, hi, b.lo, b.hi, &b.lo, &b.hi);
        return b;
    }

    Interval intersect(Interval b) const {
        call(sbx_interval_intersect, lo, hi, b.lo, b.hi, &b.lo, &b.hi);
        return b;
    }

    /// Two-ray division.
    std::pair<Interval, Interval> divide_to_pair(Interval b) const {
        Interval y, z;
        call(sbx_interval_divide_to_pair, lo, hi, b.lo, b.hi, &y.lo, &y.hi, &z.lo, &z.hi);
        return {y, z};
    }

    friend bool operator==(Interval a, Interval b) { return a.lo == b.lo && a.hi == b.hi; }
    friend bool operator!=(Interval a, Interval b) { return !(a == b); }
    friend std::ostream &operator<<(std::ostream &out, Interval x) { return out << x.to_string(); }

private:
    template <class... Arguments>
    static void call(Arguments... arguments) { Context::thread_default().call(arguments...); }

    template <class... Arguments>
    static Interval evaluate(Arguments... arguments) {
        Interval y;
        call(arguments..., &y.lo, &y.hi, nullptr);
        return y;
    }

    double measure(sbx_measure which) const {
        double value = 0;
        call(sbx_interval_measure, which, lo, hi, &value);
        return value;
    }
};

using Box = std::vector<Interval>;

namespace detail {

/// Intervals as the two arrays that C takes.
struct Ends {
    std::vector<double> lo, hi;

    explicit Ends(size_t count) : lo(count), hi(count) {}
    explicit Ends(const Box &box) : Ends(box.size()) {
        for (size_t i = 0; i < box.size(); i++) lo[i] = box[i].lo, hi[i] = box[i].hi;
    }

    Box box() const { return box(0, lo.size()); }
    Box box(size_t first, size_t count) const {
        Box sides;
        for (size_t i = first; i < first + count; i++) sides.emplace_back(lo[i], hi[i]);
        return sides;
    }
};

}  // namespace detail
}  // namespace surebox
