/* The last check on every move. */
#ifndef DEEPC_MOVE_LIMITER_H
#define DEEPC_MOVE_LIMITER_H

#include "deepc.h"

DEEPC_API bool deepc_limit_move(deepc *core, const deepc_real *wanted);

#endif
