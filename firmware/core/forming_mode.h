/* A virtual machine, which forms the grid. */
#ifndef DEEPC_FORMING_MODE_H
#define DEEPC_FORMING_MODE_H

#include "control_mode.h"

/* How fast Q goes from its droop to Q0 afterwards, per second. A step would move P too. */
#define HANDED_Q_RATE 3

DEEPC_API void deepc_forming_mode_enter(deepc *core);
DEEPC_API bool deepc_forming_mode_step(deepc *core);
DEEPC_API deepc_trip deepc_forming_mode_check(deepc *core);
DEEPC_API deepc_real deepc_forming_mode_reactance(const deepc *core);
DEEPC_API deepc_real deepc_forming_mode_v_ref(const deepc *core);
DEEPC_API bool deepc_forming_mode_has_left(const deepc *core);

#endif
