/* The PLL that the conventional modes share. */
#ifndef DEEPC_PLL_H
#define DEEPC_PLL_H

#include "deepc.h"

/* Makes the move dOmega = kp·Vq + ki·∫Vq, with the steady currents. */
DEEPC_API void deepc_pll_lock(deepc *core, deepc_real *move);

#endif
