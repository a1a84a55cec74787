/* The grid's reactance X, from how the voltage answers the unit's own steps: ReactanceMeter.java.
 *
 *   Δv = X·(j·Δi + (di/dt)/ωb)
 *
 * Δ is the distance from a recent mean, in a frame that turns with the grid. */
#include "meters.h"
#include "swing_fit.h"

#define WEAKEST REAL(0.85)
#define PHASOR_QUICK_SECONDS REAL(0.004)
#define PHASOR_SLOW_SECONDS REAL(0.02)
#define PHASOR_SWING_SECONDS REAL(0.06)
#define LEAST_FORMING_VOLTAGE REAL(0.85)
#define TELLING_STEP REAL(0.1)
#define CORRECTING_STEP REAL(0.13)
#define ANOTHER_GRID 3
#define LEAST_STEP REAL(0.03)
#define BELIEVED_SECONDS REAL(0.04)
#define FASTEST_FALL REAL(0.2)
#define LEAST_SHARE_LEFT REAL(0.65)
#define SMALL_FALL REAL(0.1)
#define IMPOSSIBLE REAL(1.5)
#define RIPPLE_BEFORE_STEP REAL(0.12)
#define LARGEST_RISE REAL(0.2)
#define SPAN_OF_REACTANCE 2
#define SHARE_OF_HIGHEST REAL(0.85)
#define LEAST_REACTANCE REAL(0.25)
#define STIFFEST REAL(0.001)
#define KNOWN REAL(0.2)

void deepc_reactance_init(deepc_reactance *meter) {
  meter->reactance = meter->before = meter->highest = WEAKEST;
  meter->assumed = 1;
}

static deepc_dq turned_back(deepc_dq phasor, deepc_real turn) {
  deepc_real cosine = 1 - turn * turn / 2;
  return (deepc_dq){cosine * phasor.d + turn * phasor.q, cosine * phasor.q - turn * phasor.d};
}

static deepc_dq change_of(const deepc_filtered_phasor *phasor) {
  return (deepc_dq){phasor->quick.d - phasor->slow.d, phasor->quick.q - phasor->slow.q};
}

/* Takes in a sample, from a frame that has turned by so many radians against the grid. Returns how
 * much the phasor's change grew. */
static deepc_dq filter_phasor(deepc_filtered_phasor *phasor, deepc_dq sample, deepc_real turn,
                              deepc_real quick, deepc_real slow) {
  phasor->quick = turned_back(phasor->quick, turn);
  phasor->slow = turned_back(phasor->slow, turn);
  deepc_dq before = change_of(phasor);
  low_pass(&phasor->slow.d, low_pass(&phasor->quick.d, sample.d, quick), slow);
  low_pass(&phasor->slow.q, low_pass(&phasor->quick.q, sample.q, quick), slow);
  deepc_dq after = change_of(phasor);
  return (deepc_dq){after.d - before.d, after.q - before.q};
}

static deepc_filtered_phasor phasor_at(deepc_dq value) {
  return (deepc_filtered_phasor){value, value};
}

static deepc_dq measured_current(const deepc_signals *signals) {
  return (deepc_dq){signals->current.expected.d + signals->current.error.d,
                    signals->current.expected.q + signals->current.error.q};
}

static deepc_real along(deepc_dq a, deepc_dq b) { return a.d * b.d + a.q * b.q; }

/* Filters a period's voltage and current, and returns j·Δi + (di/dt)/ωb. */
static deepc_dq filter_both(deepc *core, deepc_real radians, deepc_real frequency,
                            deepc_real slow_seconds) {
  deepc_signals *signals = &core->signals;
  deepc_reactance *meter = &signals->grid;
  deepc_real turn = radians * (core->move[D_OMEGA] - frequency);
  deepc_real quick = deepc_weight(core, PHASOR_QUICK_SECONDS);
  deepc_real slow = deepc_weight(core, slow_seconds);
  filter_phasor(&meter->voltage, (deepc_dq){signals->voltage.latest.d, signals->voltage.latest.q},
                turn, quick, slow);
  deepc_dq slope = filter_phasor(&meter->current, measured_current(signals), turn, quick, slow);
  deepc_dq change = change_of(&meter->current);
  return (deepc_dq){slope.d / radians - change.q, slope.q / radians + change.d};
}

/* Takes in a period, before which the unit had just moved its currents by `own_step`. */
void deepc_reactance_add(deepc *core, deepc_real own_step, bool recording) {
  deepc_signals *signals = &core->signals;
  deepc_reactance *meter = &signals->grid;
  deepc_dq voltage = {signals->voltage.latest.d, signals->voltage.latest.q};
  meter->measuring = !isnan(voltage.d);
  if (!meter->started || !meter->measuring) {
    meter->frequency = signals->frequency.offset;
    meter->voltage = phasor_at(voltage);
    meter->current = phasor_at(measured_current(signals));
    meter->started = meter->measuring;
    return;
  }
  if (own_step < LEAST_STEP) {
    meter->frequency = signals->frequency.offset;
    meter->before = meter->reactance;
    deepc_real least = real_min(LEAST_SHARE_LEFT * meter->before, meter->before - SMALL_FALL);
    meter->least = deepc_reactance_is_known(meter) ? least : 0;
  }
  bool steps = own_step >= LEAST_STEP;
  bool spoilt = steps ? meter->doubted : core->signals.voltage.ripple > RIPPLE_BEFORE_STEP;
  meter->doubted = lasts(&meter->stepping, steps, deepc_periods(core, BELIEVED_SECONDS)) || spoilt;
  /* A period may be longer than half a cycle, which the settings do not show. */
  deepc_real least_radians = core->period > REAL(0.01) ? 100 * HALF_TURN * core->period : 0;
  deepc_real radians = real_max(HALF_TURN / core->settings.half_cycle, least_radians);
  deepc_dq drop = filter_both(core, radians, meter->frequency, PHASOR_SLOW_SECONDS);
  deepc_dq change = change_of(&meter->voltage);
  deepc_real cause = along(drop, drop);
  deepc_real effect = along(change, change);
  deepc_real step = real_min(cause, own_step * own_step);
  if (step > LEAST_STEP * LEAST_STEP && !meter->doubted) {
    meter->doubted = effect > IMPOSSIBLE * IMPOSSIBLE * cause;
    deepc_real largest = real_min(WEAKEST, meter->before + LARGEST_RISE);
    deepc_real seen = real_max(STIFFEST, real_min(largest, real_sqrt(effect / cause)));
    bool corrects =
        deepc_reactance_is_known(meter) && !recording && seen < ANOTHER_GRID * meter->before;
    seen = corrects ? real_max(seen, meter->least) : seen;
    deepc_real size = corrects ? CORRECTING_STEP : TELLING_STEP;
    deepc_real telling = step / (size * size);
    deepc_real weight = meter->doubted ? 0 : telling * telling / (1 + telling * telling);
    weight = corrects && seen < meter->reactance ? real_min(weight, FASTEST_FALL) : weight;
    low_pass(&meter->reactance, seen, weight);
    meter->assumed *= 1 - weight;
    deepc_real kept = real_min(meter->highest, SPAN_OF_REACTANCE * meter->reactance);
    bool afresh = recording || !deepc_reactance_is_known(meter);
    meter->highest = afresh ? meter->reactance : real_max(meter->reactance, kept);
  }
}

/* Returns the reactance that a quick change meets, which no series capacitor cancels. */
static deepc_real transient_reactance(const deepc_reactance *meter) {
  return real_max(meter->reactance, SHARE_OF_HIGHEST * meter->highest);
}

/* Returns the reactance, or 0 while it is only assumed. */
deepc_real deepc_reactance_measured(const deepc_reactance *meter) {
  return deepc_reactance_is_known(meter) ? meter->reactance : 0;
}

/* Returns the same for a quick change. */
deepc_real deepc_reactance_measured_transient(const deepc_reactance *meter) {
  return deepc_reactance_is_known(meter) ? transient_reactance(meter) : 0;
}

/* Returns the reactance that the next step must allow for. */
deepc_real deepc_reactance_cautious(const deepc_reactance *meter) {
  return real_max(LEAST_REACTANCE, transient_reactance(meter));
}

/* Goes on to a unit that forms from now. The estimate stays. */
void deepc_reactance_start_forming(deepc *core) {
  deepc_signals *signals = &core->signals;
  deepc_reactance *meter = &signals->grid;
  meter->voltage = phasor_at((deepc_dq){signals->voltage.mean.d, signals->voltage.mean.q});
  meter->current = phasor_at(measured_current(signals));
  meter->started = false;
  meter->forming.frequency = core->forming.speed;
  meter->forming.age = meter->forming.shocked = meter->forming.resting = 0;
}

/* Takes in a period of a forming unit, with the reactance of its model. */
void deepc_reactance_add_forming(deepc *core, deepc_real radians, deepc_real of_recording) {
  deepc_reactance *meter = &core->signals.grid;
  deepc_dq drop = filter_both(core, radians, meter->forming.frequency, PHASOR_SWING_SECONDS);
  deepc_dq change = change_of(&meter->voltage);
  bool sags = core->signals.voltage.latest.magnitude < LEAST_FORMING_VOLTAGE;
  deepc_swing_fit_add(core, along(drop, drop), along(change, drop), along(change, change), sags,
                      of_recording);
  if (meter->forming.shocked > 0) {
    meter->voltage.slow = meter->voltage.quick;
    meter->current.slow = meter->current.quick;
  }
}

/* Returns whether steps have shown the reactance, so that it is no longer an assumption. */
bool deepc_reactance_is_known(const deepc_reactance *meter) {
  return meter->measuring && meter->assumed < KNOWN;
}
