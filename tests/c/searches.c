/* Root finding, optimisation and single steps through the C interface. */
#include <fenv.h>
#include <math.h>

#include "check.h"

static sbx_model *parse(const char *text) {
    sbx_model *model = NULL;
    CHECK_OK(sbx_model_parse(NULL, text, &model));
    return model;
}

/* Calls the library on the context of the running search, and then interrupts that search. */
static int32_t meddle(void *ctx, uint64_t steps, size_t pending, size_t found, double lower, double upper) {
    CHECK(steps == 1 && pending + found > 0 && lower < upper);
    CHECK(fegetround() == FE_UPWARD);
    CHECK_OK(sbx_context_set_progress(ctx, NULL, NULL));
    sbx_context_interrupt(ctx);
    return 0;
}

static void roots_stop_and_resume(void) {
    sbx_context *ctx = sbx_context_new();
    sbx_model *model = parse("variables x in [-10, 10]; constraints sin(x) = 0; end");
    sbx_roots *roots = NULL;
    sbx_stop_reason reason;
    sbx_box_verdict verdicts[7];
    size_t count;
    double lo[7], hi[7];

    CHECK_OK(sbx_context_set_progress(ctx, meddle, ctx));
    fesetround(FE_UPWARD);
    CHECK_OK(sbx_roots_find(ctx, model, 0, NULL, NULL, 0, &roots));
    CHECK(fegetround() == FE_UPWARD);
    fesetround(FE_TONEAREST);
    sbx_model_free(model);
    CHECK_OK(sbx_roots_statistics(ctx, roots, NULL, &reason));
    CHECK(reason == SBX_STOP_INTERRUPTED);

    CHECK_OK(sbx_roots_resume(ctx, roots, 2));
    CHECK_OK(sbx_roots_statistics(ctx, roots, NULL, &reason));
    CHECK(reason == SBX_STOP_ROOT_LIMIT);
    CHECK_OK(sbx_roots_resume(ctx, roots, 0));
    CHECK_OK(sbx_roots_statistics(ctx, roots, NULL, &reason));
    CHECK_OK(sbx_roots_count(ctx, roots, &count));
    CHECK(reason == SBX_STOP_FINISHED && count == 7);

    CHECK_REFUSED(sbx_roots_boxes(NULL, roots, 1, 6, lo, hi, verdicts), "7 boxes");
    CHECK_REFUSED(sbx_roots_boxes(NULL, roots, 2, 7, lo, hi, verdicts), "n is 2");
    CHECK_OK(sbx_roots_boxes(NULL, roots, 1, 7, lo, hi, verdicts));
    CHECK(verdicts[4] == SBX_BOX_UNIQUE && lo[4] <= 3.141592653589793 && 3.141592653589793 < hi[4]);
    sbx_roots_free(roots);
    sbx_context_free(ctx);
}

static void both_maximizers_are_found(void) {
    sbx_model *model = parse("variables x; minimize 2*x^2 - x^4;");
    sbx_optimum *optimum = NULL;
    sbx_optimum_outcome outcome;
    size_t count;
    double x_lo = -3, x_hi = 3, lo[2], hi[2];

    CHECK_REFUSED(sbx_optimum_find(NULL, model, 99, 1, &x_lo, &x_hi, 0, &optimum), "goal");
    CHECK_REFUSED(sbx_optimum_find(NULL, model, SBX_GOAL_MINIMUM, 1, &x_lo, &x_hi, NAN, &optimum), "slack");
    CHECK_REFUSED(sbx_optimum_find(NULL, model, SBX_GOAL_MINIMUM, 1, &x_hi, &x_lo, 0, &optimum), "x[0]");
    CHECK(optimum == NULL);
    CHECK_OK(sbx_optimum_find(NULL, model, SBX_GOAL_ALL_MAXIMIZERS, 1, &x_lo, &x_hi, 0, &optimum));
    CHECK_OK(sbx_optimum_resume(NULL, optimum));
    CHECK_OK(sbx_optimum_bounds(NULL, optimum, lo, hi, &outcome));
    CHECK(outcome == SBX_OPTIMUM_CONVERGED && lo[0] <= 1 && 1 <= hi[0]);
    CHECK_OK(sbx_optimum_point(NULL, optimum, 1, lo, hi));
    CHECK(fabs(fabs(lo[0]) - 1) < 1e-3);
    CHECK_OK(sbx_optimum_count(NULL, optimum, &count));
    CHECK(count == 2);
    CHECK_OK(sbx_optimum_boxes(NULL, optimum, 1, 2, lo, hi));
    CHECK(lo[0] <= -1 && -1 <= hi[0] && lo[1] <= 1 && 1 <= hi[1]);
    sbx_optimum_free(optimum);
    sbx_model_free(model);
}

static void single_steps(void) {
    sbx_model *model = parse("variables x; constraints x^2 = 4; end");
    sbx_verdict verdict;
    double x_lo = 1, x_hi = 3, lo[2], hi[2];

    CHECK_OK(sbx_contract(NULL, model, SBX_CONTRACT_PROPAGATE, 1, &x_lo, &x_hi, lo, hi));
    CHECK(lo[0] == 2 && hi[0] == 2);
    CHECK_REFUSED(sbx_contract(NULL, model, 99, 1, &x_lo, &x_hi, lo, hi), "method");
    CHECK_OK(sbx_newton_step(NULL, model, -4, 4, lo, hi, &verdict));
    CHECK(verdict == SBX_UNKNOWN && hi[0] == -0.5 && lo[1] == 0.5);
    CHECK_OK(sbx_hansen_sengupta(NULL, model, 1, &x_lo, &x_hi, lo, hi, &verdict));
    CHECK(verdict == SBX_UNIQUE_ROOT && lo[0] <= 2 && 2 <= hi[0]);
    CHECK_OK(sbx_miranda(NULL, model, 1, &x_lo, &x_hi, &verdict));
    CHECK(verdict == SBX_ROOT_EXISTS);
    sbx_model_free(model);
}

static void uncertain_constants(void) {
    sbx_model *model = parse("constants p in [1, 2]; top = 9; variables x in [0, top]; minimize x^2; constraints x >= p; end");
    sbx_model *changed = NULL;
    sbx_optimum *optimum = NULL;
    sbx_optimum_outcome outcome;
    const char *name = NULL;
    double lo, hi, p_lo, p_hi, x_lo, x_hi, three = 3;
    size_t count;

    CHECK_OK(sbx_model_parameter_name(NULL, model, 0, &name));
    CHECK(strcmp(name, "p") == 0);
    CHECK_REFUSED(sbx_model_parameter_name(NULL, model, 1, &name), "has 1 uncertain constants");
    CHECK_REFUSED(sbx_model_parameter_ranges(NULL, model, 2, &lo, &hi), "k is 2");
    CHECK_REFUSED(sbx_model_with_constant(NULL, model, "p", 2, 1, &changed), "the range of p");
    CHECK_REFUSED(sbx_model_with_constant(NULL, model, NULL, 1, 2, &changed), "name");
    CHECK_REFUSED(sbx_model_with_constants(NULL, model, "q = 1", &changed), "no constant \"q\"");
    CHECK(changed == NULL);

    CHECK_OK(sbx_model_with_parameter_ranges(NULL, model, 1, &three, NULL, &changed));
    CHECK_OK(sbx_model_parameter_count(NULL, changed, &count));
    CHECK(count == 0);
    sbx_model_free(changed);

    CHECK_OK(sbx_model_with_constant(NULL, model, "p", 2, 3, &changed));
    CHECK_OK(sbx_model_parameter_ranges(NULL, changed, 1, &lo, &hi));
    CHECK(lo == 2 && hi == 3);
    CHECK_OK(sbx_optimum_find(NULL, changed, SBX_GOAL_MINIMUM, 0, NULL, NULL, 0, &optimum));
    CHECK_OK(sbx_optimum_bounds(NULL, optimum, &lo, &hi, &outcome));
    CHECK(outcome == SBX_OPTIMUM_CONVERGED && 3.999 < lo && lo <= 4 && 9 <= hi && hi < 9.001);
    CHECK_OK(sbx_optimum_case(NULL, optimum, SBX_CASE_WORST, &lo, &hi, 1, &p_lo, &p_hi, 1, &x_lo, &x_hi));
    CHECK(8.999 < lo && lo <= 9 && 9 <= hi && 2.999 < p_lo && p_hi <= x_lo && x_hi < 3.001);
    CHECK_OK(sbx_optimum_case(NULL, optimum, SBX_CASE_BEST, NULL, &hi, 0, NULL, NULL, 0, NULL, NULL));
    CHECK(4 <= hi && hi < 4.001);
    CHECK_REFUSED(sbx_optimum_case(NULL, optimum, 2, &lo, &hi, 0, NULL, NULL, 0, NULL, NULL), "which");
    CHECK_REFUSED(sbx_optimum_case(NULL, optimum, SBX_CASE_BEST, &lo, &hi, 0, &p_lo, NULL, 0, NULL, NULL), "k is 0");
    sbx_optimum_free(optimum);
    sbx_model_free(changed);

    CHECK_OK(sbx_model_with_constants(NULL, model, "top = 1.5", &changed));
    CHECK_OK(sbx_optimum_find(NULL, changed, SBX_GOAL_MINIMUM, 0, NULL, NULL, 0, &optimum));
    CHECK_OK(sbx_optimum_bounds(NULL, optimum, &lo, &hi, &outcome));
    CHECK(outcome == SBX_OPTIMUM_PARTLY_INFEASIBLE && lo <= 1 && hi == INFINITY);
    sbx_optimum_free(optimum);
    sbx_model_free(changed);
    sbx_model_free(model);
}

int main(void) {
    roots_stop_and_resume();
    both_maximizers_are_found();
    single_steps();
    uncertain_constants();
    return 0;
}
