/* The helpers that all parts of the control cycle share. This header lies below them all. */
#ifndef DEEPC_COMMON_H
#define DEEPC_COMMON_H

#include "deepc.h"
#include "numbers.h"

/* Whose move the converter gets: its own before the first sample, and without samples; the control
 * law's; one that undoes a runaway; and its own after that, until the reset. */
enum { STARTING, LEFT, CONTROLLING, UNWINDING, HANDED_BACK };

static inline bool gives_moves(const deepc *core) {
  return core->charge == CONTROLLING || core->charge == UNWINDING;
}

static inline bool has_samples(const deepc *core) {
  return gives_moves(core) || core->handover.following;
}

/* Whether the setpoints apply: now, once the frame is locked again, or once the trip is reset. */
enum { POWER_DELIVERED, POWER_RESYNCHRONISING, POWER_WITHHELD };

static inline bool rides_through(const deepc *core) {
  return core->ride_through.phase >= DEEPC_RIDE_FAULT;
}

/* Returns the periods that a time takes. Times are stated for periods up to 2 ms, and stretch in
 * proportion beyond that. */
static inline int32_t periods_in(const deepc *core, deepc_real stated_seconds) {
  deepc_real periods = stated_seconds * core->slowdown / core->period + REAL(0.5);
  return (int32_t)clamp(periods, (deepc_interval){1, REAL(1e9)});
}

/* Feeds a first-order filter, and returns its value. */
static inline deepc_real low_pass(deepc_real *value, deepc_real sample, int32_t periods) {
  *value += 1 / (deepc_real)periods * (sample - *value);
  return *value;
}

/* Counts the periods in a row in which a condition has held, and returns whether they are enough.
 */
static inline bool lasts(int32_t *streak, bool condition, int32_t periods) {
  *streak = condition ? *streak + (*streak < INT32_MAX) : 0;
  return *streak >= periods;
}

/* Turns P + jQ back by the voltage's angle φ, with sin φ = Vq while that is below 0.9. */
static inline void align(const deepc_real *outputs, deepc_real *aligned) {
  deepc_real sine = clamp_size(outputs[VQ], REAL(0.9));
  deepc_real cosine = real_sqrt(1 - sine * sine);
  aligned[VQ] = outputs[VQ];
  aligned[P] = outputs[P] * cosine + outputs[Q] * sine;
  aligned[Q] = outputs[Q] * cosine - outputs[P] * sine;
}

static inline const deepc_real *latest(const deepc_history *history, int periods) {
  return history->values + (DEEPC_MAX_LAGS - periods) * DEEPC_SIGNALS;
}

#endif
