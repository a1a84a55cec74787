/* The move during a sag or a swell: RideThroughMode.java, which gives the reasons. With V the
 * filtered positive sequence, and reactive current first:
 *
 *   IqRef = -Q0 - k·(1 - V)                         |IqRef| <= I
 *   IdRef = P0/V above 0.9, and P0·V³/0.9⁴ below    |IdRef| <= √(I² - IqRef²)
 *
 * The frame keeps the frequency from before the fault, and is corrected as far as V can be seen. */
#include "ride_through_mode.h"
#include "power_limiter.h"

#define SLOWING REAL(0.25)
#define FIRST_FILTER_SECONDS REAL(0.009)
#define LAST_FILTER_SECONDS REAL(0.02)
#define LARGEST_LAG REAL(0.1)
#define CARRYING_QUICK_SECONDS REAL(0.015)
#define SMALL_CHANGE REAL(0.08)
#define SLOW_SECONDS_PER_REACTANCE REAL(0.1)
#define LEAST_DAMPING REAL(0.5)
#define FADE_SECONDS REAL(0.05)
#define Q_PER_ANGLE REAL(1.2)
#define ABSORBED_PER_SHORTFALL 2
#define LARGEST_CURRENT REAL(1.1)
#define CURRENT_PER_LAG REAL(0.3)
#define LAG_PER_ANGLE REAL(1.35)
#define TURNING_SECONDS REAL(0.01)
#define FULL_POWER_VOLTAGE REAL(0.9)
#define BLIND_VOLTAGE REAL(0.6)
#define BLIND_PLL_SHARE REAL(0.1)
#define SEEING_PLL_SHARE REAL(0.6)

/* Follows a setpoint of P only downwards. A Q that works against the support fades to what P
 * needs. */
void deepc_ride_through_mode_lower_reference(deepc *core, deepc_real p) {
  deepc_real *reference = core->signals.reference;
  deepc_real share = reference[P] == 0 ? 1 : clamp_share(p / reference[P]);
  reference[P] *= share;
  reference[Q] *= share;
  deepc_real v = core->signals.voltage.mean.magnitude;
  deepc_real steepness = real_max(0, deepc_signals_load_angle(&core->signals) - STEEP_ANGLE);
  deepc_real lowest = LOWEST_VOLTAGE + FLOOR_PER_ANGLE * steepness;
  deepc_real needed = Q_PER_ANGLE * steepness;
  if (reference[Q] < needed ? v < lowest : v > HIGHEST_VOLTAGE) {
    reference[Q] += (needed - reference[Q]) * core->period / FADE_SECONDS;
  }
}

void deepc_ride_through_mode_enter(deepc *core) {
  deepc_ride_through_mode *mode = &core->riding_through;
  mode->voltage = core->ride_through.earlier_voltage;
  mode->carrying = mode->quick = real_min(core->signals.voltage.latest.magnitude, mode->voltage);
  mode->filter_seconds = FIRST_FILTER_SECONDS;
  mode->turned = 0;
}

static void follow_voltage(deepc *core, deepc_real positive_sequence) {
  deepc_ride_through_mode *mode = &core->riding_through;
  deepc_real period = core->period;
  mode->filter_seconds = real_min(LAST_FILTER_SECONDS, mode->filter_seconds + SLOWING * period);
  low_pass(&mode->voltage, positive_sequence, period / mode->filter_seconds);
  mode->voltage = real_max(mode->voltage, positive_sequence - LARGEST_LAG);
  low_pass(&mode->quick, positive_sequence, period / CARRYING_QUICK_SECONDS);
  deepc_real slow = SLOW_SECONDS_PER_REACTANCE * core->signals.grid.reactance + period;
  low_pass(&mode->carrying, mode->quick, period / slow);
  mode->carrying = towards(mode->quick, mode->carrying, SMALL_CHANGE);
}

/* Returns the radians to turn by in this period, to lag as little as the last move's current. */
static deepc_real turn_forward(deepc *core, deepc_real lag) {
  deepc_real *turned = &core->riding_through.turned;
  deepc_real left = core->signals.grid.reactance * real_max(0, -core->signals.steady[ID_REF]);
  deepc_real turn = (real_max(0, lag - left) - *turned) * core->period / TURNING_SECONDS;
  *turned += turn;
  return turn;
}

bool deepc_ride_through_mode_step(deepc *core) {
  const deepc_ride_through_mode *mode = &core->riding_through;
  const deepc_settings *settings = &core->settings;
  deepc_signals *signals = &core->signals;
  deepc_real positive_sequence = size_of(signals->voltage.mean.d, signals->voltage.mean.q);
  follow_voltage(core, positive_sequence);
  deepc_real x = deepc_reactance_measured_transient(&signals->grid);
  deepc_real lag = LAG_PER_ANGLE * x * real_max(0, -signals->reference[P]);
  deepc_real turn = turn_forward(core, lag);
  deepc_real room =
      real_min(LARGEST_CURRENT - CURRENT_PER_LAG * lag, GUARD - signals->current.peak_error);
  deepc_real largest = real_max(0, real_min(room, settings->moves.current));
  deepc_real support = settings->ride_through.k * (1 - mode->voltage);
  deepc_real iq = -signals->reference[Q] - support;
  if (positive_sequence > HIGHEST_VOLTAGE) {
    /* Here the current strays because the bridge is short of voltage, which absorbing mends. */
    iq += ABSORBED_PER_SHORTFALL * signals->current.saturation;
    largest = real_max(largest, real_min(iq, real_min(LARGEST_CURRENT, settings->moves.current)));
  }
  iq = clamp_size(iq, largest);
  deepc_real share = real_min(1, mode->carrying / FULL_POWER_VOLTAGE);
  deepc_real id =
      signals->reference[P] * share * share * share / real_max(mode->carrying, FULL_POWER_VOLTAGE);
  signals->steady[D_OMEGA] = signals->frequency.offset;
  signals->steady[ID_REF] = clamp_size(id, rest_of(largest, iq));
  signals->steady[IQ_REF] = iq;

  deepc_real seen = (mode->voltage - BLIND_VOLTAGE) / (FULL_POWER_VOLTAGE - BLIND_VOLTAGE);
  deepc_real pll_share = real_max(BLIND_PLL_SHARE, SEEING_PLL_SHARE * real_min(1, seen));
  deepc_real wanted[DEEPC_INPUTS];
  copy(wanted, signals->steady, DEEPC_INPUTS);
  wanted[D_OMEGA] += pll_share * settings->gains.pll_kp * signals->voltage.mean.q;
  wanted[D_OMEGA] += turn * settings->half_cycle / HALF_TURN;
  deepc_real calm = real_max(LEAST_DAMPING, deepc_signals_calm(signals));
  deepc_signals_damp(signals, wanted, real_max(calm, deepc_signals_ringing(signals)));
  deepc_signals_send(core, wanted);
  return false;
}
