/* The last check on every move, and the watch on the outputs: MoveLimiter.java and Protection.java.
 */
#include "protection.h"
#include "common.h"

#define FILTER_SECONDS REAL(0.02)
#define LOCK_SECONDS REAL(0.05)
#define LOCKED_OFFSET REAL(0.02)
#define LOCKED_SWING REAL(0.06)
#define LARGEST_PLANT_GAIN REAL(1.25)

static deepc_real fit_to_circle(deepc_real id, deepc_real iq, deepc_real radius) {
  deepc_real size = real_sqrt(id * id + iq * iq);
  return size > radius ? radius / size : 1;
}

/* Moves core->move as far towards `wanted` as the limits allow; not at all if that is not finite.
 * Where a limit on size and one on rate conflict, size wins. Returns whether a limit had a say. */
bool deepc_limit_move(deepc *core, const deepc_real *wanted) {
  deepc_real *sent = core->move;
  const deepc_real *goal = all_finite(wanted) ? wanted : sent;
  deepc_real radius = core->settings.moves.current;
  deepc_real step = core->settings.moves.current_step;
  deepc_real d_omega =
      clamp_size(towards(sent[D_OMEGA], goal[D_OMEGA], core->settings.moves.d_omega_step),
                 core->settings.moves.d_omega);
  deepc_real fit = fit_to_circle(goal[ID_REF], goal[IQ_REF], radius);
  deepc_real id = fit * goal[ID_REF];
  deepc_real iq = fit * goal[IQ_REF];
  deepc_real change = real_max(real_abs(id - sent[ID_REF]), real_abs(iq - sent[IQ_REF]));
  if (change > step) {
    id = sent[ID_REF] + step / change * (id - sent[ID_REF]);
    iq = sent[IQ_REF] + step / change * (iq - sent[IQ_REF]);
    fit = fit_to_circle(id, iq, radius);
    id *= fit;
    iq *= fit;
  }
  sent[D_OMEGA] = d_omega;
  sent[ID_REF] = id;
  sent[IQ_REF] = iq;
  return d_omega != wanted[D_OMEGA] || id != wanted[ID_REF] || iq != wanted[IQ_REF];
}

void deepc_protection_reset(deepc_protection *protection) {
  protection->locked = false;
  protection->locking = protection->slipping = 0;
  protection->mispredicting = protection->oscillating = 0;
}

/* Returns the mean distance of some signals from their own recent means. */
static deepc_real swing_of(deepc_swing *swing, const deepc_real *signals, int32_t filter) {
  deepc_real largest = 0;
  for (int i = 0; i < DEEPC_OUTPUTS; i++) {
    largest =
        real_max(largest, real_abs(signals[i] - low_pass(&swing->means[i], signals[i], filter)));
  }
  return low_pass(&swing->distance, largest, filter);
}

deepc_trip deepc_protection_check(deepc *core, const deepc_real *outputs) {
  deepc_protection *watch = &core->protection;
  const deepc_settings *settings = &core->settings;
  const deepc_real *reference = core->references.reference;
  int32_t filter = periods_in(core, FILTER_SECONDS);
  deepc_real offset = real_abs(low_pass(&watch->mean_vq, outputs[VQ], filter));
  deepc_real size = low_pass(&watch->size_of_vq, real_abs(outputs[VQ]), filter);
  bool calm =
      low_pass(&watch->size_of_steady_vq, real_abs(core->voltage.mean.q), filter) < LOCKED_SWING;
  watch->locked =
      lasts(&watch->locking, offset < LOCKED_OFFSET && calm, periods_in(core, LOCK_SECONDS));
  deepc_real error[DEEPC_OUTPUTS];
  for (int i = 0; i < DEEPC_OUTPUTS; i++) {
    error[i] = outputs[i] - reference[i];
  }
  deepc_real swing = swing_of(&watch->error_swing, error, filter) -
                     2 * swing_of(&watch->reference_swing, reference, filter);
  swing = real_min(swing, LARGEST_PLANT_GAIN * swing_of(&watch->input_swing, core->move, filter));

  int32_t periods = periods_in(core, settings->trips.seconds);
  bool model_in_charge = core->moved_in == DEEPC_DEEPC;
  bool mispredicts = core->models.planning && core->models.mean_error - core->voltage.ripple >
                                                  settings->trips.prediction_error;
  bool slipped = lasts(&watch->slipping, size > settings->trips.vq, periods);
  bool oscillated =
      lasts(&watch->oscillating, model_in_charge && swing > settings->trips.oscillation, periods);
  bool mispredicted = lasts(&watch->mispredicting, model_in_charge && mispredicts, periods);
  if (slipped) {
    return DEEPC_SYNCHRONISM_LOST;
  }
  if (oscillated) {
    return DEEPC_OSCILLATION;
  }
  return mispredicted ? DEEPC_PREDICTION_ERROR : DEEPC_NO_TRIP;
}
