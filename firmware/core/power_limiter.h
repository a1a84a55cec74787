/* The limits that the current, the bridge and the voltage band put on the reference. */
#ifndef DEEPC_POWER_LIMITER_H
#define DEEPC_POWER_LIMITER_H

#include "common.h"

#define LOWEST_VOLTAGE REAL(0.9)
#define HIGHEST_VOLTAGE REAL(1.1)
/* Above this X·P the voltage would collapse at the lowest, so its floor rises. */
#define STEEP_ANGLE REAL(0.5)
#define FLOOR_PER_ANGLE REAL(0.2)

DEEPC_API void deepc_limiter_restart(deepc *core);
DEEPC_API void deepc_limiter_undo_answer(deepc *core);
DEEPC_API void deepc_limiter_observe(deepc *core, deepc_real own_step);
DEEPC_API void deepc_limiter_apply(deepc *core, deepc_real wanted_p, deepc_real wanted_q,
                                   bool on_model);

#endif
