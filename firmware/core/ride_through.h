/* The start and the end of a sag or a swell. */
#ifndef DEEPC_RIDE_THROUGH_H
#define DEEPC_RIDE_THROUGH_H

#include "deepc.h"

DEEPC_API void deepc_ride_through_disarm(deepc *core);
DEEPC_API void deepc_ride_through_update(deepc *core, deepc_real slack, bool may_arm);
DEEPC_API bool deepc_ride_through_is_hunting(deepc_ride_through *ride);

#endif
