/* The control cycle: judge the period just ended, and have the next move made by ride-through, the
 * model, the experiment or the PLL, in that order of right. Whatever fails on the way, the PLL
 * makes the move of that same period: ControlCycle.java, Handover.java and Regulator.java. */
#include "common.h"
#include "conventional.h"
#include "models.h"
#include "protection.h"
#include "recording.h"
#include "references.h"
#include "ride_through.h"
#include "runaway.h"
#include "status.h"

#define IDLE_CURRENT REAL(0.05)
#define IMPLAUSIBLE 10
#define FOUND_FREQUENCY_PERIODS 8
#define FEWEST_UNWINDING_PERIODS 5
#define MOST_UNWINDING_PERIODS 100

static void end_recording(deepc *core, deepc_recording_state how) {
  if (core->recording.state == DEEPC_RECORDING_RUNNING) {
    core->recording.state = (int)how;
  }
}

static void trip_again(deepc *core, deepc_trip cause) {
  end_recording(core, DEEPC_RECORDING_TRIPPED);
  core->state = DEEPC_FALLBACK;
  core->last_trip = (int)cause;
  core->trips++;
}

/* Latches a trip. The first cause stays. */
static void trip(deepc *core, deepc_trip cause) {
  if (core->state != DEEPC_FALLBACK && core->state != DEEPC_OFFLINE) {
    trip_again(core, cause);
  }
}

static void forget_observations(deepc *core) {
  deepc_models_reset(&core->models);
  deepc_protection_reset(&core->protection);
  deepc_ride_through_disarm(core);
  core->voltage.count = 0;
  core->references.droop_p = core->references.droop_q = 0;
  core->limited = false;
}

/* Gives the model and the experiment a period; `outputs` is NULL if they were lost. */
static void pass_on(deepc *core, const deepc_real *outputs) {
  deepc_models_observe(&core->models, core->move, outputs);
  if (core->recording.state == DEEPC_RECORDING_RUNNING && core->recording.excited) {
    deepc_recording_add(&core->recording, core->move, outputs);
  }
}

static void leave(deepc *core, int charge) {
  core->charge = charge;
  core->references.written = false;
  core->handover.following = false;
  forget_observations(core);
}

static void lose_sample(deepc *core, bool late) {
  bool bridged = !lasts(&core->lost_samples, true, core->settings.trips.missed_samples) && late;
  if (core->charge == CONTROLLING && bridged) {
    pass_on(core, NULL);
    /* Held, a correction of the angle would go on turning the frame. */
    const deepc_real wanted[DEEPC_INPUTS] = {core->pll.frequency, core->move[ID_REF],
                                             core->move[IQ_REF]};
    deepc_limit_move(core, wanted);
  } else if (core->charge == CONTROLLING) {
    trip(core, late ? DEEPC_SAMPLES_MISSED : DEEPC_BAD_QUALITY);
    leave(core, LEFT);
  } else if (!bridged) {
    core->charge = core->charge == UNWINDING ? HANDED_BACK : core->charge;
    core->handover.following = false;
  } else if (core->charge == UNWINDING) {
    deepc_limit_move(core, core->handover.found);
  }
}

/* Follows a converter that runs by itself, and goes on from there unless it has been handed back.
 */
static void approach(deepc *core, const deepc_sample *sample) {
  const deepc_real *outputs = sample->outputs;
  const deepc_real guessed[DEEPC_INPUTS] = {core->frequency.offset, outputs[P], -outputs[Q]};
  const deepc_real *inputs = all_below(sample->inputs, IMPLAUSIBLE) ? sample->inputs : guessed;
  deepc_real *found = core->handover.found;
  found[D_OMEGA] = core->handover.following ? found[D_OMEGA] : inputs[D_OMEGA];
  low_pass(&found[D_OMEGA], inputs[D_OMEGA], FOUND_FREQUENCY_PERIODS);
  found[ID_REF] = inputs[ID_REF];
  found[IQ_REF] = inputs[IQ_REF];
  core->handover.following = true;
  bool idle = real_abs(found[ID_REF]) + real_abs(found[IQ_REF]) < IDLE_CURRENT;
  deepc_references_adopt(core, outputs, idle);
  if (core->charge == HANDED_BACK && core->state == DEEPC_FALLBACK) {
    return;
  }
  deepc_real *reference = core->references.reference;
  reference[P] = idle ? 0 : outputs[P];
  reference[Q] = idle ? 0 : outputs[Q];
  copy(core->move, found, DEEPC_INPUTS);
  deepc_frequency_start(core, found[D_OMEGA]);
  deepc_pll_follow(core, found, reference, reference);
  forget_observations(core);
  core->runaway = (deepc_runaway){{0, 0}, {0, 0}, 0};
  core->charge = CONTROLLING;
  core->state = core->state == DEEPC_OFFLINE ? DEEPC_PLL : core->state;
}

/* The PLL would run away too, so this trip alone hands the converter back, without that current. */
static void watch_for_runaway(deepc *core, const deepc_real *outputs) {
  deepc_trip cause = deepc_runaway_check(core, outputs);
  if (cause != DEEPC_NO_TRIP && core->settings.trips.enabled) {
    trip_again(core, cause);
    leave(core, UNWINDING);
    deepc_real *found = core->handover.found;
    copy(found, core->move, DEEPC_INPUTS);
    found[D_OMEGA] = core->frequency.offset;
    found[cause == DEEPC_P_RAN_AWAY ? ID_REF : IQ_REF] = 0;
    core->handover.unwinding = 0;
  }
}

static void unwind(deepc *core, const deepc_real *outputs) {
  const deepc_real *found = core->handover.found;
  bool settled = core->move[ID_REF] == found[ID_REF] && core->move[IQ_REF] == found[IQ_REF];
  if (++core->handover.unwinding > (settled ? FEWEST_UNWINDING_PERIODS : MOST_UNWINDING_PERIODS)) {
    core->charge = HANDED_BACK;
    return;
  }
  const deepc_real wanted[DEEPC_INPUTS] = {
      found[D_OMEGA] + core->settings.gains.pll_kp * outputs[VQ], found[ID_REF], found[IQ_REF]};
  deepc_limit_move(core, wanted);
}

/* The PLL may hold on where the model could not. Otherwise the grid cannot take this power. */
static void stop_current(deepc *core, deepc_trip cause) {
  const deepc_real none[DEEPC_INPUTS] = {0, 0, 0};
  bool pll_may_hold = cause == DEEPC_SYNCHRONISM_LOST && core->moved_in == DEEPC_DEEPC;
  core->power = pll_may_hold ? POWER_RESYNCHRONISING : POWER_WITHHELD;
  copy(core->references.reference, none, DEEPC_OUTPUTS);
  deepc_frequency_start(core, 0);
  deepc_pll_follow(core, none, none, none);
  deepc_protection_reset(&core->protection);
  deepc_ride_through_disarm(core);
}

static void observe(deepc *core, const deepc_sample *sample) {
  deepc_voltage_add(core, sample->vd, sample->outputs[VQ]);
  deepc_ride_through_update(core, core->protection.locked && core->power == POWER_DELIVERED);
  deepc_trip cause;
  if (rides_through(core)) {
    end_recording(core, DEEPC_RECORDING_GRID_FAULT);
    if (core->ride_through.phase == DEEPC_RIDE_FAULT) {
      deepc_models_reset(&core->models);
    }
    cause = deepc_ride_through_check(core);
  } else {
    cause = deepc_protection_check(core, sample->outputs);
  }
  pass_on(core, sample->outputs);
  if (cause != DEEPC_NO_TRIP && core->settings.trips.enabled) {
    trip(core, cause);
    if (cause == DEEPC_SYNCHRONISM_LOST || cause == DEEPC_UNDERVOLTAGE ||
        cause == DEEPC_OVERVOLTAGE) {
      stop_current(core, cause);
    }
  }
}

static void advance_reference(deepc *core) {
  if (core->power == POWER_WITHHELD && core->state != DEEPC_FALLBACK) {
    core->power = POWER_RESYNCHRONISING;
  }
  if (core->power == POWER_RESYNCHRONISING && core->protection.locked) {
    core->power = POWER_DELIVERED;
  }
  if (core->power == POWER_DELIVERED) {
    deepc_references_advance(core);
  } else {
    core->references.reference[P] = core->references.reference[Q] = 0;
  }
}

static void regulate(deepc *core, const deepc_real *allowed, const deepc_real *outputs) {
  deepc_real wanted[DEEPC_INPUTS];
  if (core->power == POWER_DELIVERED) {
    const deepc_real *reference = core->references.reference;
    deepc_pll_regulate(core, allowed, outputs, wanted);
    core->limited =
        deepc_limit_move(core, wanted) || allowed[P] != reference[P] || allowed[Q] != reference[Q];
    deepc_pll_sent(core, wanted);
  } else {
    /* Out of step, P and Q say nothing about which way the currents should go. */
    deepc_pll_hold(core, outputs, wanted);
    wanted[ID_REF] = wanted[IQ_REF] = 0;
    core->limited = deepc_limit_move(core, wanted);
    deepc_pll_sent(core, core->move);
  }
  deepc_frequency_add(core, core->move[D_OMEGA]);
}

static void choose_move(deepc *core, const deepc_real *outputs) {
  if (core->state == DEEPC_COLLECTING && core->recording.state != DEEPC_RECORDING_RUNNING) {
    core->state = DEEPC_PLL;
  }
  if (core->state != DEEPC_COLLECTING) {
    advance_reference(core);
  }
  const deepc_real *reference = core->references.reference;
  const deepc_real allowed[DEEPC_OUTPUTS] = {0, clamp(reference[P], core->settings.references.p),
                                             clamp(reference[Q], core->settings.references.q)};
  bool models_turn = core->state == DEEPC_DEEPC && !rides_through(core);
  bool planned = deepc_models_plan(core, models_turn);
  deepc_trip loss = deepc_models_loss(&core->models);
  if (core->state == DEEPC_DEEPC && !planned && loss != DEEPC_NO_TRIP) {
    trip(core, loss);
  }
  deepc_real wanted[DEEPC_INPUTS];
  if (rides_through(core)) {
    deepc_ride_through_move(core, allowed, wanted);
    deepc_limit_move(core, wanted);
    core->limited = false;
    deepc_pll_follow(core, core->move, allowed, outputs);
  } else if (models_turn && planned) {
    core->limited = deepc_limit_move(core, core->models.move) ||
                    deepc_models_active_constraints(&core->models) > 0;
    deepc_frequency_add(core, core->move[D_OMEGA]);
    deepc_pll_follow(core, core->move, allowed, outputs);
  } else if (core->state == DEEPC_COLLECTING) {
    deepc_pll_hold(core, outputs, wanted);
    deepc_frequency_add(core, core->pll.frequency);
    deepc_recording_excite(&core->recording, wanted);
    core->limited = deepc_limit_move(core, wanted);
  } else {
    regulate(core, allowed, outputs);
  }
  core->moved_in = core->state;
}

static void use_sample(deepc *core, const deepc_sample *sample) {
  core->lost_samples = 0;
  if (core->charge == CONTROLLING) {
    observe(core, sample);
    watch_for_runaway(core, sample->outputs);
  }
  if (core->charge == UNWINDING) {
    unwind(core, sample->outputs);
  }
  if (!gives_moves(core)) {
    approach(core, sample);
  }
  if (core->charge == CONTROLLING) {
    choose_move(core, sample->outputs);
  }
}

bool deepc_step(deepc *core, const deepc_sample *sample, deepc_real move[DEEPC_INPUTS]) {
  core->health.cycles++;
  if (core->has_law) {
    deepc_references_age(core);
    bool lost = sample->late || !all_below(sample->outputs, IMPLAUSIBLE) ||
                real_abs(sample->vd) >= IMPLAUSIBLE;
    if (lost) {
      lose_sample(core, sample->late);
    } else {
      use_sample(core, sample);
    }
    core->moved_in = core->charge == CONTROLLING ? core->moved_in : core->state;
    deepc_health_add(core, lost);
  }
  copy(move, core->move, DEEPC_INPUTS);
  return gives_moves(core);
}
