/* The PLL that the conventional modes share: Pll.java. */
#include "pll.h"
#include "signals.h"

void deepc_pll_lock(deepc *core, deepc_real *move) {
  deepc_real *steady = core->signals.steady;
  deepc_real speed = deepc_signals_speed(&core->signals);
  deepc_real vq = speed * core->signals.outputs[VQ];
  deepc_real rise = speed * core->settings.gains.pll_ki * core->period * vq;
  steady[D_OMEGA] = deepc_frequency_plausible(steady[D_OMEGA] + rise);
  copy(move, steady, DEEPC_INPUTS);
  move[D_OMEGA] += core->settings.gains.pll_kp * vq;
}
