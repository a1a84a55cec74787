/* The model's move. */
#ifndef DEEPC_MODE_H
#define DEEPC_MODE_H

#include "control_mode.h"

DEEPC_API void deepc_mode_enter(deepc *core);
DEEPC_API bool deepc_mode_step(deepc *core);
DEEPC_API void deepc_mode_observe(deepc *core, bool moved, bool sampled);

#endif
