/* The terminal voltage, averaged over the last half cycle of the grid: VoltageMeter.java. */
#include "meters.h"

#define ORDINARY_CHANGE REAL(0.15)

static const deepc_phasor *sample_of_age(const deepc_voltage *meter, unsigned age) {
  return &meter->samples[(meter->newest - age) % DEEPC_VOLTAGE_SAMPLES];
}

/* The oldest sample counts with the window's fraction. */
static void take_means(deepc_voltage *meter, deepc_real window) {
  deepc_phasor sum = {0, 0, 0};
  deepc_real squares = 0;
  unsigned age = 0;
  for (deepc_real left = window; left > 0; left -= 1) {
    const deepc_phasor *sample = sample_of_age(meter, age++);
    deepc_real weight = real_min(1, left);
    sum.d += weight * sample->d;
    sum.q += weight * sample->q;
    sum.magnitude += weight * sample->magnitude;
    squares += weight * (sample->d * sample->d + sample->q * sample->q);
  }
  deepc_phasor mean = {sum.d / window, sum.q / window, sum.magnitude / window};
  meter->mean = mean;
  meter->ripple = real_sqrt(real_max(0, squares / window - mean.d * mean.d - mean.q * mean.q));
}

/* Returns how far the latest sample is from where the voltage was so many periods before. */
static deepc_real change_over(const deepc_voltage *meter, deepc_real periods) {
  unsigned whole = (unsigned)periods;
  deepc_real fraction = periods - (deepc_real)whole;
  const deepc_phasor *newer = sample_of_age(meter, whole);
  const deepc_phasor *older = sample_of_age(meter, whole + 1);
  deepc_real d = meter->latest.d - (newer->d + fraction * (older->d - newer->d));
  deepc_real q = meter->latest.q - (newer->q + fraction * (older->q - newer->q));
  return size_of(isnan(d) ? 0 : d, q);
}

void deepc_voltage_reset(deepc_voltage *meter) {
  meter->count = 0;
  meter->peak_change = 0;
}

void deepc_voltage_add(deepc_voltage *meter, deepc_real vd, deepc_real vq, deepc_real half_cycle) {
  meter->newest = (meter->newest + 1) % DEEPC_VOLTAGE_SAMPLES;
  meter->count += meter->count < DEEPC_VOLTAGE_SAMPLES;
  meter->samples[meter->newest] = meter->latest = (deepc_phasor){vd, vq, size_of(vd, vq)};
  deepc_real count = (deepc_real)meter->count;
  take_means(meter, real_min(half_cycle, count));
  meter->change = count > half_cycle + 1 ? change_over(meter, half_cycle) : 0;
  meter->peak_change =
      real_max(meter->change, meter->peak_change * (1 - 1 / real_max(1, 2 * half_cycle)));
  meter->shock = real_max(0, meter->peak_change - ORDINARY_CHANGE);
}
