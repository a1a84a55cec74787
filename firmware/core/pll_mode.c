/* The conventional controller: the PLL turns the frame until Vq is zero, and two PI loops with
 * feed-forward set the currents that give P0 and Q0: PllMode.java and PowerLoop.java. */
#include "pll_mode.h"
#include "pll.h"

#define SMOOTHING_SECONDS REAL(0.004)
#define FASTEST_RATE 80
#define SMALL_STEP REAL(0.03)
#define RESPONSE_PERIODS 2
#define FASTEST_TURNING REAL(0.02)
#define TURNING_ALONG_SECONDS REAL(0.005)

/* Δi = Δr + kp·Δe + ki·T·e, where r is the smoothed reference, and e = (r, delayed) - y. */
static deepc_real increment(const deepc *core, deepc_power_loop *loop, int output,
                            deepc_real offset) {
  deepc_real reference = core->signals.reference[output];
  deepc_real feed_forward = 0;
  if (core->settings.gains.feed_forward) {
    low_pass(&loop->expected, loop->smoothed, REAL(1) / RESPONSE_PERIODS);
    deepc_real left = reference - loop->smoothed;
    deepc_real at_once = clamp_size(left, SMALL_STEP);
    feed_forward = clamp_size(at_once + deepc_weight(core, SMOOTHING_SECONDS) * (left - at_once),
                              FASTEST_RATE * core->period / core->slowdown);
    loop->smoothed += feed_forward;
  } else {
    loop->smoothed = loop->expected = reference;
  }
  deepc_real error = loop->expected - (core->signals.aligned[output] + offset);
  deepc_real feedback = core->settings.gains.power_kp * (error - loop->last_error) +
                        core->settings.gains.power_ki * core->period * error;
  loop->last_error = error;
  return feed_forward + deepc_signals_speed(&core->signals) * feedback;
}

void deepc_pll_mode_start(const deepc_signals *signals, deepc_power_loops *loops) {
  const deepc_real *reference = signals->last_reference;
  loops->turning = 0;
  loops->active =
      (deepc_power_loop){reference[P], reference[P], reference[P] - signals->aligned[P]};
  loops->reactive =
      (deepc_power_loop){reference[Q], reference[Q], reference[Q] - signals->aligned[Q]};
}

/* Works out the coming move, before damping and limits. */
void deepc_pll_mode_propose(deepc *core, deepc_power_loops *loops, deepc_real *move) {
  /* More current would only deepen a sag, so the loop sees the P that its current gives without. */
  deepc_real lacking = core->signals.aligned[P] * core->signals.sag;
  core->signals.steady[ID_REF] += increment(core, &loops->active, P, lacking);
  /* Q falls as the q-axis current rises. */
  core->signals.steady[IQ_REF] -= increment(core, &loops->reactive, Q, core->signals.damping.drift);
  deepc_pll_lock(core, move);
  /* A change of P turns the voltage by about X·ΔP/cos δ, and the frame is turned with it. */
  const deepc_signals *signals = &core->signals;
  deepc_real x = signals->damping.started ? deepc_reactance_measured(&signals->grid) : 0;
  deepc_real angle = x * signals->reference[P];
  deepc_real turn = (angle - x * signals->last_reference[P]) * (1 + angle * angle);
  move[D_OMEGA] += low_pass(
      &loops->turning, clamp_size(turn * core->settings.half_cycle / HALF_TURN, FASTEST_TURNING),
      deepc_weight(core, TURNING_ALONG_SECONDS));
}

void deepc_pll_mode_enter(deepc *core) { deepc_pll_mode_start(&core->signals, &core->on_pll); }

bool deepc_pll_mode_step(deepc *core) {
  deepc_real wanted[DEEPC_INPUTS];
  deepc_pll_mode_propose(core, &core->on_pll, wanted);
  deepc_signals_damp(&core->signals, wanted, 1);
  bool limited = deepc_signals_send(core, wanted);
  /* What a limit cut off is fed forward later. */
  deepc_real lost_id = deepc_signals_lost(core, wanted, ID_REF);
  deepc_real lost_iq = deepc_signals_lost(core, wanted, IQ_REF);
  core->signals.steady[ID_REF] -= lost_id;
  core->signals.steady[IQ_REF] -= lost_iq;
  core->on_pll.active.smoothed -= lost_id;
  core->on_pll.reactive.smoothed += lost_iq;
  deepc_frequency_add(core, core->move[D_OMEGA] - core->on_pll.turning);
  return limited;
}
