/* Fault ride-through, and the voltage that it watches. */
#ifndef DEEPC_RIDE_THROUGH_H
#define DEEPC_RIDE_THROUGH_H

#include "deepc.h"

DEEPC_API void deepc_voltage_add(deepc *core, deepc_real vd, deepc_real vq);
DEEPC_API void deepc_ride_through_disarm(deepc *core);
DEEPC_API void deepc_ride_through_update(deepc *core, bool may_arm);
DEEPC_API deepc_trip deepc_ride_through_check(deepc *core);
DEEPC_API void deepc_ride_through_move(const deepc *core, const deepc_real *reference,
                                       deepc_real *move);

#endif
