/* The most Q that the bridge has the voltage for. */
#ifndef DEEPC_BRIDGE_WATCH_H
#define DEEPC_BRIDGE_WATCH_H

#include "deepc.h"

DEEPC_API void deepc_bridge_reset(deepc_bridge_watch *bridge);
DEEPC_API void deepc_bridge_add(deepc *core, deepc_real own_step);

#endif
