/* The grid's offset from its rated frequency, from the speed of a frame that follows it:
 * FrequencyMeter.java. */
#include "meters.h"

#define LARGEST_OFFSET REAL(0.1)
#define FASTEST_CHANGE REAL(0.2)
#define FREQUENCY_RIPPLE_SECONDS REAL(0.01)
#define FREQUENCY_MEAN_SECONDS REAL(0.04)

deepc_real deepc_frequency_plausible(deepc_real offset) {
  return clamp_size(offset, LARGEST_OFFSET);
}

void deepc_frequency_start(deepc *core, deepc_real d_omega) {
  deepc_frequency *meter = &core->signals.frequency;
  meter->offset = meter->speed = deepc_frequency_plausible(d_omega);
}

void deepc_frequency_add(deepc *core, deepc_real d_omega) {
  deepc_frequency *meter = &core->signals.frequency;
  deepc_real speed = low_pass(&meter->speed, d_omega, deepc_weight(core, FREQUENCY_RIPPLE_SECONDS));
  deepc_real change = deepc_weight(core, FREQUENCY_MEAN_SECONDS) * (speed - meter->offset);
  meter->offset =
      deepc_frequency_plausible(meter->offset + clamp_size(change, FASTEST_CHANGE * core->period));
}
