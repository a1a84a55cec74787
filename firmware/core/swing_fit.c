/* The grid's reactance X while the unit forms. Whenever its current moves, Δv = X·b is fitted by
 * least squares, leaving out the moments in which the grid itself moves: SwingFit.java. */
#include "swing_fit.h"

#define LEAST_FITTED_SWING REAL(0.025)
#define FITTED_SECONDS REAL(0.2)
#define FIT_REST_SECONDS REAL(0.05)
#define LEAST_SHOCK REAL(0.005)
#define FIT_SHOCK_SECONDS REAL(0.025)
#define TELLING_SWING REAL(3e-5)
#define FIT_NOISE REAL(0.1)
#define FIT_RESISTANCE REAL(0.3)
#define FIT_RANGE ((deepc_interval){REAL(0.04), 1})

static void fit_reactance(deepc_swing_fit *fit) {
  deepc_real seen = fit->products > 0 ? fit->products / fit->causes : 0;
  deepc_real allowed = FIT_NOISE + FIT_RESISTANCE * seen;
  bool explained =
      seen > 0 && fit->effects - seen * fit->products < allowed * allowed * fit->causes;
  deepc_real weight = explained ? fit->causes / (fit->causes + TELLING_SWING) : 0;
  fit->reactance = fit->before + weight * (clamp(seen, FIT_RANGE) - fit->before);
}

/* Takes in a period's |b|², Δv·b and |Δv|², and whether the voltage is too low to tell anything. */
void deepc_swing_fit_add(deepc *core, deepc_real cause, deepc_real product, deepc_real effect,
                         bool sags, deepc_real of_recording) {
  deepc_swing_fit *fit = &core->signals.grid.forming;
  if (of_recording != fit->recorded) {
    fit->recorded = fit->reactance = fit->before = of_recording;
  }
  bool moves = cause > LEAST_FITTED_SWING * LEAST_FITTED_SWING;
  bool rested =
      lasts(&fit->resting, !moves && fit->shocked == 0, deepc_periods(core, FIT_REST_SECONDS));
  if (fit->age >= deepc_periods(core, FITTED_SECONDS) || rested || (fit->age == 0 && !moves)) {
    low_pass(&fit->frequency, core->forming.course, deepc_weight(core, FIT_REST_SECONDS));
    fit->age = rested ? 0 : fit->age;
    fit->shocked = 0;
    return;
  }
  bool shock = sags || (product < 0 && effect > LEAST_SHOCK * LEAST_SHOCK);
  fit->shocked = shock ? deepc_periods(core, FIT_SHOCK_SECONDS) : fit->shocked - (fit->shocked > 0);
  if (fit->age++ == 0) {
    fit->before = fit->reactance;
  }
  if (fit->age == 1 || shock) {
    fit->causes = fit->products = fit->effects = 0;
    fit->reactance = fit->before;
  }
  if (fit->shocked == 0) {
    fit->causes += core->period * cause;
    fit->products += core->period * product;
    fit->effects += core->period * effect;
    fit_reactance(fit);
  }
}

/* Returns the estimate, or the recording's reactance if that is newer. */
deepc_real deepc_swing_fit_reactance(const deepc_swing_fit *fit, deepc_real of_recording) {
  return of_recording == fit->recorded ? fit->reactance : of_recording;
}
