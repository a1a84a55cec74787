/* Arithmetic in the core's precision, and the tolerances that depend on it. */
#ifndef DEEPC_NUMBERS_H
#define DEEPC_NUMBERS_H

#include <math.h>

#include "deepc_plan.h"

#if defined __FINITE_MATH_ONLY__ && __FINITE_MATH_ONLY__
#error "The core relies on NaN and infinity. Compile it without -ffast-math and -ffinite-math-only."
#endif

/* A constant, rounded at compile time so that no double reaches a float build. */
#define REAL(constant) ((deepc_real)(constant))
#define HALF_TURN REAL(3.14159265358979323846)

#ifdef DEEPC_DOUBLE
#define MATH(name) name
#define BY_PRECISION(in_double, in_float) REAL(in_double)
#else
#define MATH(name) name##f
#define BY_PRECISION(in_double, in_float) REAL(in_float)
#endif

/* A row holds if it is passed by less than this share of its bound and its typical value. */
#define ROW_TOLERANCE BY_PRECISION(1e-10, 2e-5)
/* A row whose pivot is a smaller share of its diagonal entry depends on the active ones. */
#define DEPENDENT BY_PRECISION(1e-12, 2e-5)
/* A smaller share in a dependent row is rounding, and cannot be what blocks it. */
#define NEGLIGIBLE_SHARE BY_PRECISION(1e-14, 1e-7)
#define SMALLEST_CURVATURE BY_PRECISION(1e-200, 1e-30)
/* How far a move may be from that of a test vector; per unit. */
#define TEST_TOLERANCE BY_PRECISION(1e-8, 2e-3)

enum { D_OMEGA, ID_REF, IQ_REF };
enum { VQ, P, Q };

static inline deepc_real real_abs(deepc_real x) { return MATH(fabs)(x); }
static inline deepc_real real_sqrt(deepc_real x) { return MATH(sqrt)(x); }
/* If either is NaN, these two return the first. */
static inline deepc_real real_min(deepc_real a, deepc_real b) { return b < a ? b : a; }
static inline deepc_real real_max(deepc_real a, deepc_real b) { return b > a ? b : a; }

static inline deepc_real clamp(deepc_real x, deepc_interval range) {
  return real_min(real_max(x, range.min), range.max);
}

static inline deepc_real clamp_size(deepc_real x, deepc_real largest) {
  return real_min(real_max(x, -largest), largest);
}

/* Returns the nearest value from 0 to 1. */
static inline deepc_real clamp_share(deepc_real x) { return real_max(0, real_min(1, x)); }

static inline deepc_real size_of(deepc_real d, deepc_real q) { return real_sqrt(d * d + q * q); }

/* Returns what a circle leaves to one axis beside the other. */
static inline deepc_real rest_of(deepc_real radius, deepc_real other) {
  return real_sqrt(real_max(0, radius * radius - other * other));
}

/* Returns the value nearest to `to` that is at most `step` from `from`. */
static inline deepc_real towards(deepc_real from, deepc_real to, deepc_real step) {
  return real_max(real_min(to, from + step), from - step);
}

static inline deepc_real dot(const deepc_real *a, const deepc_real *b, int count) {
  deepc_real sum = 0;
  for (int i = 0; i < count; i++) {
    sum += a[i] * b[i];
  }
  return sum;
}

static inline void copy(deepc_real *to, const deepc_real *from, int count) {
  for (int i = 0; i < count; i++) {
    to[i] = from[i];
  }
}

/* Returns whether all three values are smaller than this; NaN is not. */
static inline bool all_below(const deepc_real values[3], deepc_real size) {
  return real_abs(values[0]) < size && real_abs(values[1]) < size && real_abs(values[2]) < size;
}

static inline bool all_finite(const deepc_real values[3]) {
  return all_below(values, REAL(INFINITY));
}

#endif
