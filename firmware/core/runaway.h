/* The trip on a power whose measurement has the wrong sign. */
#ifndef DEEPC_RUNAWAY_H
#define DEEPC_RUNAWAY_H

#include "deepc.h"

DEEPC_API void deepc_runaway_reset(deepc_runaway *watch);
DEEPC_API deepc_trip deepc_runaway_check(deepc *core, const deepc_real *outputs);

#endif
