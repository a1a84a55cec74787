/* What an operator can ask and see: Commands.java. */
#include <string.h>

#include "cycle.h"

void deepc_init(deepc *core, uint32_t period_nanos) {
  memset(core, 0, sizeof *core);
  core->settings.period_nanos = period_nanos > INT32_MAX ? INT32_MAX : (int32_t)period_nanos;
  core->models.active = core->models.candidate = DEEPC_NONE;
  core->voltage.mean.magnitude = REAL(NAN);
}

static deepc_result unless(bool allowed, deepc_result obstacle) {
  return allowed ? DEEPC_OK : obstacle;
}

static deepc_result unless_on_locked_pll(const deepc *core) {
  if (core->state != DEEPC_PLL) {
    return DEEPC_WRONG_STATE;
  }
  return rides_through(core) ? DEEPC_GRID_FAULT : unless(core->protection.locked, DEEPC_NOT_LOCKED);
}

static deepc_result obstacle_to_model(const deepc *core) {
  if (!core->models.planning) {
    return DEEPC_NO_MODEL;
  }
  return unless(!core->settings.trips.enabled ||
                    core->models.mean_error <= core->settings.trips.prediction_error,
                DEEPC_MODEL_MISPREDICTS);
}

deepc_result deepc_allows(const deepc *core, deepc_command command) {
  deepc_result on_locked_pll = unless_on_locked_pll(core);
  switch (command) {
    case DEEPC_ARM_EXCITATION:
      return on_locked_pll != DEEPC_OK
                 ? on_locked_pll
                 : unless(core->settings.excitation.rows <= DEEPC_MAX_ROWS, DEEPC_TOO_MANY_ROWS);
    case DEEPC_ABORT_EXCITATION:
      return unless(core->state == DEEPC_COLLECTING, DEEPC_WRONG_STATE);
    case DEEPC_SWITCH_TO_DEEPC:
      return on_locked_pll != DEEPC_OK ? on_locked_pll : obstacle_to_model(core);
    case DEEPC_SWITCH_TO_PLL:
      return unless(core->state == DEEPC_DEEPC || core->state == DEEPC_COLLECTING,
                    DEEPC_WRONG_STATE);
    case DEEPC_RESET_FAULT:
      return core->state == DEEPC_FALLBACK
                 ? unless(core->charge == CONTROLLING || core->handover.following, DEEPC_NO_SAMPLES)
                 : DEEPC_WRONG_STATE;
  }
  return DEEPC_OUT_OF_RANGE;
}

deepc_result deepc_execute(deepc *core, deepc_command command) {
  deepc_result result = deepc_allows(core, command);
  if (result != DEEPC_OK) {
    return result;
  }
  if (core->recording.state == DEEPC_RECORDING_RUNNING) {
    core->recording.state = DEEPC_RECORDING_ABORTED;
  }
  if (command == DEEPC_ARM_EXCITATION) {
    deepc_recording_arm(&core->recording, &core->settings.excitation);
    core->state = DEEPC_COLLECTING;
  } else if (core->charge == HANDED_BACK) {
    core->charge = LEFT;
    core->state = DEEPC_OFFLINE;
  } else {
    core->state = command == DEEPC_SWITCH_TO_DEEPC ? DEEPC_DEEPC : DEEPC_PLL;
  }
  return DEEPC_OK;
}

void deepc_read_status(const deepc *core, deepc_status *status) {
  const deepc_models *models = &core->models;
  *status = (deepc_status){
      .state = (deepc_state)core->state,
      .moved_in = (deepc_state)core->moved_in,
      .in_charge = gives_moves(core),
      .locked = core->protection.locked,
      .power_withheld = core->power == POWER_WITHHELD,
      .riding_through = rides_through(core),
      .ride_phase = (deepc_ride_phase)core->ride_through.phase,
      .ride_throughs = core->ride_through.faults,
      .setpoints_expired = core->references.expired,
      .cycles = core->cycles,
      .trips = core->trips,
      .last_trip = (deepc_trip)core->last_trip,
      .law = core->law,
      .swapping = models->candidate != DEEPC_NONE,
      .planning = models->planning,
      .prediction_error = models->planning ? models->mean_error : REAL(NAN),
      .active_constraints = deepc_models_active_constraints(models),
      .iterations =
          models->planning ? models->slots[models->active].controller.planner.iterations : 0,
      .limited = core->limited,
      .recording = (deepc_recording_state)core->recording.state,
      .recordings = core->recording.count,
      .seed = (int64_t)core->recording.excitation.seed,
      .rows = core->recording.rows,
      .rows_wanted = core->recording.excitation.rows,
  };
  deepc_setpoints(core, &status->p0, &status->q0);
  copy(status->reference, core->references.reference, DEEPC_OUTPUTS);
  for (int input = 0; input < DEEPC_INPUTS; input++) {
    status->planned[input] = models->planning ? models->move[input] : REAL(NAN);
  }
}

const char *deepc_explain(deepc_result result) {
  switch (result) {
    case DEEPC_OK:
      return "Accepted.";
    case DEEPC_WRONG_STATE:
      return "That is not possible in this state.";
    case DEEPC_NOT_LOCKED:
      return "The PLL is not locked to the grid yet.";
    case DEEPC_NO_SAMPLES:
      return "There are no usable samples.";
    case DEEPC_NO_MODEL:
      return "No model is ready.";
    case DEEPC_MODEL_MISPREDICTS:
      return "The model's prediction error would trip the unit. Record and build again.";
    case DEEPC_OUT_OF_RANGE:
      return "A value is out of range.";
    case DEEPC_LAW_BUSY:
      return "The last law's model is still being swapped in. Try again.";
    case DEEPC_LAW_NOT_A_LAW:
      return "That is not a DeePC law.";
    case DEEPC_LAW_NEWER:
      return "The law has a newer format than this firmware reads.";
    case DEEPC_LAW_TRUNCATED:
      return "The law is truncated.";
    case DEEPC_LAW_DAMAGED:
      return "The law is damaged: its size or checksum does not match.";
    case DEEPC_LAW_OVERSIZED:
      return "The law is larger than this firmware was compiled for. Lower tIni, horizon or "
             "solverWork.";
    case DEEPC_LAW_INVALID:
      return "The law holds a value that is out of range.";
    case DEEPC_LAW_UNSUPPORTED:
      return "The law's limits are not those of a converter.";
    case DEEPC_LAW_WRONG_PERIOD:
      return "The law is for another control period.";
    case DEEPC_LAW_FAILS_TEST:
      return "This processor does not repeat the law's test vectors.";
    case DEEPC_GRID_FAULT:
      return "A grid fault is being ridden through.";
    case DEEPC_TOO_MANY_ROWS:
      return "The recording needs more rows than this firmware has room for. Lower "
             "excitation.rows.";
  }
  return "Unknown result.";
}
