/* What every control mode reads, and the way in which it sends its move. */
#ifndef DEEPC_SIGNALS_H
#define DEEPC_SIGNALS_H

#include "meters.h"

DEEPC_API void deepc_signals_start(deepc *core, const deepc_real *inputs,
                                   const deepc_sample *sample);
DEEPC_API void deepc_signals_add(deepc *core, const deepc_sample *sample, bool excited,
                                 deepc_real half_cycle);
DEEPC_API deepc_real deepc_signals_likely_voltage(const deepc_signals *signals);
DEEPC_API deepc_real deepc_signals_speed(const deepc_signals *signals);
DEEPC_API deepc_real deepc_signals_load_angle(const deepc_signals *signals);
DEEPC_API deepc_real deepc_signals_ringing(const deepc_signals *signals);
DEEPC_API deepc_real deepc_signals_calm(const deepc_signals *signals);
DEEPC_API void deepc_signals_damp(const deepc_signals *signals, deepc_real *wanted,
                                  deepc_real share);
DEEPC_API bool deepc_signals_send(deepc *core, const deepc_real *wanted);
DEEPC_API deepc_real deepc_signals_lost(const deepc *core, const deepc_real *wanted, int input);
DEEPC_API void deepc_signals_settle(deepc *core);

#endif
