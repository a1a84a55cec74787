/* The conventional controller, a PLL and two PI loops with feed-forward, and the estimate of the
 * grid's frequency: PllController.java, PowerLoop.java and FrequencyMeter.java. */
#include "conventional.h"
#include "common.h"

#define LARGEST_OFFSET REAL(0.1)
#define FASTEST_CHANGE REAL(0.2)
#define RIPPLE_SECONDS REAL(0.01)
#define MEAN_SECONDS REAL(0.04)

#define SMOOTHING_SECONDS REAL(0.004)
#define FASTEST_RATE 80
#define RESPONSE_PERIODS 2

void deepc_frequency_start(deepc *core, deepc_real d_omega) {
  core->frequency.offset = core->frequency.speed = clamp_size(d_omega, LARGEST_OFFSET);
}

void deepc_frequency_add(deepc *core, deepc_real d_omega) {
  deepc_frequency *meter = &core->frequency;
  deepc_real speed = low_pass(&meter->speed, d_omega, periods_in(core, RIPPLE_SECONDS));
  deepc_real change = 1 / (deepc_real)periods_in(core, MEAN_SECONDS) * (speed - meter->offset);
  meter->offset =
      clamp_size(meter->offset + clamp_size(change, FASTEST_CHANGE * core->period), LARGEST_OFFSET);
}

/* Gets ready to go on from the currents of these inputs, which another controller chose. */
void deepc_pll_follow(deepc *core, const deepc_real *inputs, const deepc_real *reference,
                      const deepc_real *outputs) {
  deepc_real aligned[DEEPC_OUTPUTS];
  align(outputs, aligned);
  core->pll = (deepc_pll){core->frequency.offset,
                          inputs[ID_REF],
                          inputs[IQ_REF],
                          {reference[P], reference[P], reference[P] - aligned[P]},
                          {reference[Q], reference[Q], reference[Q] - aligned[Q]}};
}

/* dOmega = kp·Vq + ki·∫Vq, and the currents as they are. */
void deepc_pll_hold(deepc *core, const deepc_real *outputs, deepc_real *move) {
  deepc_pll *pll = &core->pll;
  pll->frequency = clamp_size(
      pll->frequency + core->settings.gains.pll_ki * core->period * outputs[VQ], LARGEST_OFFSET);
  move[D_OMEGA] = pll->frequency + core->settings.gains.pll_kp * outputs[VQ];
  move[ID_REF] = pll->id;
  move[IQ_REF] = pll->iq;
}

/* Δi = Δr + kp·Δe + ki·T·e, where r is the smoothed reference, and e = (r, delayed) - y. */
static deepc_real increment(const deepc *core, deepc_power_loop *loop, deepc_real reference,
                            deepc_real measured) {
  deepc_real feed_forward = 0;
  if (core->settings.gains.feed_forward) {
    low_pass(&loop->expected, loop->smoothed, RESPONSE_PERIODS);
    deepc_real smoothing = 1 / (deepc_real)periods_in(core, SMOOTHING_SECONDS);
    feed_forward = clamp_size(smoothing * (reference - loop->smoothed),
                              FASTEST_RATE * core->period / core->slowdown);
    loop->smoothed += feed_forward;
  } else {
    loop->smoothed = loop->expected = reference;
  }
  deepc_real error = loop->expected - measured;
  deepc_real feedback = core->settings.gains.power_kp * (error - loop->last_error) +
                        core->settings.gains.power_ki * core->period * error;
  loop->last_error = error;
  return feed_forward + feedback;
}

void deepc_pll_regulate(deepc *core, const deepc_real *reference, const deepc_real *outputs,
                        deepc_real *move) {
  deepc_pll_hold(core, outputs, move);
  deepc_real aligned[DEEPC_OUTPUTS];
  align(outputs, aligned);
  move[ID_REF] += increment(core, &core->pll.active, reference[P], aligned[P]);
  move[IQ_REF] -= increment(core, &core->pll.reactive, reference[Q], aligned[Q]);
}

/* Takes note of what the limits left of a move, so that the rest is fed forward later. */
void deepc_pll_sent(deepc *core, const deepc_real *wanted) {
  deepc_pll *pll = &core->pll;
  pll->id = core->move[ID_REF];
  pll->iq = core->move[IQ_REF];
  pll->active.smoothed -= wanted[ID_REF] - pll->id;
  pll->reactive.smoothed -= pll->iq - wanted[IQ_REF];
}
