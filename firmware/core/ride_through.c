/* Recognises a sag or a swell, and its end: RideThrough.java, which gives the reasons. */
#include "ride_through.h"
#include "common.h"
#include "power_limiter.h"

#define SAG REAL(0.85)
#define SWELL REAL(1.15)
#define COLLAPSE REAL(0.45)
#define LEAST_VD REAL(0.55)
#define LARGEST_RIPPLE REAL(0.2)
#define UNBALANCE REAL(0.15)
#define BALANCE REAL(0.12)
#define UNBALANCE_SECONDS REAL(0.025)
#define RESTORED REAL(0.05)
#define LOWEST_RESTORED (LOWEST_VOLTAGE - REAL(0.01))
#define HIGHEST_RESTORED (HIGHEST_VOLTAGE + REAL(0.01))
#define LONG_IN_BAND_SECONDS REAL(0.25)
#define RECOVERY_SECONDS REAL(0.04)
#define EARLIER_VOLTAGE_SECONDS REAL(0.1)
#define MOST_FAULTS 8

/* Ends a fault, and waits for a normal voltage before it acts again. */
void deepc_ride_through_disarm(deepc *core) {
  if (core->ride_through.phase > DEEPC_RIDE_WAITING) {
    core->ride_through.phase = DEEPC_RIDE_WAITING;
  }
}

static void begin_fault(deepc_ride_through *ride) {
  ride->in_band = 0;
  ride->phase = DEEPC_RIDE_FAULT;
  ride->faults++;
  ride->recent_faults += 1;
}

static void follow_fault(deepc *core, deepc_real magnitude, bool normal) {
  deepc_ride_through *ride = &core->ride_through;
  deepc_real earlier = ride->earlier_voltage;
  ride->sagged = normal ? ride->sagged : magnitude < earlier;
  bool restored = ride->sagged
                      ? magnitude > real_max(LOWEST_RESTORED, real_min(earlier, 1) - RESTORED)
                      : magnitude < real_min(HIGHEST_RESTORED, real_max(earlier, 1) + RESTORED);
  bool long_in_band = lasts(&ride->in_band, normal, deepc_periods(core, LONG_IN_BAND_SECONDS));
  if (!normal || !(restored || long_in_band)) {
    ride->phase = DEEPC_RIDE_FAULT;
  } else if (ride->phase == DEEPC_RIDE_RECOVERY) {
    bool recovered = ++ride->recovered >= deepc_periods(core, RECOVERY_SECONDS);
    ride->phase = recovered ? DEEPC_RIDE_ARMED : DEEPC_RIDE_RECOVERY;
  } else {
    ride->recovered = 0;
    ride->phase = DEEPC_RIDE_RECOVERY;
  }
}

/* Takes in a period, in which the unit's own steps may have moved the voltage by `slack`. */
void deepc_ride_through_update(deepc *core, deepc_real slack, bool may_arm) {
  deepc_ride_through *ride = &core->ride_through;
  const deepc_voltage *meter = &core->signals.voltage;
  deepc_real magnitude = meter->mean.magnitude;
  bool ripples = meter->ripple > (ride->unbalanced ? BALANCE : UNBALANCE) + slack;
  ride->unbalanced = lasts(&ride->rippling, ripples, deepc_periods(core, UNBALANCE_SECONDS));
  bool normal = !ride->unbalanced && magnitude >= SAG - slack &&
                meter->mean.d >= LEAST_VD - slack && magnitude <= SWELL + slack &&
                meter->latest.magnitude >= COLLAPSE - slack;
  ride->recent_faults = real_max(0, ride->recent_faults - core->period);
  if (!core->settings.ride_through.enabled) {
    ride->phase = DEEPC_RIDE_OFF;
  } else if (isnan(magnitude)) {
    ride->phase = DEEPC_RIDE_UNMEASURED;
  } else if (rides_through(core)) {
    follow_fault(core, magnitude, normal && meter->ripple <= LARGEST_RIPPLE);
  } else if (ride->phase != DEEPC_RIDE_ARMED) {
    ride->earlier_voltage = magnitude;
    ride->phase = normal && may_arm ? DEEPC_RIDE_ARMED : DEEPC_RIDE_WAITING;
  } else if (normal) {
    low_pass(&ride->earlier_voltage, magnitude, deepc_weight(core, EARLIER_VOLTAGE_SECONDS));
  } else {
    ride->sagged = magnitude < SWELL;
    begin_fault(ride);
  }
}

/* Returns whether faults follow each other as no grid's do, and then forgets them. */
bool deepc_ride_through_is_hunting(deepc_ride_through *ride) {
  bool hunting = ride->recent_faults > MOST_FAULTS;
  ride->recent_faults = hunting ? 0 : ride->recent_faults;
  return hunting;
}
