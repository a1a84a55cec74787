/* Recognises a sag or a swell, sets the currents while it lasts, and times it against the
 * voltage-time curves: VoltageMeter.java and RideThrough.java, which gives the reasons. */
#include <string.h>

#include "common.h"
#include "ride_through.h"

#define SAG REAL(0.85)
#define SWELL REAL(1.15)
#define COLLAPSE REAL(0.45)
#define LARGEST_RIPPLE REAL(0.2)
#define RESTORED REAL(0.05)
#define LONG_IN_BAND_SECONDS REAL(0.5)
#define RECOVERY_SECONDS REAL(0.04)
#define FADE_SECONDS REAL(0.02)
#define EARLIER_VOLTAGE_SECONDS REAL(0.1)
#define SLACK_FOR_STEP REAL(0.3)
#define STEP_SECONDS REAL(0.01)
#define SLOWING REAL(0.25)
#define FIRST_FILTER_SECONDS REAL(0.009)
#define LAST_FILTER_SECONDS REAL(0.02)
#define CARRYING_SECONDS REAL(0.015)
#define RIPPLE_ADMITTANCE REAL(0.6)
#define LARGEST_CURRENT REAL(1.1)
#define FULL_POWER_VOLTAGE REAL(0.9)
#define BLIND_VOLTAGE REAL(0.6)
#define BLIND_PLL_SHARE REAL(0.2)
#define SEEING_PLL_SHARE REAL(0.6)

/* Takes the means over the last half cycle; the oldest sample counts with the fraction. */
void deepc_voltage_add(deepc *core, deepc_real vd, deepc_real vq) {
  deepc_voltage *meter = &core->voltage;
  meter->newest = (meter->newest + 1) % DEEPC_VOLTAGE_SAMPLES;
  meter->count += meter->count < DEEPC_VOLTAGE_SAMPLES;
  meter->samples[meter->newest] = (deepc_phasor){vd, vq, real_sqrt(vd * vd + vq * vq)};
  deepc_real window = real_min(core->settings.half_cycle, (deepc_real)meter->count);
  deepc_phasor sum = {0, 0, 0};
  deepc_real squares = 0;
  for (unsigned age = 0; (deepc_real)age < window; age++) {
    const deepc_phasor *sample = &meter->samples[(meter->newest - age) % DEEPC_VOLTAGE_SAMPLES];
    deepc_real weight = real_min(1, window - (deepc_real)age);
    sum.d += weight * sample->d;
    sum.q += weight * sample->q;
    sum.magnitude += weight * sample->magnitude;
    squares += weight * (sample->d * sample->d + sample->q * sample->q);
  }
  deepc_phasor mean = {sum.d / window, sum.q / window, sum.magnitude / window};
  meter->mean = mean;
  meter->ripple = real_sqrt(real_max(0, squares / window - mean.d * mean.d - mean.q * mean.q));
}

/* Ends a fault, and waits for a normal voltage before it acts again. */
void deepc_ride_through_disarm(deepc *core) {
  if (core->ride_through.phase > DEEPC_RIDE_WAITING) {
    core->ride_through.phase = DEEPC_RIDE_WAITING;
  }
}

static void begin_fault(deepc_ride_through *ride, deepc_real newest) {
  ride->carrying = real_min(newest, ride->earlier_voltage);
  ride->filter_seconds = FIRST_FILTER_SECONDS;
  ride->voltage = ride->earlier_voltage;
  ride->in_band = 0;
  memset(ride->periods_below, 0, sizeof ride->periods_below);
  memset(ride->periods_above, 0, sizeof ride->periods_above);
  ride->phase = DEEPC_RIDE_FAULT;
  ride->faults++;
}

static void follow_fault(deepc *core, deepc_real magnitude, bool normal) {
  deepc_ride_through *ride = &core->ride_through;
  bool restored = magnitude > real_min(ride->earlier_voltage, 1) - RESTORED &&
                  magnitude < real_max(ride->earlier_voltage, 1) + RESTORED;
  bool long_in_band = lasts(&ride->in_band, normal, periods_in(core, LONG_IN_BAND_SECONDS));
  if (!normal) {
    ride->phase = DEEPC_RIDE_FAULT;
  } else if (ride->phase == DEEPC_RIDE_RECOVERY) {
    ride->phase = ++ride->recovered < periods_in(core, RECOVERY_SECONDS) ? DEEPC_RIDE_RECOVERY
                                                                         : DEEPC_RIDE_ARMED;
  } else if (restored || long_in_band) {
    ride->recovered = 0;
    ride->phase = DEEPC_RIDE_RECOVERY;
  }
}

void deepc_ride_through_update(deepc *core, bool may_arm) {
  deepc_ride_through *ride = &core->ride_through;
  const deepc_real *reference = core->references.reference;
  deepc_phasor mean = core->voltage.mean;
  int32_t filter = periods_in(core, STEP_SECONDS);
  deepc_real slack =
      SLACK_FOR_STEP * (real_abs(reference[P] - low_pass(&ride->recent_p0, reference[P], filter)) +
                        real_abs(reference[Q] - low_pass(&ride->recent_q0, reference[Q], filter)));
  deepc_real newest = core->voltage.samples[core->voltage.newest].magnitude;
  bool normal = mean.magnitude >= SAG - slack && mean.magnitude <= SWELL + slack &&
                newest >= COLLAPSE - slack;
  if (!core->settings.ride_through.enabled) {
    ride->phase = DEEPC_RIDE_OFF;
  } else if (isnan(mean.magnitude)) {
    ride->phase = DEEPC_RIDE_UNMEASURED;
  } else if (rides_through(core)) {
    follow_fault(core, mean.magnitude, normal && core->voltage.ripple <= LARGEST_RIPPLE);
  } else if (ride->phase != DEEPC_RIDE_ARMED) {
    ride->earlier_voltage = mean.magnitude;
    ride->phase = normal && may_arm ? DEEPC_RIDE_ARMED : DEEPC_RIDE_WAITING;
  } else if (normal) {
    low_pass(&ride->earlier_voltage, mean.magnitude, periods_in(core, EARLIER_VOLTAGE_SECONDS));
  } else {
    begin_fault(ride, newest);
  }
  if (rides_through(core)) {
    deepc_real positive_sequence = real_sqrt(mean.d * mean.d + mean.q * mean.q);
    ride->filter_seconds =
        real_min(LAST_FILTER_SECONDS, ride->filter_seconds + SLOWING * core->period);
    ride->voltage += core->period / ride->filter_seconds * (positive_sequence - ride->voltage);
    ride->carrying += core->period / CARRYING_SECONDS * (positive_sequence - ride->carrying);
  }
}

static bool outlasts(const deepc_curve *curve, int32_t *periods, deepc_real side,
                     deepc_real magnitude) {
  bool outlasted = false;
  for (int i = 0; i < curve->count; i++) {
    if (side * (magnitude - curve->points[i].voltage) > 0) {
      outlasted |= lasts(&periods[i], true, curve->points[i].periods + 1);
    }
  }
  return outlasted;
}

deepc_trip deepc_ride_through_check(deepc *core) {
  deepc_ride_through *ride = &core->ride_through;
  deepc_real magnitude = core->voltage.mean.magnitude;
  if (outlasts(&core->settings.ride_through.low_curve, ride->periods_below, -1, magnitude)) {
    return DEEPC_UNDERVOLTAGE;
  }
  return outlasts(&core->settings.ride_through.high_curve, ride->periods_above, 1, magnitude)
             ? DEEPC_OVERVOLTAGE
             : DEEPC_NO_TRIP;
}

/* With V the filtered positive sequence, and reactive current first:
 *
 *   IqRef = -Q0 - k·(1 - V)                         |IqRef| <= I
 *   IdRef = P0/V above 0.9, and P0·V³/0.9⁴ below    |IdRef| <= √(I² - IqRef²)
 *
 * The frame keeps the frequency from before the fault, and is corrected as far as V can be seen. */
void deepc_ride_through_move(const deepc *core, const deepc_real *reference, deepc_real *move) {
  const deepc_ride_through *ride = &core->ride_through;
  deepc_real largest =
      real_max(0, real_min(LARGEST_CURRENT - RIPPLE_ADMITTANCE * core->voltage.ripple,
                           core->settings.moves.current));
  deepc_real fade = ride->phase == DEEPC_RIDE_FAULT
                        ? 0
                        : (deepc_real)ride->recovered / (deepc_real)periods_in(core, FADE_SECONDS);
  deepc_real support = real_max(0, 1 - fade) * core->settings.ride_through.k * (1 - ride->voltage);
  deepc_real iq = clamp_size(-reference[Q] - support, largest);
  deepc_real share = real_min(1, ride->carrying / FULL_POWER_VOLTAGE);
  deepc_real id =
      reference[P] * share * share * share / real_max(ride->carrying, FULL_POWER_VOLTAGE);
  /* A fused multiply-add can leave the difference of two equal squares below zero. */
  move[ID_REF] = clamp_size(id, real_sqrt(real_max(0, largest * largest - iq * iq)));
  move[IQ_REF] = iq;
  deepc_real seen = (ride->voltage - BLIND_VOLTAGE) / (FULL_POWER_VOLTAGE - BLIND_VOLTAGE);
  deepc_real gain =
      real_max(BLIND_PLL_SHARE, SEEING_PLL_SHARE * real_min(1, seen)) * core->settings.gains.pll_kp;
  move[D_OMEGA] = core->frequency.offset + gain * core->voltage.mean.q;
}
