/* The counts behind the cycle's status. */
#ifndef DEEPC_STATUS_COUNTS_H
#define DEEPC_STATUS_COUNTS_H

#include "deepc.h"

DEEPC_API void deepc_health_add(deepc *core, bool lost);

#endif
