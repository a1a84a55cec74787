/* The PLL alone, after a trip. In a swell that the bridge cannot match, it absorbs as much reactive
 * current as keeps P near zero: ZeroCurrentMode.java. */
#include "zero_current_mode.h"
#include "pll.h"
#include "power_limiter.h"

#define DRAWN_TOLERANCE REAL(0.05)
#define ABSORBING_GAIN 100
#define NO_GRID_VOLTAGE REAL(0.1)

void deepc_zero_current_mode_enter(deepc *core) {
  deepc_real *steady = core->signals.steady;
  deepc_frequency_start(core, 0);
  steady[D_OMEGA] = steady[ID_REF] = 0;
}

bool deepc_zero_current_mode_step(deepc *core) {
  deepc_signals *signals = &core->signals;
  deepc_real step = ABSORBING_GAIN * core->period / core->slowdown;
  deepc_real absorbed =
      signals->steady[IQ_REF] + step * (-signals->current.error.d - DRAWN_TOLERANCE);
  bool swell = signals->voltage.mean.magnitude > HIGHEST_VOLTAGE;
  signals->steady[IQ_REF] = swell ? clamp_share(absorbed) : 0;
  if (signals->voltage.mean.magnitude < NO_GRID_VOLTAGE) {
    signals->steady[D_OMEGA] = 0;
  }
  deepc_real wanted[DEEPC_INPUTS];
  deepc_pll_lock(core, wanted);
  deepc_signals_damp(signals, wanted, deepc_signals_ringing(signals));
  bool limited = deepc_signals_send(core, wanted);
  deepc_frequency_add(core, core->move[D_OMEGA]);
  return limited;
}
