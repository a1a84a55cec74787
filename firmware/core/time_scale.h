/* Times in periods, and first-order filters. */
#ifndef DEEPC_TIME_SCALE_H
#define DEEPC_TIME_SCALE_H

#include "deepc.h"

/* Returns the periods that a time takes. Times are stated for periods up to 2 ms, and stretch in
 * proportion beyond that. */
DEEPC_API int32_t deepc_periods(const deepc *core, deepc_real stated_seconds);

/* Returns the weight of a new sample in a filter with this time constant. */
DEEPC_API deepc_real deepc_weight(const deepc *core, deepc_real stated_seconds);

/* Feeds a first-order filter, and returns its value. */
static inline deepc_real low_pass(deepc_real *value, deepc_real sample, deepc_real weight) {
  *value += weight * (sample - *value);
  return *value;
}

#endif
