/* The model's move, with damping added. At a large load angle X·P, and while the voltage rings, it
 * is blended with the conventional controller's: DeepcMode.java, which gives the reasons. */
#include "deepc_mode.h"
#include "models.h"
#include "pll_mode.h"

#define LEAST_ANGLE REAL(-0.1)
#define MOST_ANGLE REAL(0.42)
#define SHARE_PER_ANGLE 7
#define RETURN_SECONDS REAL(0.5)
#define CURRENT_PER_RIPPLE REAL(1.5)
#define LARGEST_ANSWERED_RIPPLE REAL(0.05)
#define SHARE_PER_CUT 30
#define LEAST_JUDGED_STEP REAL(0.1)
#define ERROR_PER_RIPPLE REAL(0.5)
#define ORDINARY_MISPREDICTION REAL(0.02)
#define SHARE_PER_ERROR 100
#define ORDINARY_VQ REAL(0.12)
#define SHARE_PER_VQ 10
#define CALM_DAMPING REAL(0.4)
#define DAMPING_PER_RISE 4
#define UNLEARNT_MEAN_SECONDS REAL(0.03)

/* Returns the part of P·δV that a model recorded at light load cannot have learnt. */
static deepc_real unlearnt_power(deepc *core) {
  const deepc_signals *signals = &core->signals;
  deepc_real *mean = &core->on_model.mean_voltage;
  deepc_real voltage = signals->voltage.latest.magnitude;
  if (!deepc_reactance_is_known(&signals->grid) || isnan(voltage) || !(*mean > 0)) {
    *mean = voltage;
    return 0;
  }
  deepc_real x = signals->grid.reactance;
  deepc_real p = signals->reference[P];
  deepc_real excess = p - clamp(p, (deepc_interval){LEAST_ANGLE / x, MOST_ANGLE / x});
  return excess * (voltage - low_pass(mean, voltage, deepc_weight(core, UNLEARNT_MEAN_SECONDS)));
}

/* Tells the model of a period, whose move this mode may have made, and which may be lost. It is
 * told nothing of the damping, or it would cancel it. */
void deepc_mode_observe(deepc *core, bool moved, bool sampled) {
  deepc_mode *mode = &core->on_model;
  mode->damping = moved ? mode->damping : (deepc_dq){0, 0};
  mode->flowing.d = mode->damping.d + LAG * (mode->flowing.d - mode->damping.d);
  mode->flowing.q = mode->damping.q + LAG * (mode->flowing.q - mode->damping.q);
  const deepc_real inputs[DEEPC_INPUTS] = {core->move[D_OMEGA],
                                           core->move[ID_REF] - mode->damping.d,
                                           core->move[IQ_REF] - mode->damping.q};
  deepc_real outputs[DEEPC_OUTPUTS];
  if (sampled) {
    outputs[VQ] = core->signals.outputs[VQ];
    outputs[P] = core->signals.outputs[P] - mode->flowing.d - unlearnt_power(core);
    outputs[Q] = core->signals.outputs[Q] + mode->flowing.q;
  }
  deepc_models_observe(&core->models, inputs, sampled ? outputs : NULL);
}

/* The model has been planning in the shadow, so it needs no start of its own. */
void deepc_mode_enter(deepc *core) {
  deepc_pll_mode_start(&core->signals, &core->on_model.conventional);
  core->on_model.withheld = 0;
}

/* Returns from 0 to 1 how badly the model predicts the unit's own step, or follows it. */
static deepc_real surprise(const deepc *core) {
  const deepc_signals *signals = &core->signals;
  deepc_real error = core->models.mean_error - ERROR_PER_RIPPLE * signals->voltage.ripple;
  deepc_real astray = SHARE_PER_VQ * (real_abs(signals->outputs[VQ]) - ORDINARY_VQ);
  deepc_real worst = real_max(astray, SHARE_PER_ERROR * (error - ORDINARY_MISPREDICTION));
  bool judged = signals->own_step > LEAST_JUDGED_STEP && signals->damping.started;
  return judged ? clamp_share(worst) : 0;
}

static deepc_real conventional_share(deepc *core) {
  deepc_mode *mode = &core->on_model;
  const deepc_signals *signals = &core->signals;
  deepc_real answer =
      CURRENT_PER_RIPPLE * real_min(LARGEST_ANSWERED_RIPPLE, signals->voltage.ripple);
  deepc_real current =
      size_of(signals->reference[P], signals->reference[Q]) / deepc_signals_likely_voltage(signals);
  deepc_real cut = real_min(answer, current + answer - core->settings.moves.current);
  deepc_real x = deepc_reactance_measured_transient(&signals->grid);
  deepc_real beyond = SHARE_PER_ANGLE * (x * real_abs(signals->reference[P]) - MOST_ANGLE);
  deepc_real fading = mode->withheld - deepc_weight(core, RETURN_SECONDS);
  mode->withheld = beyond >= 1 ? 1 : real_max(surprise(core), fading);
  deepc_real unfit = clamp_share(real_max(beyond, SHARE_PER_CUT * cut));
  return real_max(deepc_signals_ringing(signals), real_max(mode->withheld, unfit));
}

/* Lets a power loop go on from the current sent, as far as the model made it. */
static void follow_current(deepc *core, const deepc_real *wanted, int input, deepc_real damping) {
  deepc_real *steady = core->signals.steady;
  deepc_real share = core->on_model.share;
  deepc_real lost = deepc_signals_lost(core, wanted, input);
  steady[input] += share * share * (wanted[input] - damping - steady[input]) - lost;
}

bool deepc_mode_step(deepc *core) {
  deepc_mode *mode = &core->on_model;
  deepc_signals *signals = &core->signals;
  deepc_real blend = conventional_share(core);
  mode->share = 1 - blend;
  deepc_real wanted[DEEPC_INPUTS];
  deepc_pll_mode_propose(core, &mode->conventional, wanted);
  const deepc_real *planned = core->models.move;
  for (int i = 0; i < DEEPC_INPUTS; i++) {
    wanted[i] = planned[i] + blend * (wanted[i] - planned[i]);
  }
  deepc_real rise = real_max(0, signals->grid.reactance - signals->grid.before);
  deepc_real damping =
      real_max((CALM_DAMPING + DAMPING_PER_RISE * rise) * deepc_signals_calm(signals), blend);
  mode->damping.d = damping * signals->damping.current.d;
  mode->damping.q = damping * signals->damping.current.q;
  deepc_signals_damp(signals, wanted, damping);
  bool limited = deepc_signals_send(core, wanted);
  deepc_frequency_add(core, core->move[D_OMEGA] - mode->conventional.turning);
  signals->steady[D_OMEGA] = signals->frequency.offset;
  follow_current(core, wanted, ID_REF, mode->damping.d);
  follow_current(core, wanted, IQ_REF, mode->damping.q);
  return limited || deepc_models_active_constraints(&core->models) > 0 ||
         deepc_models_limits_softened(&core->models);
}
