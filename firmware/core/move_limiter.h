/* The last check on every move. */
#ifndef DEEPC_MOVE_LIMITER_H
#define DEEPC_MOVE_LIMITER_H

#include "deepc.h"

DEEPC_API deepc_real deepc_fit_to_circle(deepc_real id, deepc_real iq, deepc_real radius);
DEEPC_API bool deepc_limit_move(deepc *core, const deepc_real *wanted);

#endif
