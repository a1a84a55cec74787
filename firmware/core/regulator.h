/* The control law of a core that has its converter. */
#ifndef DEEPC_REGULATOR_H
#define DEEPC_REGULATOR_H

#include "deepc.h"

DEEPC_API void deepc_regulator_start(deepc *core, const deepc_real *inputs,
                                     const deepc_sample *sample);
DEEPC_API void deepc_regulator_stop(deepc *core);
DEEPC_API void deepc_regulator_observe(deepc *core, const deepc_sample *sample);
DEEPC_API void deepc_regulator_trip(deepc *core, deepc_trip cause);
DEEPC_API void deepc_regulator_coast(deepc *core);
DEEPC_API void deepc_regulator_choose_move(deepc *core);

#endif
