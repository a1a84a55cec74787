/* Watches the outputs for lock, lost synchronism and oscillation: Protection.java. */
#include "protection.h"
#include "common.h"

#define FILTER_SECONDS REAL(0.02)
#define LOCK_SECONDS REAL(0.05)
#define LOCKED_OFFSET REAL(0.02)
#define LOCKED_SWING REAL(0.06)
#define LARGEST_PLANT_GAIN REAL(1.25)
#define LESSER_SWING_LASTS 10
#define ADRIFT_VQ REAL(0.5)
#define ADRIFT_FREQUENCY REAL(0.08)
#define ADRIFT_LASTS 4
#define NEAR_LIMIT REAL(0.85)
#define FAR_MORE REAL(0.2)
#define RIPPLE_LEFT REAL(0.2)

void deepc_protection_reset(deepc_protection *protection) {
  protection->locked = false;
  protection->locking = protection->slipping = protection->mispredicting = 0;
  protection->oscillating = protection->ringing = protection->adrift = protection->pinned = 0;
}

/* Goes on after a fault, which has outdated what Vq did before it. */
void deepc_protection_resume(deepc *core) {
  core->protection.size_of_steady_vq = real_abs(core->signals.voltage.mean.q);
}

/* Returns the mean distance of some signals from their own recent means. */
static deepc_real swing_of(deepc_swing *swing, const deepc_real *signals, deepc_real weight) {
  deepc_real largest = 0;
  for (int i = 0; i < DEEPC_OUTPUTS; i++) {
    largest =
        real_max(largest, real_abs(signals[i] - low_pass(&swing->means[i], signals[i], weight)));
  }
  return low_pass(&swing->distance, largest, weight);
}

/* Takes in a period outside a fault. */
void deepc_protection_observe(deepc *core) {
  deepc_protection *watch = &core->protection;
  const deepc_signals *signals = &core->signals;
  const deepc_real *outputs = signals->outputs;
  deepc_real weight = deepc_weight(core, FILTER_SECONDS);
  deepc_real offset = real_abs(low_pass(&watch->mean_vq, outputs[VQ], weight));
  bool calm =
      low_pass(&watch->size_of_steady_vq, real_abs(signals->voltage.mean.q), weight) < LOCKED_SWING;
  watch->locked =
      lasts(&watch->locking, offset < LOCKED_OFFSET && calm, deepc_periods(core, LOCK_SECONDS));
  deepc_real error[DEEPC_OUTPUTS];
  for (int i = 0; i < DEEPC_OUTPUTS; i++) {
    error[i] = outputs[i] - signals->reference[i];
  }
  deepc_real of_outputs = swing_of(&watch->error_swing, error, weight) -
                          2 * swing_of(&watch->reference_swing, signals->reference, weight);
  watch->swing =
      real_min(of_outputs, LARGEST_PLANT_GAIN * swing_of(&watch->input_swing, core->move, weight));
  watch->swing -= 2 * real_max(0, signals->voltage.ripple - watch->mean_change);
}

/* Returns whether a condition has held for so many times the trips' time. */
static bool lasts_times(const deepc *core, int32_t *streak, bool condition, int32_t times) {
  /* The product of the two could overflow. */
  return lasts(streak, condition, 1) &&
         *streak / times >= deepc_periods(core, core->settings.trips.seconds);
}

/* Takes in any period, and returns why the unit must trip. These slower tests go on in a fault. */
deepc_trip deepc_protection_check_always(deepc *core, deepc_real own_swing) {
  deepc_protection *watch = &core->protection;
  const deepc_voltage *voltage = &core->signals.voltage;
  low_pass(&watch->mean_change, voltage->change, deepc_weight(core, FILTER_SECONDS));
  deepc_real size = watch->mean_change / 2 - RIPPLE_LEFT * voltage->ripple - own_swing;
  bool rings = real_max(size, watch->swing) > core->settings.trips.oscillation / 2;
  bool rang = lasts_times(core, &watch->ringing, rings, LESSER_SWING_LASTS);
  bool gone = real_abs(voltage->mean.q) > ADRIFT_VQ ||
              real_abs(core->signals.frequency.offset) > ADRIFT_FREQUENCY;
  if (lasts_times(core, &watch->adrift, gone, ADRIFT_LASTS)) {
    return DEEPC_SYNCHRONISM_LOST;
  }
  return rang ? DEEPC_OSCILLATION : DEEPC_NO_TRIP;
}

/* Returns why the unit must trip after the period just observed. */
deepc_trip deepc_protection_check(deepc *core) {
  deepc_protection *watch = &core->protection;
  const deepc_settings *settings = &core->settings;
  int32_t periods = deepc_periods(core, settings->trips.seconds);
  /* No model predicts the ripple of unbalance and harmonics. */
  deepc_real unexplained = core->models.mean_error - 2 * core->signals.voltage.ripple;
  bool mispredicts = core->moved_in == DEEPC_DEEPC && core->models.planning &&
                     unexplained > settings->trips.prediction_error;
  bool slipped = lasts(&watch->slipping, watch->size_of_steady_vq > settings->trips.vq, periods);
  bool oscillated = lasts(&watch->oscillating, watch->swing > settings->trips.oscillation, periods);
  bool mispredicted = lasts(&watch->mispredicting, mispredicts, periods);
  if (slipped) {
    return DEEPC_SYNCHRONISM_LOST;
  }
  if (oscillated) {
    return DEEPC_OSCILLATION;
  }
  return mispredicted ? DEEPC_PREDICTION_ERROR : DEEPC_NO_TRIP;
}

/* Returns how far a power lies outside the range from zero to its reference. */
static deepc_real unasked(const deepc_signals *signals, int output) {
  deepc_real half = signals->reference[output] / 2;
  return real_abs(signals->outputs[output] - half) - real_abs(half);
}

/* Takes in a period outside a fault, and returns whether the current has long been at its limit for
 * power that was not asked for. */
bool deepc_protection_is_pinned(deepc *core, bool judged) {
  bool at_limit =
      size_of(core->move[ID_REF], core->move[IQ_REF]) > NEAR_LIMIT * core->settings.moves.current;
  bool far_more = real_max(unasked(&core->signals, P), unasked(&core->signals, Q)) > FAR_MORE;
  return lasts_times(core, &core->protection.pinned, judged && at_limit && far_more, 1);
}
