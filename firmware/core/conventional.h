/* The PLL, the PI power loops and the estimate of the grid's frequency. */
#ifndef DEEPC_CONVENTIONAL_H
#define DEEPC_CONVENTIONAL_H

#include "deepc.h"

DEEPC_API void deepc_frequency_start(deepc *core, deepc_real d_omega);
DEEPC_API void deepc_frequency_add(deepc *core, deepc_real d_omega);
DEEPC_API void deepc_pll_follow(deepc *core, const deepc_real *inputs, const deepc_real *reference,
                                const deepc_real *outputs);
DEEPC_API void deepc_pll_hold(deepc *core, const deepc_real *outputs, deepc_real *move);
DEEPC_API void deepc_pll_regulate(deepc *core, const deepc_real *reference,
                                  const deepc_real *outputs, deepc_real *move);
DEEPC_API void deepc_pll_sent(deepc *core, const deepc_real *wanted);

#endif
