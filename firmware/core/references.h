/* The setpoints, and the controllers' reference. */
#ifndef DEEPC_REFERENCES_H
#define DEEPC_REFERENCES_H

#include "deepc.h"

DEEPC_API void deepc_references_adopt(deepc *core, const deepc_real *outputs, bool idle);
DEEPC_API void deepc_setpoints(const deepc *core, deepc_real *p0, deepc_real *q0);
DEEPC_API void deepc_references_age(deepc *core);
DEEPC_API void deepc_droops_update(deepc *core);
DEEPC_API void deepc_references_advance(deepc *core);

#endif
