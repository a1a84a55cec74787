/* How the loops and time-outs follow the period: TimeScale.java. */
#include "time_scale.h"
#include "numbers.h"

/* 3 ms at a period of 2 ms must round up as in Java, though a float may fall just short of 1.5. */
#define ROUNDING BY_PRECISION(0.5, 0.5001)

int32_t deepc_periods(const deepc *core, deepc_real stated_seconds) {
  deepc_real periods = stated_seconds * core->slowdown / core->period + ROUNDING;
  return (int32_t)clamp(periods, (deepc_interval){1, REAL(1e9)});
}

deepc_real deepc_weight(const deepc *core, deepc_real stated_seconds) {
  return 1 / (deepc_real)deepc_periods(core, stated_seconds);
}
