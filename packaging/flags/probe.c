/* Preprocessed and compiled with core-math's flags, to see what they do. */

/* Method 16 widens only _Float16. */
#if (__FLT_EVAL_METHOD__ != 0 && __FLT_EVAL_METHOD__ != 16) || (defined __x86_64__ && !defined __SSE2_MATH__)
#define SUREBOX_EXCESS_PRECISION
#endif

#if defined __FAST_MATH__ || __FINITE_MATH_ONLY__ || (defined __GCC_IEC_559 && __GCC_IEC_559 == 0)
#define SUREBOX_NOT_IEEE
#endif

double probe(double a, double b);
double probe(double a, double b) { return (a + b) / b; }
