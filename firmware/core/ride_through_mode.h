/* The move during a sag or a swell. */
#ifndef DEEPC_RIDE_THROUGH_MODE_H
#define DEEPC_RIDE_THROUGH_MODE_H

#include "control_mode.h"

DEEPC_API void deepc_ride_through_mode_enter(deepc *core);
DEEPC_API bool deepc_ride_through_mode_step(deepc *core);
DEEPC_API void deepc_ride_through_mode_lower_reference(deepc *core, deepc_real p);

#endif
