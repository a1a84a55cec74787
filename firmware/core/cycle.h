/* The parts of the control cycle. They follow the runtime's Java classes step for step. */
#ifndef DEEPC_CYCLE_H
#define DEEPC_CYCLE_H

#include "deepc.h"
#include "plan.h"

/* Whose move the converter gets: its own before the first sample, and without samples; the control
 * law's; one that undoes a runaway; and its own after that, until the reset. */
enum { STARTING, LEFT, CONTROLLING, UNWINDING, HANDED_BACK };

static inline bool gives_moves(const deepc *core) {
  return core->charge == CONTROLLING || core->charge == UNWINDING;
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

/* estimator.c */
DEEPC_API void deepc_history_add(deepc_history *history, const deepc_real *inputs,
                                 const deepc_real *outputs);
DEEPC_API void deepc_estimator_reset(const deepc_estimation *law, deepc_estimator *estimator);
DEEPC_API void deepc_estimator_observe(const deepc_estimation *law, deepc_estimator *estimator,
                                       const deepc_real *inputs, const deepc_real *outputs);
DEEPC_API bool deepc_estimator_is_ready(const deepc_estimation *law,
                                        const deepc_estimator *estimator);
DEEPC_API void deepc_estimator_expect_change(const deepc_estimation *law,
                                             deepc_estimator *estimator, int output,
                                             deepc_real change);
DEEPC_API void deepc_steady_inputs(const deepc_estimation *law, const deepc_estimator *estimator,
                                   const deepc_real *outputs, deepc_real *inputs);

/* controller.c. Outputs that were lost are NULL. */
DEEPC_API void deepc_model_start(deepc_model *model);
DEEPC_API void deepc_model_reset(deepc_model *model);
DEEPC_API void deepc_model_observe(deepc_model *model, const deepc_real *inputs,
                                   const deepc_real *outputs);
DEEPC_API bool deepc_model_plan(deepc_model *model, const deepc_real *reference, bool apply,
                                deepc_real *move);

/* models.c */
DEEPC_API void deepc_models_reset(deepc_models *models);
DEEPC_API void deepc_models_observe(deepc_models *models, const deepc_real *inputs,
                                    const deepc_real *outputs);
DEEPC_API bool deepc_models_plan(deepc *core, bool apply);
DEEPC_API deepc_trip deepc_models_loss(const deepc_models *models);
DEEPC_API int deepc_models_active_constraints(const deepc_models *models);

/* conventional.c */
DEEPC_API void deepc_frequency_start(deepc *core, deepc_real d_omega);
DEEPC_API void deepc_frequency_add(deepc *core, deepc_real d_omega);
DEEPC_API void deepc_pll_follow(deepc *core, const deepc_real *inputs, const deepc_real *reference,
                                const deepc_real *outputs);
DEEPC_API void deepc_pll_hold(deepc *core, const deepc_real *outputs, deepc_real *move);
DEEPC_API void deepc_pll_regulate(deepc *core, const deepc_real *reference,
                                  const deepc_real *outputs, deepc_real *move);
DEEPC_API void deepc_pll_sent(deepc *core, const deepc_real *wanted);

/* ride_through.c */
DEEPC_API void deepc_voltage_add(deepc *core, deepc_real vd, deepc_real vq);
DEEPC_API void deepc_ride_through_disarm(deepc *core);
DEEPC_API void deepc_ride_through_update(deepc *core, bool may_arm);
DEEPC_API deepc_trip deepc_ride_through_check(deepc *core);
DEEPC_API void deepc_ride_through_move(const deepc *core, const deepc_real *reference,
                                       deepc_real *move);

/* protection.c */
DEEPC_API bool deepc_limit_move(deepc *core, const deepc_real *wanted);
DEEPC_API void deepc_protection_reset(deepc_protection *protection);
DEEPC_API deepc_trip deepc_protection_check(deepc *core, const deepc_real *outputs);

/* runaway.c */
DEEPC_API deepc_trip deepc_runaway_check(deepc *core, const deepc_real *outputs);

/* references.c */
DEEPC_API void deepc_references_adopt(deepc *core, const deepc_real *outputs, bool idle);
DEEPC_API void deepc_setpoints(const deepc *core, deepc_real *p0, deepc_real *q0);
DEEPC_API void deepc_references_age(deepc *core);
DEEPC_API void deepc_references_advance(deepc *core);

/* recording.c */
DEEPC_API void deepc_recording_arm(deepc_recording *recording, const deepc_excitation *excitation);
DEEPC_API void deepc_recording_excite(deepc_recording *recording, deepc_real *move);
DEEPC_API void deepc_recording_add(deepc_recording *recording, const deepc_real *inputs,
                                   const deepc_real *outputs);

/* law_fields.c */
DEEPC_API deepc_result deepc_law_take_word(deepc_loader *loader, deepc_model_law *model);
DEEPC_API bool deepc_law_is_complete(const deepc_loader *loader);

#endif
