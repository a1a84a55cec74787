/* What an operator sees: CycleHealth.java, and `status` in LocalLoop.java and DeviceCycle.java. */
#include "status.h"
#include "bus_watch.h"
#include "common.h"
#include "forming_mode.h"
#include "models.h"
#include "references.h"

#define LIMIT_HELD_SECONDS 2

void deepc_health_add(deepc *core, bool lost) {
  deepc_health *health = &core->health;
  health->missed_samples += lost && core->state != DEEPC_OFFLINE;
  if (health->trips != core->trips) {
    health->trips = core->trips;
    health->trip_cycle = health->cycles;
  }
  if (health->faults != core->ride_through.faults) {
    health->faults = core->ride_through.faults;
    health->fault_cycle = health->cycles;
  }
  /* A move that bridges a lost sample says nothing about the limits. */
  if (!lost || core->charge != CONTROLLING) {
    int32_t periods = (int32_t)(LIMIT_HELD_SECONDS / core->period + REAL(0.5));
    int limit = core->regulator.limit;
    /* Noise lets a limit go for a moment now and then. */
    bool freed = lasts(&health->unlimited, limit == DEEPC_LIMIT_NONE, periods / 20);
    health->limit_held = lasts(&health->limited, !freed, periods);
    /* Two limits may take turns, and an alarm's text should not flicker. */
    bool replaced = lasts(&health->other_limit, limit != health->limit, periods / 4);
    bool kept = health->limit_held && (!replaced || limit == DEEPC_LIMIT_NONE);
    health->limit = kept ? health->limit : limit;
  }
}

deepc_drive deepc_read_drive(const deepc *core, deepc_real *v_ref) {
  *v_ref = core->bus.drive == DEEPC_DRIVE_FORMING ? deepc_forming_mode_v_ref(core) : 0;
  return (deepc_drive)core->bus.drive;
}

/* The core has no clock, so it leaves the overruns and the computing time at 0 for the link. */
void deepc_read_status(const deepc *core, deepc_status *status) {
  const deepc_models *models = &core->models;
  const deepc_health *health = &core->health;
  const deepc_planner *planner =
      models->planning ? &models->slots[models->active].controller.planner : NULL;
  *status = (deepc_status){
      .state = (deepc_state)core->state,
      .locked = is_locked(core),
      .sampled = has_samples(core),
      .v0 = core->references.v0,
      .setpoints_expired = core->references.expired,
      .power_withheld = core->regulator.power == POWER_WITHHELD,
      .grid_unfit = is_grid_unfit(core),
      .limit = (deepc_limit)health->limit,
      .planning = models->planning,
      .prediction_error = models->planning ? models->mean_error : REAL(NAN),
      .active_constraints = deepc_models_active_constraints(models),
      .limits_softened = deepc_models_limits_softened(models),
      .share = models->planning ? core->regulator.model_share : 0,
      .trips = core->trips,
      .trip_cycle = core->trips > 0 ? health->trip_cycle : DEEPC_NONE,
      .last_trip = (deepc_trip)core->last_trip,
      .ride_phase = (deepc_ride_phase)core->ride_through.phase,
      .ride_throughs = core->ride_through.faults,
      .fault_cycle = core->ride_through.faults > 0 ? health->fault_cycle : DEEPC_NONE,
      .readiness = deepc_bus_readiness(core),
      .blocked = core->bus.drive == DEEPC_DRIVE_BLOCKED,
      .dead_bus = is_on_dead_bus(core),
      .grid_reactance = deepc_forming_mode_reactance(core),
      .cycles = health->cycles,
      .missed_samples = health->missed_samples,
      .limit_held = health->limit_held,
      .law = core->law,
      .swapping = models->candidate != DEEPC_NONE,
      .recordings = (int32_t)(core->recording.count & INT32_MAX),
      .recording = (deepc_recording_state)core->recording.state,
      .seed = (int64_t)core->recording.excitation.seed,
      .rows = core->recording.rows,
      .rows_wanted = core->recording.excitation.rows,
      .moved_in = (deepc_state)core->moved_in,
      .in_charge = gives_moves(core),
      .riding_through = rides_through(core),
      .iterations = planner ? planner->iterations : 0,
      .limited = core->regulator.limit != DEEPC_LIMIT_NONE,
  };
  deepc_setpoints(core, &status->p0, &status->q0);
  copy(status->reference, core->references.reference, DEEPC_OUTPUTS);
  for (int input = 0; input < DEEPC_INPUTS; input++) {
    status->planned[input] = models->planning ? models->move[input] : REAL(NAN);
  }
}
