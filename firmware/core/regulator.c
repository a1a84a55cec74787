/* The control law: it judges each period, limits the reference, and picks the control mode that
 * makes the next move: Regulator.java. */
#include "regulator.h"
#include "bus_watch.h"
#include "deepc_mode.h"
#include "forming_mode.h"
#include "mode_switch.h"
#include "models.h"
#include "own_steps.h"
#include "pll_mode.h"
#include "power_limiter.h"
#include "protection.h"
#include "recording.h"
#include "recording_mode.h"
#include "references.h"
#include "ride_through.h"
#include "ride_through_mode.h"
#include "voltage_protection.h"
#include "zero_current_mode.h"

enum { FORMING, ZERO_CURRENT, RIDING_THROUGH, ON_MODEL, RECORDING, ON_PLL };

static const deepc_control_mode MODES[] = {
    [FORMING] = {deepc_forming_mode_enter, deepc_forming_mode_step},
    [ZERO_CURRENT] = {deepc_zero_current_mode_enter, deepc_zero_current_mode_step},
    [RIDING_THROUGH] = {deepc_ride_through_mode_enter, deepc_ride_through_mode_step},
    [ON_MODEL] = {deepc_mode_enter, deepc_mode_step},
    [RECORDING] = {deepc_recording_mode_enter, deepc_recording_mode_step},
    [ON_PLL] = {deepc_pll_mode_enter, deepc_pll_mode_step},
};

/* Makes these powers, which the converter is giving, the reference. */
static void restart_from(deepc *core, deepc_real p, deepc_real q) {
  core->signals.reference[P] = p;
  core->signals.reference[Q] = q;
  deepc_limiter_restart(core);
  deepc_own_steps_restart(core);
}

/* Goes on from the inputs that the converter runs on, which give the present reference. */
void deepc_regulator_start(deepc *core, const deepc_real *inputs, const deepc_sample *sample) {
  deepc_regulator_stop(core);
  deepc_signals_start(core, inputs, sample);
  deepc_bus_add(core, sample);
  restart_from(core, core->references.reference[P], core->references.reference[Q]);
}

/* Forgets all that was observed, because the converter runs on by itself. */
void deepc_regulator_stop(deepc *core) {
  deepc_models_reset(&core->models);
  deepc_protection_reset(&core->protection);
  deepc_ride_through_disarm(core);
  core->references.droop_p = core->references.droop_q = 0;
  core->bus.was_live = core->bus.dead = false;
  if (core->bus.drive == DEEPC_DRIVE_FORMING) {
    core->bus.drive = DEEPC_DRIVE_BLOCKED;
    core->regulator.power = POWER_WITHHELD;
  }
  core->regulator.mover = DEEPC_NONE;
  core->regulator.model_share = 0;
  core->regulator.limit = DEEPC_LIMIT_NONE;
}

/* Adds the trips that nothing suspends, which come before a cause that was found already. */
static deepc_trip judge_always(deepc *core, deepc_trip found, deepc_real own_swing) {
  deepc_trip lasting = deepc_protection_check_always(core, own_swing);
  deepc_trip cause = lasting == DEEPC_NO_TRIP ? found : lasting;
  deepc_trip of_voltage = deepc_voltage_protection_check(core);
  return of_voltage == DEEPC_NO_TRIP ? cause : of_voltage;
}

/* Judges a period in which the unit made its own voltage, or waited on a dead bus. */
static void judge_own_bus(deepc *core) {
  deepc_ride_through_disarm(core);
  deepc_ride_through_update(core, 0, false);
  if (core->regulator.mover != FORMING) {
    deepc_protection_reset(&core->protection);
    deepc_voltage_protection_reset(&core->voltage_protection);
    return;
  }
  deepc_protection_observe(core);
  deepc_trip cause = judge_always(core, deepc_forming_mode_check(core), 0);
  if (cause != DEEPC_NO_TRIP) {
    deepc_regulator_trip(core, cause);
  }
}

static deepc_trip judge(deepc *core, deepc_real own_swing) {
  deepc_trip cause;
  if (rides_through(core)) {
    cause = deepc_ride_through_is_hunting(&core->ride_through) ? DEEPC_OSCILLATION : DEEPC_NO_TRIP;
  } else {
    deepc_protection_observe(core);
    cause = deepc_protection_check(core);
    /* A model that gives way on an output limit is at the current limit on purpose. */
    bool judged = core->moved_in == DEEPC_DEEPC && !deepc_models_limits_softened(&core->models);
    if (deepc_protection_is_pinned(core, judged)) {
      cause = DEEPC_MODEL_RAN_AWAY;
    }
  }
  return judge_always(core, cause, own_swing);
}

static void keep_fault_out_of_data(deepc *core) {
  end_recording(core, DEEPC_RECORDING_GRID_FAULT);
  if (core->ride_through.phase == DEEPC_RIDE_FAULT) {
    deepc_models_reset(&core->models);
  }
}

/* The PLL may hold on where the model could not. Otherwise the grid cannot take this power. */
void deepc_regulator_trip(deepc *core, deepc_trip cause) {
  if (!core->settings.trips.enabled || core->regulator.power == POWER_WITHHELD) {
    return;
  }
  bool model_moved = core->moved_in == DEEPC_DEEPC;
  bool of_voltage = cause == DEEPC_UNDERVOLTAGE || cause == DEEPC_OVERVOLTAGE;
  if (core->regulator.power == POWER_DELIVERED) {
    trip_again(core, cause);
  } else {
    trip(core, cause);
  }
  deepc_protection_reset(&core->protection);
  if (of_voltage || !model_moved || cause == DEEPC_SYNCHRONISM_LOST) {
    core->regulator.power = model_moved && !of_voltage ? POWER_RESYNCHRONISING : POWER_WITHHELD;
    deepc_ride_through_disarm(core);
  }
}

/* Gives the model and the experiment a period, whose sample may be lost. */
static void pass_on(deepc *core, bool sampled) {
  deepc_mode_observe(core, core->regulator.mover == ON_MODEL, sampled);
  if (core->recording.state == DEEPC_RECORDING_RUNNING && core->recording.begun) {
    deepc_recording_add(&core->recording, core->move, sampled ? core->signals.outputs : NULL,
                        core->signals.voltage.latest.d);
  }
}

/* Takes in the period just ended, and trips the unit if it must. */
void deepc_regulator_observe(deepc *core, const deepc_sample *sample) {
  const deepc_signals *signals = &core->signals;
  bool recorded = core->regulator.mover == RECORDING;
  bool was_active = rides_through(core);
  deepc_signals_add(core, sample, recorded, core->settings.half_cycle);
  deepc_bus_add(core, sample);
  if (core->regulator.mover == FORMING || is_on_dead_bus(core)) {
    pass_on(core, true);
    judge_own_bus(core);
    return;
  }
  if (!was_active) {
    deepc_own_steps_observe(core, recorded);
    deepc_limiter_observe(core, core->steps.of_p);
  }
  deepc_real own_swing = was_active ? 0 : deepc_own_steps_swing(core);
  bool may_arm = core->protection.locked && core->regulator.power == POWER_DELIVERED;
  deepc_ride_through_update(core, own_swing, may_arm);
  if (rides_through(core)) {
    keep_fault_out_of_data(core);
    if (!was_active) {
      deepc_limiter_undo_answer(core);
    }
  } else if (was_active) {
    deepc_protection_resume(core);
    deepc_real v = deepc_signals_likely_voltage(signals);
    restart_from(core, v * signals->steady[ID_REF], -v * signals->steady[IQ_REF]);
  }
  /* A test signal swings the voltage as it likes. */
  deepc_trip cause = judge(core, recorded ? 1 : own_swing);
  pass_on(core, true);
  if (cause != DEEPC_NO_TRIP) {
    deepc_regulator_trip(core, cause);
  }
}

/* Makes the move for a period whose sample was lost: the same currents, at the grid's speed. */
void deepc_regulator_coast(deepc *core) {
  pass_on(core, false);
  if (core->regulator.mover == FORMING) {
    return;
  }
  /* Held, a correction of the angle would go on turning the frame. */
  const deepc_real coasting[DEEPC_INPUTS] = {core->signals.steady[D_OMEGA], core->move[ID_REF],
                                             core->move[IQ_REF]};
  deepc_signals_send(core, coasting);
}

static void update_power(deepc *core) {
  deepc_regulator *regulator = &core->regulator;
  bool awaits_voltage = !core->bus.was_live && deepc_bus_readiness(core) == DEEPC_READINESS_READY;
  if (regulator->power == POWER_WITHHELD ? core->state != DEEPC_FALLBACK : awaits_voltage) {
    regulator->power = POWER_RESYNCHRONISING;
  }
  bool too_low =
      core->bus.drive == DEEPC_DRIVE_BLOCKED && core->signals.voltage.mean.magnitude < LIVE_VOLTAGE;
  bool followable = core->protection.locked && !awaits_voltage && !too_low;
  if (regulator->power == POWER_RESYNCHRONISING && (followable || core->state == DEEPC_FORMING)) {
    regulator->power = POWER_DELIVERED;
  }
}

static void advance_reference(deepc *core) {
  deepc_regulator *regulator = &core->regulator;
  deepc_real *wanted = core->references.reference;
  deepc_real goal[DEEPC_OUTPUTS];
  bool recording = core->state == DEEPC_COLLECTING;
  copy(core->signals.last_reference, core->signals.reference, DEEPC_OUTPUTS);
  update_power(core);
  if (core->state == DEEPC_FORMING) {
    core->references.droop_p = core->references.droop_q = 0;
    deepc_references_advance(core);
    core->signals.reference[P] = wanted[P];
    return;
  }
  if (regulator->power != POWER_DELIVERED) {
    wanted[P] = wanted[Q] = 0;
    restart_from(core, 0, 0);
    deepc_recording_mode_follow(core, false, goal);
    return;
  }
  if (!rides_through(core) && !recording) {
    deepc_droops_update(core);
  }
  deepc_references_advance(core);
  if (rides_through(core)) {
    deepc_ride_through_mode_lower_reference(core, clamp(wanted[P], core->settings.references.p));
    return;
  }
  deepc_recording_mode_follow(core, recording, goal);
  deepc_own_steps_ask(core, goal[P], goal[Q]);
  deepc_limiter_apply(core, goal[P], goal[Q], core->state == DEEPC_DEEPC);
}

/* The modes, in their order of right. */
static int pick_mode(const deepc *core, bool models_turn) {
  if (core->state == DEEPC_FORMING) {
    return FORMING;
  }
  if (core->regulator.power != POWER_DELIVERED) {
    return ZERO_CURRENT;
  }
  if (rides_through(core)) {
    return RIDING_THROUGH;
  }
  if (models_turn) {
    return ON_MODEL;
  }
  return core->state == DEEPC_COLLECTING ? RECORDING : ON_PLL;
}

static void end_finished_mode(deepc *core) {
  if (core->state == DEEPC_FORMING && core->regulator.mover == FORMING &&
      deepc_forming_mode_has_left(core)) {
    deepc_real v = deepc_signals_likely_voltage(&core->signals);
    deepc_real *reference = core->references.reference;
    reference[P] = v * core->signals.steady[ID_REF];
    reference[Q] = -v * core->signals.steady[IQ_REF];
    core->references.eased_step = HANDED_Q_RATE * core->period;
    restart_from(core, reference[P], reference[Q]);
    core->state = core->after_forming;
  }
  if (core->state == DEEPC_COLLECTING && core->recording.state != DEEPC_RECORDING_RUNNING) {
    core->state = DEEPC_PLL;
  }
}

/* Makes the coming period's move. */
void deepc_regulator_choose_move(deepc *core) {
  deepc_regulator *regulator = &core->regulator;
  end_finished_mode(core);
  advance_reference(core);
  bool models_turn = core->state == DEEPC_DEEPC && !rides_through(core);
  bool planned = deepc_models_plan(core, models_turn);
  deepc_trip loss = deepc_models_loss(&core->models);
  if (core->state == DEEPC_DEEPC && !planned && loss != DEEPC_NO_TRIP) {
    trip(core, loss);
  }
  int next = pick_mode(core, models_turn && planned);
  if (next != regulator->mover) {
    MODES[next].enter(core);
    regulator->mover = next;
  }
  bool limited = MODES[next].step(core);
  int held = next == FORMING ? core->forming.limit : core->limiter.limit;
  regulator->limit = limited && held == DEEPC_LIMIT_NONE ? DEEPC_LIMIT_PLANNED : held;
  deepc_bus_choose_drive(core, next == FORMING, regulator->power == POWER_DELIVERED);
  regulator->model_share = next == ON_MODEL ? core->on_model.share : 0;
  core->moved_in = core->state;
  core->recording.begun = core->state == DEEPC_COLLECTING;
}
