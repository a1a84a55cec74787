/* How far the unit has just moved its own powers. */
#ifndef DEEPC_OWN_STEPS_H
#define DEEPC_OWN_STEPS_H

#include "deepc.h"

DEEPC_API void deepc_own_steps_restart(deepc *core);
DEEPC_API void deepc_own_steps_ask(deepc *core, deepc_real p, deepc_real q);
DEEPC_API void deepc_own_steps_observe(deepc *core, bool recording);
DEEPC_API deepc_real deepc_own_steps_swing(const deepc *core);

#endif
