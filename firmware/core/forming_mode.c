/* A virtual machine. Its rotor is the frame, and its voltage E lies behind the impedance Z of the
 * virtual admittance. The current references u fade after the start, and take over the whole
 * current before the end: FormingMode.java. */
#include "forming_mode.h"

#include "bus_watch.h"
#include "deepc_admittance.h"
#include "forming_watch.h"
#include "grid_probe.h"
#include "meters.h"
#include "models.h"
#include "move_limiter.h"
#include "swing_fit.h"

#define Z_R REAL(DEEPC_ADMITTANCE_R)
#define Z_X REAL(DEEPC_ADMITTANCE_X)
#define FIRMWARE_LIMIT REAL(DEEPC_ADMITTANCE_LIMIT)
#define SWING_DAMPING REAL(1.4)
#define FORMING_POWER_SECONDS REAL(0.05)
#define FORMING_VOLTAGE_SECONDS REAL(0.1)
#define FADE_SECONDS REAL(0.05)
#define FORMING_HASTE_SECONDS REAL(0.1)
#define FORMING_HASTE_GAIN REAL(0.07)
#define ENTERING_HASTE 3
#define FORMING_LEAD REAL(0.35)
#define FROZEN_VOLTAGE REAL(0.8)
#define FREEZING_BAND REAL(0.1)
#define MOST_ACTIVE REAL(1.14)
#define MOST_ACTIVE_IN_SAG REAL(0.8)
#define ACTIVE_PER_SAG 3
#define LEAST_PULLED REAL(1.18)
#define PULL_GAIN REAL(4.5)
#define MOST_PULL 2
#define PULL_TURN REAL(0.035)
#define PULLED_INERTIA REAL(0.6)
#define TURN_PER_REACTANCE REAL(1.5)
#define JUMP_PER_SHOCK 20
#define FORMING_JUMP_SECONDS 1
#define PRESSED_PER_PULL 15
#define PRESSED_SECONDS REAL(0.05)
#define SPARE_Q REAL(0.1)
#define MOST_SPEED REAL(0.05)
#define MOST_D_OMEGA REAL(0.07)
#define MOST_VOLTAGE_ERROR REAL(0.1)
#define MOST_E REAL(1.4)
#define ERROR_PER_Q REAL(0.3)
#define HELD_BAND REAL(0.1)
#define LEAVING_SECONDS REAL(0.25)
#define MODEL_SECONDS REAL(0.15)
#define NORMAL_BAND REAL(0.15)

void deepc_forming_mode_enter(deepc *core) {
  const deepc_signals *signals = &core->signals;
  bool dead = signals->voltage.mean.magnitude < DEAD_VOLTAGE;
  deepc_frequency_start(core, dead ? 0 : signals->frequency.offset);
  deepc_real speed = clamp_size(signals->frequency.offset, MOST_SPEED);
  deepc_real p = signals->outputs[P];
  core->forming = (deepc_forming_mode){.followed_p = p,
                                       .haste = dead ? 0 : ENTERING_HASTE,
                                       .speed = speed,
                                       .course = speed,
                                       .omega = speed,
                                       .emf = signals->voltage.mean.d,
                                       .probe = {.rough_p = p, .mean_p = p}};
  deepc_reactance_start_forming(core);
}

/* Returns the grid's reactance that it is tuned for. */
deepc_real deepc_forming_mode_reactance(const deepc *core) {
  return deepc_swing_fit_reactance(&core->signals.grid.forming,
                                   deepc_models_grid_reactance(&core->models));
}

/* Returns ωb·T, in radians. */
static deepc_real base_advance(const deepc *core) { return HALF_TURN / core->settings.half_cycle; }

/* The firmware keeps to its own limit at once. A lower one is kept here, in the steady state. */
static deepc_real apparent_power(const deepc *core) {
  deepc_real current = core->settings.moves.current;
  deepc_real voltage = real_max(FROZEN_VOLTAGE, core->signals.voltage.mean.magnitude);
  return current < FIRMWARE_LIMIT ? current * voltage : REAL(INFINITY);
}

static deepc_real allowed_p(const deepc *core, deepc_real p) {
  return clamp_size(clamp(p, core->settings.references.p), apparent_power(core));
}

/* Returns Re(Z·n), where n = u + (E − v)/Z is the current before the firmware's limit. */
static deepc_real drop_d(const deepc *core, deepc_real vd) {
  return Z_R * core->move[ID_REF] - Z_X * core->move[IQ_REF] + core->forming.emf - vd;
}

static deepc_real unlimited_current(const deepc *core, deepc_real vd, deepc_real vq) {
  deepc_real d = drop_d(core, vd);
  deepc_real q = Z_R * core->move[IQ_REF] + Z_X * core->move[ID_REF] - vq;
  return real_sqrt((d * d + q * q) / (Z_R * Z_R + Z_X * Z_X));
}

/* At the firmware's limit P no longer grows with the angle, but the unlimited current does. */
static deepc_real pull_at(const deepc *core, deepc_real vd, deepc_real vq) {
  deepc_real active = core->move[ID_REF] - vq / Z_X;
  deepc_real most =
      real_max(MOST_ACTIVE_IN_SAG, MOST_ACTIVE + ACTIVE_PER_SAG * real_min(0, vd - 1));
  deepc_real excess = real_max(0, unlimited_current(core, vd, vq) - LEAST_PULLED);
  return clamp_size(PULL_GAIN * clamp_size(active - clamp_size(active, most), excess), MOST_PULL);
}

static void swing_rotor(deepc *core) {
  deepc_forming_mode *machine = &core->forming;
  const deepc_signals *signals = &core->signals;
  deepc_real two_h = 2 * core->settings.forming.inertia;
  deepc_real per_speed = 1 / core->settings.forming.droop;
  deepc_real base_omega = base_advance(core) / core->period;
  deepc_real reactance = Z_X + deepc_forming_mode_reactance(core);
  deepc_real kp = SWING_DAMPING * real_sqrt(reactance / (two_h * base_omega));

  deepc_real rate =
      (allowed_p(core, signals->reference[P]) - machine->followed_p) / FORMING_POWER_SECONDS;
  deepc_real urge = machine->left > 0 ? 1 : real_min(1, 2 * real_abs(rate));
  machine->haste = real_max(machine->haste * (1 - core->period / FORMING_HASTE_SECONDS), urge);
  deepc_real asked = machine->followed_p - per_speed * machine->speed;
  machine->followed_p += core->period * rate;
  /* A droop that asked for more than the firmware gives would leave no pull for a ramp. */
  deepc_real allowed = clamp_size(allowed_p(core, asked), FIRMWARE_LIMIT);
  /* It freezes at once, but thaws only after the surge of power with which a sag ends. */
  deepc_real voltage = real_min(signals->voltage.latest.magnitude, signals->voltage.mean.magnitude);
  deepc_real thawed = clamp_share((voltage - FROZEN_VOLTAGE) / FREEZING_BAND);
  deepc_real error = thawed * (allowed - signals->outputs[P]) / (1 + kp * per_speed);

  deepc_real pull = pull_at(core, signals->voltage.latest.d, signals->outputs[VQ]);

  /* A heavier rotor would fall behind a steep ramp, so the pull grows with its inertia. */
  deepc_real heavier = real_max(1, core->settings.forming.inertia / PULLED_INERTIA);
  /* After a jump only the angle is wrong, and a change of speed would have to be undone. */
  machine->jumped = real_max(machine->jumped - core->period / FORMING_JUMP_SECONDS,
                             clamp_share(JUMP_PER_SHOCK * signals->voltage.shock));
  /* The peaks of harmonics would brake it well short of the limit. */
  deepc_real braking = (1 - machine->jumped) * heavier *
                       pull_at(core, signals->voltage.mean.d, signals->voltage.mean.q);
  deepc_real held = real_abs(braking) + (1 - machine->jumped) * real_abs(pull);
  deepc_real pressure = clamp_share(PRESSED_PER_PULL * thawed * held);
  machine->pressed += core->period * (pressure - machine->pressed) / PRESSED_SECONDS;
  /* On a weak grid a turn moves Vd as well, which adds to the pull's gain. */
  machine->course =
      machine->speed + kp * error - PULL_TURN * pull / (1 + TURN_PER_REACTANCE * (reactance - Z_X));
  machine->omega = machine->course + FORMING_HASTE_GAIN * real_min(1, machine->haste) * error +
                   reactance * rate / base_omega;
  machine->lead = (FORMING_LEAD + reactance - Z_X) * rate / base_omega;
  machine->speed =
      clamp_size(machine->speed + core->period * (error - braking) / two_h, MOST_SPEED);
  machine->limit = allowed == asked ? machine->limit : DEEPC_LIMIT_PLANNED;
  machine->limit = pull == 0 ? machine->limit : DEEPC_LIMIT_CURRENT;
}

static void excite_machine(deepc *core, bool saturated) {
  deepc_forming_mode *machine = &core->forming;
  const deepc_signals *signals = &core->signals;
  deepc_interval limits = core->settings.references.q;
  deepc_real q = signals->outputs[Q];
  deepc_real grid = deepc_forming_mode_reactance(core);
  /* The line's share of the lead shows at the terminals, and is no error. */
  deepc_real voltage =
      signals->voltage.latest.magnitude - machine->lead * grid / (FORMING_LEAD + grid);
  deepc_real droop = core->settings.forming.voltage_droop;
  deepc_real asked = clamp_size(core->references.v0 - voltage - droop * q, MOST_VOLTAGE_ERROR);
  /* While the rotor is pulled, Q gives way to P, down to the line's need and a spare. */
  deepc_real needed = FIRMWARE_LIMIT * FIRMWARE_LIMIT * grid + SPARE_Q;
  deepc_real yielding = real_max(2 * (grid + droop) * (needed - q), 1 - HELD_BAND - voltage);
  asked += machine->pressed * real_min(0, clamp_size(yielding, MOST_VOLTAGE_ERROR) - asked);
  deepc_real room = rest_of(apparent_power(core), signals->outputs[P]);
  deepc_real up = real_max(ERROR_PER_Q * (limits.max - q), 1 - HELD_BAND - voltage);
  deepc_real down = real_min(ERROR_PER_Q * (limits.min - q), 1 + HELD_BAND - voltage);
  deepc_real highest = real_min(up, ERROR_PER_Q * (room - q));
  deepc_real lowest = real_max(down, ERROR_PER_Q * (-room - q));
  deepc_real error = clamp_size(real_max(lowest, real_min(highest, asked)), MOST_VOLTAGE_ERROR);

  if (!saturated || error * drop_d(core, signals->voltage.latest.d) <= 0) {
    machine->emf +=
        core->period * error * (Z_X + grid) / (FORMING_VOLTAGE_SECONDS * (grid + droop));
  }
  if (saturated) {
    machine->limit = DEEPC_LIMIT_CURRENT;
  } else if (error != asked && machine->limit == DEEPC_LIMIT_NONE) {
    machine->limit = DEEPC_LIMIT_PLANNED;
  }
}

/* Moves u, and moves E and the frame so that E + Z·u stays where it is. */
static void fade(deepc *core, deepc_real *wanted) {
  deepc_forming_mode *machine = &core->forming;
  const deepc_current *current = &core->signals.current;
  bool leaving = machine->left > 0;
  /* Leaving, u goes most of its way at an even pace: the admittance lags behind a quick start. */
  deepc_real even =
      FADE_SECONDS / 2 + real_max(0, MODEL_SECONDS - (deepc_real)machine->left * core->period);
  deepc_real weight = core->period / (leaving ? even : FADE_SECONDS);
  deepc_real step_d =
      weight * ((leaving ? current->expected.d + current->error.d : 0) - core->move[ID_REF]);
  deepc_real step_q =
      weight * ((leaving ? current->expected.q + current->error.q : 0) - core->move[IQ_REF]);
  wanted[ID_REF] = core->move[ID_REF] + step_d;
  wanted[IQ_REF] = core->move[IQ_REF] + step_q;
  deepc_real turn = Z_R * step_q + Z_X * step_d;
  machine->emf +=
      turn * (Z_R * wanted[IQ_REF] + Z_X * wanted[ID_REF]) - (Z_R * step_d - Z_X * step_q);
  machine->emf = real_max(0, real_min(MOST_E, machine->emf));
  machine->lead -= FORMING_LEAD * step_d / base_advance(core);
  wanted[D_OMEGA] = clamp_size(wanted[D_OMEGA] - turn / base_advance(core), MOST_D_OMEGA);
}

bool deepc_forming_mode_step(deepc *core) {
  deepc_forming_mode *machine = &core->forming;
  bool leaving = core->leaving || deepc_bus_readiness(core) != DEEPC_READINESS_READY;
  if ((leaving || machine->left > 0) && machine->left < deepc_periods(core, LEAVING_SECONDS) &&
      ++machine->left == deepc_periods(core, MODEL_SECONDS)) {
    deepc_models_reset(&core->models);
  }
  deepc_reactance_add_forming(core, base_advance(core), deepc_models_grid_reactance(&core->models));
  machine->lead = 0;
  machine->limit = DEEPC_LIMIT_NONE;
  deepc_real wanted[DEEPC_INPUTS];
  deepc_real current =
      unlimited_current(core, core->signals.voltage.latest.d, core->signals.outputs[VQ]);
  deepc_real unlimited_p = core->signals.outputs[P] * real_max(1, current / FIRMWARE_LIMIT);
  if (deepc_probe_probes(core, unlimited_p, machine->left > 0)) {
    wanted[D_OMEGA] = machine->omega + deepc_probe_detuning(core);
  } else {
    swing_rotor(core);
    excite_machine(core, current > FIRMWARE_LIMIT);
    wanted[D_OMEGA] = machine->omega;
  }
  deepc_frequency_add(core, clamp_size(wanted[D_OMEGA], MOST_D_OMEGA));
  fade(core, wanted);
  /* The guard on the current would take the admittance's share for an error. */
  if (deepc_limit_move(core, wanted) && machine->limit == DEEPC_LIMIT_NONE) {
    machine->limit = DEEPC_LIMIT_PLANNED;
  }
  deepc_signals_settle(core);
  return machine->limit != DEEPC_LIMIT_NONE;
}

/* Takes in a period whose move it made, and returns why the unit must trip. */
deepc_trip deepc_forming_mode_check(deepc *core) {
  deepc_trip cause = deepc_forming_watch_check(core);
  return deepc_probe_found_no_grid(core) ? DEEPC_NO_GRID : cause;
}

/* Returns the firmware's VRef. */
deepc_real deepc_forming_mode_v_ref(const deepc *core) {
  return real_max(0, real_min(MOST_E, core->forming.emf + core->forming.lead));
}

/* Returns whether u has become the whole current, so that a following mode can go on. */
bool deepc_forming_mode_has_left(const deepc *core) {
  return core->forming.left == deepc_periods(core, LEAVING_SECONDS) &&
         real_abs(core->signals.voltage.mean.magnitude - 1) < NORMAL_BAND;
}
