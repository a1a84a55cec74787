/* The last check on every move, and the trips on the outputs. */
#ifndef DEEPC_PROTECTION_H
#define DEEPC_PROTECTION_H

#include "deepc.h"

DEEPC_API bool deepc_limit_move(deepc *core, const deepc_real *wanted);
DEEPC_API void deepc_protection_reset(deepc_protection *protection);
DEEPC_API deepc_trip deepc_protection_check(deepc *core, const deepc_real *outputs);

#endif
