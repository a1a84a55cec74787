/* Follows how the plant departs from its recording. */
#ifndef DEEPC_ESTIMATOR_H
#define DEEPC_ESTIMATOR_H

#include "deepc.h"

DEEPC_API void deepc_history_add(deepc_history *history, const deepc_real *inputs,
                                 const deepc_real *outputs);
DEEPC_API void deepc_estimator_reset(const deepc_estimation *law, deepc_estimator *estimator);
DEEPC_API void deepc_estimator_observe(const deepc_estimation *law, deepc_estimator *estimator,
                                       const deepc_real *inputs, const deepc_real *outputs);
DEEPC_API bool deepc_estimator_is_ready(const deepc_estimation *law,
                                        const deepc_estimator *estimator);
DEEPC_API void deepc_estimator_expect_change(const deepc_estimation *law,
                                             deepc_estimator *estimator, int output,
                                             deepc_real change);
DEEPC_API void deepc_steady_inputs(const deepc_estimation *law, const deepc_estimator *estimator,
                                   const deepc_real *outputs, deepc_real *inputs);

#endif
