/* What every control mode reads, and the move that it leaves to the next: Signals.java. */
#include "signals.h"
#include "move_limiter.h"

#define LEAST_LIKELY_VOLTAGE REAL(0.3)
#define CALM_PER_SHOCK 7
#define WEIGHT_OF_VQ REAL(0.3)
#define CHANGE_OF_TEST REAL(0.2)
#define SLOWER_WHILE_RINGING REAL(0.6)

/* Starts from the inputs that the converter runs on, and forgets what came before. */
void deepc_signals_start(deepc *core, const deepc_real *inputs, const deepc_sample *sample) {
  copy(core->move, inputs, DEEPC_INPUTS);
  deepc_frequency_start(core, inputs[D_OMEGA]);
  deepc_signals_settle(core);
  deepc_current_start(core);
  deepc_guard_reset(&core->signals.guard);
  deepc_voltage_reset(&core->signals.voltage);
  deepc_damping_reset(&core->signals.damping);
  deepc_ringing_reset(&core->signals.ringing_of_size);
  deepc_ringing_reset(&core->signals.ringing_of_angle);
  deepc_signals_add(core, sample, false, 1);
}

/* Takes in a sample, of a period that may have had a test signal. */
void deepc_signals_add(deepc *core, const deepc_sample *sample, bool excited,
                       deepc_real half_cycle) {
  deepc_signals *signals = &core->signals;
  copy(signals->outputs, sample->outputs, DEEPC_OUTPUTS);
  align(sample->outputs, signals->aligned);
  deepc_voltage_add(&signals->voltage, sample->vd, sample->outputs[VQ], half_cycle);
  deepc_current_add(core, sample);
  deepc_guard_add(core, sample->vd, sample->outputs[VQ],
                  signals->voltage.change - (excited ? CHANGE_OF_TEST : 0));
  deepc_damping_add(core, sample->vd, sample->outputs[VQ], deepc_signals_load_angle(signals));
  bool judged = !excited && !isnan(sample->vd);
  deepc_ringing_add(core, &signals->ringing_of_size,
                    judged ? signals->voltage.mean.magnitude : REAL(NAN));
  deepc_ringing_add(core, &signals->ringing_of_angle,
                    judged ? WEIGHT_OF_VQ * signals->voltage.mean.q : REAL(NAN));
}

/* Returns the voltage's half-cycle mean, or without Vd what the powers suggest. */
deepc_real deepc_signals_likely_voltage(const deepc_signals *signals) {
  deepc_real measured = signals->voltage.mean.magnitude;
  return isnan(measured) ? real_max(LEAST_LIKELY_VOLTAGE, signals->current.vd) : measured;
}

/* Returns the share of their gains that the conventional loops can use on this grid. */
deepc_real deepc_signals_speed(const deepc_signals *signals) {
  deepc_real calmed = 1 - SLOWER_WHILE_RINGING * deepc_signals_ringing(signals);
  return signals->damping.started ? real_min(calmed, 1 / (1 + signals->grid.reactance)) : 1;
}

/* Returns |X·P|, roughly the angle across the grid in radians, or 0 while X is not known. */
deepc_real deepc_signals_load_angle(const deepc_signals *signals) {
  return deepc_reactance_measured(&signals->grid) * real_abs(signals->reference[P]);
}

/* Returns 0 for a calm voltage, and up to 1 for one whose size or angle has been ringing. */
deepc_real deepc_signals_ringing(const deepc_signals *signals) {
  return real_max(signals->ringing_of_size.ringing, signals->ringing_of_angle.ringing);
}

/* Returns 1, and down to 0 just after a fault or a phase jump, which damping would only slow. */
deepc_real deepc_signals_calm(const deepc_signals *signals) {
  return clamp_share(1 - CALM_PER_SHOCK * signals->voltage.shock);
}

/* Adds a share of the damping to a move's currents. */
void deepc_signals_damp(const deepc_signals *signals, deepc_real *wanted, deepc_real share) {
  wanted[ID_REF] += share * signals->damping.current.d;
  wanted[IQ_REF] += share * signals->damping.current.q;
}

/* Makes this the move as far as the limits allow, and returns whether they changed it. */
bool deepc_signals_send(deepc *core, const deepc_real *wanted) {
  deepc_real guarded[DEEPC_INPUTS];
  deepc_guard_apply(core, wanted, guarded);
  return deepc_limit_move(core, guarded);
}

/* Returns what the limits took from a current that was wanted, less the guard's passing answer. */
deepc_real deepc_signals_lost(const deepc *core, const deepc_real *wanted, int input) {
  return wanted[input] - core->move[input] - core->signals.guard.cut[input];
}

/* Takes the last move's currents as steady ones, at the grid's frequency. */
void deepc_signals_settle(deepc *core) {
  deepc_signals *signals = &core->signals;
  signals->steady[D_OMEGA] = signals->frequency.offset;
  signals->steady[ID_REF] = core->move[ID_REF];
  signals->steady[IQ_REF] = core->move[IQ_REF];
}
