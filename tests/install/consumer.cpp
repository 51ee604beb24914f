// The problems of consumer.c, and the rest of the C++ layer.
#include <algorithm>
#include <array>
#include <optional>
#include <surebox.hpp>

#include "check.h"

using namespace surebox;

static void expect(Interval x, double lo, double hi, double slack) {
    printf("%a %a\n", x.lo, x.hi);
    CHECK(x.lo <= lo && hi <= x.hi && lo - x.lo <= slack && x.hi - hi <= slack);
}

template <class Body>
static bool throws(const char *words, Body body) {
    try {
        body();
    } catch (const Error &error) {
        return strstr(error.what(), words) != nullptr;
    }
    return false;
}

template <class T>
static T generic(const T &x) {
    using std::exp, std::max, std::pow;
    T sum = 0;
    sum += pow(x, 2) + pow(x, 0.5) + max(x, T(1)) * exp(-x + 4);
    return sum / 2;
}

static void models() {
    const auto circle = [](const auto &x) { return std::array{x[0] * x[0] + pow(x[1], 2) - 1, x[1] - x[0] * x[0]}; };
    const Model model = Model::equations({{-2, 2}, {-2, 2}}, circle);
    const RootTest test = model.krawczyk({{0.7, 0.85}, {0.55, 0.7}});
    CHECK(test.verdict == SBX_UNIQUE_ROOT);
    expect(test.box[1], 0.6180339887498948, 0.6180339887498949, 0.05);
    CHECK(model.prove_root({0.8, 0.6}).verdict == SBX_UNIQUE_ROOT);
    expect(model.range({{0, 1}, {0, 1}})[1].values, -1, 1, 1e-12);
    const Solutions all = solve(model, Context().threads(1).tolerance(1e-10, 0));
    CHECK(all.boxes.size() == 2 && all.boxes[1].verdict == SBX_BOX_UNIQUE && all.stop_reason == SBX_STOP_FINISHED);

    const Model rising = Model::objective({{1, 5}}, [](auto &x) { return generic(x[0]); }, [](auto &x) { return 4 - x[0]; });
    CHECK(generic(4.0) == 11);
    expect(generic(Interval(4)), 11, 11, 1e-12);
    expect(rising.objective_range({4.0}).values, 11, 11, 1e-12);
    expect(minimize(rising).value, 11, 11, 1e-6);

    std::optional<Expr> stale;
    Model::equations({{0, 1}}, [&](auto &x) { return *(stale = x[0] * Expr::decimal("0.1") - Expr::uncertain({0, 1})); });
    CHECK(throws("another model", [&] { Model::equations({{0, 1}}, [&](auto &x) { return x[0] + *stale; }); }));
    CHECK(throws("only inside", [] { Expr::pi(); }));
    expect(zeros(Model::parse("constants p in [4, 9]; variables x; constraints x^2 = p; end"), {{1, 5}}).outer[0], 2, 3, 1e-6);
    const Model priced = Model::parse("constants p in [1, 2]; variables x in [1, 2]; minimize p*x;");
    CHECK(priced.parameters().at(0).name == "p" && priced.with_constants("p = 0.1").parameters().empty());
    CHECK(priced.with_parameter_ranges({{5, 6}}).parameters().at(0).range.hi == 6);
    expect(minimize(priced.with_constant("p", {3, 4})).value, 3, 4, 1e-6);
    CHECK(throws("line 1", [] { Model::parse("variables x; constraints y = 1; end"); }));
}

static void linear_systems() {
    const double d_lo[] = {2, 0, -1, 2}, d_hi[] = {4, 0, 1, 4}, c_lo[] = {4, 2}, c_hi[] = {8, 4};
    const Enclosure x = LinearSystem(MatrixView{2, 2, d_lo, d_hi, SBX_COL_MAJOR}, {2, c_lo, c_hi}).enclose(SBX_ENCLOSE_HBR);
    CHECK(x.outcome == SBX_EXACT);
    expect(x.box[0], 0.5, 5, 1e-9);

    LinearSystem system({{{2, 4}, {-2, 1}}, {{-1, 2}, {2, 4}}}, {{-2, 2}, {-2, 2}});
    const Hull hull = system.hull(SBX_HULL_PSS);
    CHECK(hull.outcome == SBX_EXACT && hull.inner_hi[0] > 3.99);
    for (Interval side : hull.outer) expect(side, -4, 4, 1e-6);
    system.restrict_to({{5, 6}, {5, 6}});
    CHECK(system.hull().outcome == SBX_EMPTY);
    CHECK(throws("each unknown", [&] { system.restrict_to({{0, 1}}); }));
}

int main() {
    models();
    linear_systems();
    CHECK(Interval::parse("0.1").to_string(2) == "[0.099, 0.11]");
    CHECK(sqrt(Interval(-1, 4)).hull(3).intersect({1, 9}).mid() == 2);
    CHECK(Interval(1, 2).divide_to_pair({-4, 8}).second.lo == 0.125);
    CHECK(throws("lo above hi", [] { return Interval(2, 1) + 1; }));
}
