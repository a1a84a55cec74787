/* How far the unit has just moved its own powers. What that does to the voltage shows the grid's
 * reactance, and is no fault and no oscillation: OwnSteps.java. */
#include "own_steps.h"
#include "meters.h"

#define STEP_SECONDS REAL(0.02)
#define SWING_SECONDS REAL(0.04)
#define ASKED_SECONDS REAL(0.1)
#define SWING_PER_STEP REAL(0.6)

/* Goes on from the present reference. */
void deepc_own_steps_restart(deepc *core) {
  core->steps.recent_p = core->signals.reference[P];
  core->steps.recent_q = core->signals.reference[Q];
  core->steps.last_p = core->signals.reference[P];
  core->steps.last_q = core->signals.reference[Q];
  core->signals.own_step = 0;
  core->signals.grid.started = false;
}

/* Takes note of the setpoints, with their droops. */
void deepc_own_steps_ask(deepc *core, deepc_real p, deepc_real q) {
  deepc_own_steps *steps = &core->steps;
  deepc_real weight = deepc_weight(core, ASKED_SECONDS);
  steps->asked = real_abs(p - low_pass(&steps->asked_p, p, weight)) +
                 real_abs(q - low_pass(&steps->asked_q, q, weight));
}

/* Takes in a period outside a fault, and lets the grid's reactance be measured from it. */
void deepc_own_steps_observe(deepc *core, bool recording) {
  deepc_own_steps *steps = &core->steps;
  const deepc_signals *signals = &core->signals;
  deepc_real p = signals->reference[P];
  deepc_real q = signals->reference[Q];
  if (recording) {
    p += core->move[ID_REF] - signals->steady[ID_REF] - signals->damping.current.d;
    q -= core->move[IQ_REF] - signals->steady[IQ_REF] - signals->damping.current.q;
  }
  deepc_real weight = deepc_weight(core, STEP_SECONDS);
  steps->of_p = real_abs(p - low_pass(&steps->recent_p, p, weight));
  deepc_real step = steps->of_p + real_abs(q - low_pass(&steps->recent_q, q, weight));
  /* A step back ends near the mean, but swings the voltage as far as any other. */
  deepc_real latest = real_abs(p - steps->last_p) + real_abs(q - steps->last_q);
  steps->last_p = p;
  steps->last_q = q;
  core->signals.own_step =
      real_max(real_max(step, latest), (1 - deepc_weight(core, SWING_SECONDS)) * signals->own_step);
  /* Where a limit moved the powers, the grid moved first, and its voltage is no answer. */
  deepc_reactance_add(core, recording ? step : real_min(step, steps->asked), recording);
}

/* Returns how far the steps may have moved the voltage. */
deepc_real deepc_own_steps_swing(const deepc *core) {
  return SWING_PER_STEP * deepc_reactance_cautious(&core->signals.grid) * core->signals.own_step;
}
