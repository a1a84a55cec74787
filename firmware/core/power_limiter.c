/* Holds back what the current limit, the bridge's voltage or the voltage band cannot give. At a
 * limit of the voltage Q gives way first: PowerLimiter.java, which gives the reasons. */
#include "power_limiter.h"
#include "bridge_watch.h"
#include "signals.h"

#define LOWEST_FOR_P REAL(0.88)
#define NEAR_EDGE REAL(0.05)
#define LIMITER_MEAN_SECONDS REAL(0.045)
#define EARLY_FALL REAL(0.8)
#define EARLY_RISE REAL(0.5)
#define EARLY_FALL_FOR_P REAL(0.3)
#define HARMLESS_ANGLE REAL(0.3)
#define CEILING_PER_ANGLE REAL(0.1)
#define STEEPER_PER_ANGLE 4
#define FLOOR_PER_Q REAL(0.4)
#define SAG_PER_RAISE 25
#define LARGEST_SAG REAL(0.15)
#define ORDINARY_ERROR REAL(0.15)
#define P_PER_ERROR REAL(0.3)
#define LARGEST_LIFT REAL(0.1)
#define LIFT_PER_POWER REAL(0.3)
#define LIFT_PER_ANGLE 5
#define DERATING_PER_ERROR REAL(1.7)
#define LARGEST_DERATING REAL(0.25)
#define STRICTER_WHILE_RINGING REAL(0.7)
#define FOR_FILTER REAL(0.1)
#define FOR_POWER REAL(0.8)
#define Q_FOR_STEP REAL(0.9)
#define SHARE_TAKEN_BACK REAL(0.3)
#define SHARE_FOR_Q REAL(0.98)
#define HELPFUL_SHARE REAL(0.9)
#define RAMP_OF_P REAL(0.12)
#define RAMP_OF_Q REAL(0.1)
#define ANGLE_OF_MODEL REAL(0.55)
#define RINGING_OF_MODEL REAL(0.5)
#define HIGHEST_FOR_STEP REAL(1.085)

/* Goes on from the present reference, which the converter is giving. */
void deepc_limiter_restart(deepc *core) {
  deepc_power_limiter *limiter = &core->limiter;
  limiter->mean_p = core->signals.reference[P];
  limiter->mean_q = core->signals.reference[Q];
  limiter->mean_voltage = deepc_signals_likely_voltage(&core->signals);
  limiter->mean_shortfall = limiter->mean_error = 0;
  deepc_bridge_reset(&limiter->bridge);
  limiter->ramping = false;
  limiter->limit = DEEPC_LIMIT_NONE;
}

/* Takes back the Q with which it answered a fault in the periods before that was recognised. */
void deepc_limiter_undo_answer(deepc *core) {
  if (core->limiter.limit != DEEPC_LIMIT_NONE) {
    core->signals.reference[Q] = core->limiter.mean_q;
  }
}

/* Takes in a period outside a fault, before which P had just been moved by `own_step`. */
void deepc_limiter_observe(deepc *core, deepc_real own_step) {
  deepc_power_limiter *limiter = &core->limiter;
  deepc_real weight = deepc_weight(core, LIMITER_MEAN_SECONDS);
  deepc_bridge_add(core, own_step);
  low_pass(&limiter->mean_shortfall, -core->signals.current.error.d, weight);
  low_pass(&limiter->mean_error, core->signals.guard.edge * core->signals.current.peak_error,
           weight);
  low_pass(&limiter->mean_p, core->signals.reference[P], weight);
  low_pass(&limiter->mean_q, core->signals.reference[Q], weight);
  low_pass(&limiter->mean_voltage, deepc_signals_likely_voltage(&core->signals), weight);
}

static deepc_real hold(deepc_power_limiter *limiter, deepc_real wanted, deepc_real allowed,
                       int by) {
  limiter->limit = allowed == wanted ? limiter->limit : by;
  return allowed;
}

/* Returns the Q up to which more of it lowers the current, by raising the voltage: X·I². */
static deepc_real helpful_q(const deepc *core) {
  const deepc_power_limiter *limiter = &core->limiter;
  deepc_real v = real_max(LOWEST_FOR_P, limiter->mean_voltage);
  deepc_real squared = limiter->mean_p * limiter->mean_p + limiter->mean_q * limiter->mean_q;
  deepc_real x = HELPFUL_SHARE * deepc_reactance_measured(&core->signals.grid);
  return x * squared / (v * v);
}

/* Returns how far X·P is beyond the steep angle, or 0 while X is not known. */
static deepc_real steepness_at(const deepc *core, deepc_real p) {
  deepc_real angle = deepc_reactance_measured(&core->signals.grid) * real_abs(p);
  return real_max(0, angle - STEEP_ANGLE);
}

/* Returns how far the voltage's floor is raised while the reference is on its way to this P. */
static deepc_real lift_for(const deepc *core, deepc_real p) {
  deepc_real pending = real_max(0, p < 0 ? core->limiter.mean_p - p : p - core->limiter.mean_p);
  return clamp_share(LIFT_PER_ANGLE * steepness_at(core, p)) *
         real_min(LARGEST_LIFT, LIFT_PER_POWER * pending);
}

/* A step that cannot be taken at once is a ramp to its end. */
static deepc_real paced(deepc *core, deepc_real p, bool on_model) {
  deepc_power_limiter *limiter = &core->limiter;
  deepc_real x = core->signals.grid.reactance;
  deepc_real mean = limiter->mean_p;
  bool climbs = p * mean > 0 && real_abs(p) > real_abs(mean);
  deepc_real steepness = climbs ? steepness_at(core, core->signals.reference[P]) : 0;
  deepc_real ramp = towards(mean, p, RAMP_OF_P / x / (1 + STEEPER_PER_ANGLE * steepness));
  deepc_real angle = x * (real_max(0, real_max(p, mean)) - real_min(0, real_min(p, mean)));
  deepc_real v = limiter->mean_voltage;
  bool at_once = on_model && angle <= ANGLE_OF_MODEL * real_min(1, v * v) && v <= HIGHEST_FOR_STEP;
  limiter->ramping = ramp != p && (limiter->ramping || !at_once);
  return limiter->ramping ? ramp : p;
}

/* Returns the mean voltage, less a share of a fall that the mean has not followed yet. */
static deepc_real low_voltage(const deepc *core, deepc_real early) {
  deepc_real mean = core->limiter.mean_voltage;
  return mean - early * real_max(0, mean - core->signals.voltage.mean.magnitude);
}

static deepc_real high_voltage(const deepc *core) {
  deepc_real mean = core->limiter.mean_voltage;
  return mean + EARLY_RISE * real_max(0, core->signals.voltage.mean.magnitude - mean);
}

/* P² <= mean P² + (mean V² - 0.88²)/X² */
static deepc_real active_within_band(deepc *core, deepc_real x, deepc_real p) {
  deepc_power_limiter *limiter = &core->limiter;
  deepc_real v = low_voltage(core, EARLY_FALL_FOR_P);
  deepc_real mean = p * limiter->mean_p > 0 ? limiter->mean_p : 0;
  deepc_real squared = mean * mean + (v * v - LOWEST_FOR_P * LOWEST_FOR_P) / (x * x);
  deepc_real most = real_max(HARMLESS_ANGLE / x, real_sqrt(real_max(0, squared)));
  deepc_real strayed = core->signals.current.peak_error - ORDINARY_ERROR;
  if (strayed > 0 && deepc_reactance_is_known(&core->signals.grid)) {
    most = real_min(most, real_max(STEEP_ANGLE / x, real_abs(mean) - P_PER_ERROR * strayed));
  }
  return hold(limiter, p, clamp_size(p, most), DEEPC_LIMIT_LOW_VOLTAGE);
}

/* mean Q - (mean V - 0.9)/X <= Q <= mean Q + (1.1 - mean V)/X */
static deepc_real reactive_within_band(deepc *core, deepc_real x, deepc_real p, deepc_real q,
                                       deepc_real lift) {
  deepc_power_limiter *limiter = &core->limiter;
  const deepc_reactance *grid = &core->signals.grid;
  deepc_real mean = limiter->mean_q;
  deepc_real steepness = steepness_at(core, limiter->mean_p);
  deepc_real raised_by = real_min(FLOOR_PER_ANGLE * steepness, FLOOR_PER_Q * real_max(0, mean));
  deepc_real sag = real_max(0, LOWEST_VOLTAGE + raised_by - core->signals.voltage.mean.magnitude);
  core->signals.sag = clamp_share(SAG_PER_RAISE * raised_by) * real_min(LARGEST_SAG, sag);
  deepc_real above_floor = low_voltage(core, EARLY_FALL) - LOWEST_VOLTAGE - raised_by - lift;
  deepc_real below_ceiling = HIGHEST_VOLTAGE - CEILING_PER_ANGLE * steepness - high_voltage(core);
  /* Near the collapse Q moves the voltage further than X says. */
  x *= 1 + STEEPER_PER_ANGLE * steepness;
  deepc_real for_step = Q_FOR_STEP * grid->reactance * (p * p - limiter->mean_p * limiter->mean_p);
  deepc_real least = mean + real_max(for_step, SHARE_TAKEN_BACK * for_step) - above_floor / x;
  least = real_min(least, real_max(FOR_FILTER + FOR_POWER * real_abs(p), mean));
  deepc_real most = mean + real_min(0, for_step) + below_ceiling / x;
  most = real_max(most, real_min(-FOR_FILTER, mean));
  /* Far from its edge a bound only paces a ramp, which is nothing to report. */
  bool low = above_floor < NEAR_EDGE;
  bool high = below_ceiling < NEAR_EDGE;
  deepc_real raised =
      hold(limiter, q, real_max(q, least), low ? DEEPC_LIMIT_LOW_VOLTAGE : limiter->limit);
  return hold(limiter, raised, real_min(raised, most),
              high ? DEEPC_LIMIT_HIGH_VOLTAGE : limiter->limit);
}

/* Sets the reference to as much of these powers as can be given now. */
void deepc_limiter_apply(deepc *core, deepc_real wanted_p, deepc_real wanted_q, bool on_model) {
  deepc_power_limiter *limiter = &core->limiter;
  deepc_signals *signals = &core->signals;
  const deepc_settings *settings = &core->settings;
  deepc_real ringing = deepc_signals_ringing(signals);
  deepc_real ordinary = ORDINARY_ERROR * (1 - STRICTER_WHILE_RINGING * ringing);
  deepc_real derating = DERATING_PER_ERROR * real_max(0, limiter->mean_error - ordinary);
  deepc_real apparent =
      settings->moves.current * limiter->mean_voltage * (1 - real_min(LARGEST_DERATING, derating));
  deepc_real x = deepc_reactance_cautious(&signals->grid);
  bool banded = !isnan(signals->voltage.mean.magnitude);
  bool model_leads = on_model && ringing <= RINGING_OF_MODEL;
  int last = limiter->limit;
  limiter->limit = DEEPC_LIMIT_NONE;
  deepc_real p =
      hold(limiter, wanted_p, clamp(wanted_p, settings->references.p), DEEPC_LIMIT_PLANNED);
  deepc_real q =
      hold(limiter, wanted_q, clamp(wanted_q, settings->references.q), DEEPC_LIMIT_PLANNED);
  deepc_real lift = lift_for(core, p);
  signals->sag = 0;
  if (banded) {
    p = active_within_band(core, x, paced(core, p, model_leads));
    q = towards(limiter->mean_q, q, RAMP_OF_Q / x);
  }
  /* P needs its reference raised by what the current falls short. */
  deepc_real for_p = real_max(real_abs(p), real_abs(p + limiter->mean_shortfall));
  deepc_real most_q = rest_of(SHARE_FOR_Q * apparent, for_p);
  deepc_real allowed = real_max(-most_q, real_min(q, real_max(most_q, helpful_q(core))));
  q = hold(limiter, q, allowed, DEEPC_LIMIT_CURRENT);
  q = banded ? reactive_within_band(core, x, p, q, lift) : q;
  q = clamp_size(hold(limiter, q, real_min(q, limiter->bridge.ceiling), DEEPC_LIMIT_BRIDGE),
                 apparent);
  signals->reference[P] =
      hold(limiter, p, clamp_size(p, rest_of(apparent, q)), DEEPC_LIMIT_CURRENT);
  signals->reference[Q] = q;
  /* A voltage that swings away from its edge for a while has not freed Q. */
  limiter->limit = limiter->limit == DEEPC_LIMIT_NONE && q != wanted_q ? last : limiter->limit;
}
