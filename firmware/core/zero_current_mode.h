/* The PLL alone, after a trip. */
#ifndef DEEPC_ZERO_CURRENT_MODE_H
#define DEEPC_ZERO_CURRENT_MODE_H

#include "control_mode.h"

DEEPC_API void deepc_zero_current_mode_enter(deepc *core);
DEEPC_API bool deepc_zero_current_mode_step(deepc *core);

#endif
