/* The PLL with a test signal. */
#ifndef DEEPC_RECORDING_MODE_H
#define DEEPC_RECORDING_MODE_H

#include "control_mode.h"

DEEPC_API void deepc_recording_mode_enter(deepc *core);
DEEPC_API bool deepc_recording_mode_step(deepc *core);
DEEPC_API void deepc_recording_mode_follow(deepc *core, bool recording, deepc_real *goal);

#endif
