/* The conventional controller. */
#ifndef DEEPC_PLL_MODE_H
#define DEEPC_PLL_MODE_H

#include "control_mode.h"

DEEPC_API void deepc_pll_mode_enter(deepc *core);
DEEPC_API bool deepc_pll_mode_step(deepc *core);

/* For a mode that blends this one's move into its own, with loops of its own. */
DEEPC_API void deepc_pll_mode_start(const deepc_signals *signals, deepc_power_loops *loops);
DEEPC_API void deepc_pll_mode_propose(deepc *core, deepc_power_loops *loops, deepc_real *move);

#endif
