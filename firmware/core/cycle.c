/* The control cycle: judge the period just ended, and have the regulator make the next move.
 * Without usable samples, and after a runaway, the converter is left to its own PLL:
 * ControlCycle.java and Handover.java. */
#include "common.h"
#include "mode_switch.h"
#include "move_limiter.h"
#include "references.h"
#include "regulator.h"
#include "runaway.h"
#include "status.h"

#define IDLE_CURRENT REAL(0.05)
#define IMPLAUSIBLE 10
#define FOUND_FREQUENCY_PERIODS 8
#define FEWEST_UNWINDING_PERIODS 5
#define MOST_UNWINDING_PERIODS 100

static void leave(deepc *core, int charge) {
  core->charge = charge;
  core->references.written = false;
  core->handover.following = false;
  deepc_regulator_stop(core);
}

static void lose_sample(deepc *core, bool late) {
  bool bridged = !lasts(&core->lost_samples, true, core->settings.trips.missed_samples) && late;
  if (core->charge == CONTROLLING && bridged) {
    deepc_regulator_coast(core);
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
  const deepc_real guessed[DEEPC_INPUTS] = {core->signals.frequency.offset, outputs[P],
                                            -outputs[Q]};
  const deepc_real *inputs = all_below(sample->inputs, IMPLAUSIBLE) ? sample->inputs : guessed;
  deepc_real *found = core->handover.found;
  found[D_OMEGA] = core->handover.following ? found[D_OMEGA] : inputs[D_OMEGA];
  low_pass(&found[D_OMEGA], inputs[D_OMEGA], REAL(1) / FOUND_FREQUENCY_PERIODS);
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
  deepc_regulator_start(core, found, sample);
  deepc_runaway_reset(&core->runaway);
  core->charge = CONTROLLING;
  core->state = core->state == DEEPC_OFFLINE ? DEEPC_PLL : core->state;
}

static void watch_for_runaway(deepc *core, const deepc_real *outputs) {
  deepc_trip cause = deepc_runaway_check(core, outputs);
  if (cause == DEEPC_SYNCHRONISM_LOST) {
    deepc_regulator_trip(core, cause);
  } else if (cause != DEEPC_NO_TRIP && core->settings.trips.enabled) {
    /* The PLL would run away too, so this trip alone hands the converter back, without current. */
    trip_again(core, cause);
    leave(core, UNWINDING);
    deepc_real *found = core->handover.found;
    found[D_OMEGA] = core->signals.frequency.offset;
    found[ID_REF] = found[IQ_REF] = 0;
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

static void use_sample(deepc *core, const deepc_sample *sample) {
  core->lost_samples = 0;
  if (core->charge == CONTROLLING) {
    deepc_regulator_observe(core, sample);
    watch_for_runaway(core, sample->outputs);
  }
  if (core->charge == UNWINDING) {
    unwind(core, sample->outputs);
  }
  if (!gives_moves(core)) {
    approach(core, sample);
  }
  if (core->charge == CONTROLLING) {
    deepc_regulator_choose_move(core);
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
