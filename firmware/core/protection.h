/* The trips on the outputs. */
#ifndef DEEPC_PROTECTION_H
#define DEEPC_PROTECTION_H

#include "deepc.h"

DEEPC_API void deepc_protection_reset(deepc_protection *protection);
DEEPC_API void deepc_protection_resume(deepc *core);
DEEPC_API void deepc_protection_observe(deepc *core);
DEEPC_API deepc_trip deepc_protection_check_always(deepc *core, deepc_real own_swing);
DEEPC_API deepc_trip deepc_protection_check(deepc *core);
DEEPC_API bool deepc_protection_is_pinned(deepc *core, bool judged);

#endif
