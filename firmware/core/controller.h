/* One DeePC controller. Outputs that were lost are NULL. */
#ifndef DEEPC_CONTROLLER_H
#define DEEPC_CONTROLLER_H

#include "deepc.h"

DEEPC_API void deepc_model_start(deepc_model *model);
DEEPC_API void deepc_model_reset(deepc_model *model);
DEEPC_API void deepc_model_observe(deepc_model *model, const deepc_real *inputs,
                                   const deepc_real *outputs);
DEEPC_API bool deepc_model_plan(deepc_model *model, const deepc_real *reference, bool apply,
                                deepc_real *move);

#endif
