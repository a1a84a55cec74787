/* What is measured from the samples. Each part has a file of its own. */
#ifndef DEEPC_METERS_H
#define DEEPC_METERS_H

#include "common.h"

/* The share of a step that a current loop has left after a period. */
#define LAG REAL(0.3)
/* The current that the guard keeps to. */
#define GUARD REAL(1.3)

/* voltage_meter.c */
DEEPC_API void deepc_voltage_reset(deepc_voltage *meter);
DEEPC_API void deepc_voltage_add(deepc_voltage *meter, deepc_real vd, deepc_real vq,
                                 deepc_real half_cycle);

/* current_meter.c */
DEEPC_API void deepc_current_start(deepc *core);
DEEPC_API void deepc_current_add(deepc *core, const deepc_sample *sample);

/* current_guard.c */
DEEPC_API void deepc_guard_reset(deepc_guard *guard);
DEEPC_API void deepc_guard_add(deepc *core, deepc_real vd, deepc_real vq, deepc_real change);
DEEPC_API void deepc_guard_apply(deepc *core, const deepc_real *wanted, deepc_real *guarded);

/* frequency_meter.c */
DEEPC_API deepc_real deepc_frequency_plausible(deepc_real offset);
DEEPC_API void deepc_frequency_start(deepc *core, deepc_real d_omega);
DEEPC_API void deepc_frequency_add(deepc *core, deepc_real d_omega);

/* reactance_meter.c */
DEEPC_API void deepc_reactance_init(deepc_reactance *meter);
DEEPC_API void deepc_reactance_add(deepc *core, deepc_real own_step, bool recording);
DEEPC_API void deepc_reactance_start_forming(deepc *core);
DEEPC_API void deepc_reactance_add_forming(deepc *core, deepc_real radians,
                                           deepc_real of_recording);
DEEPC_API bool deepc_reactance_is_known(const deepc_reactance *meter);
DEEPC_API deepc_real deepc_reactance_measured(const deepc_reactance *meter);
DEEPC_API deepc_real deepc_reactance_measured_transient(const deepc_reactance *meter);
DEEPC_API deepc_real deepc_reactance_cautious(const deepc_reactance *meter);

/* ringing_meter.c */
DEEPC_API void deepc_ringing_reset(deepc_ringing *meter);
DEEPC_API void deepc_ringing_add(const deepc *core, deepc_ringing *meter, deepc_real magnitude);

/* damping.c */
DEEPC_API void deepc_damping_reset(deepc_damping *damping);
DEEPC_API void deepc_damping_add(deepc *core, deepc_real vd, deepc_real vq, deepc_real load_angle);

#endif
