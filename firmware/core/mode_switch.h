/* Trips, and their end to a recording: ModeSwitch.java. */
#ifndef DEEPC_MODE_SWITCH_H
#define DEEPC_MODE_SWITCH_H

#include "deepc.h"

static inline void end_recording(deepc *core, deepc_recording_state how) {
  if (core->recording.state == DEEPC_RECORDING_RUNNING) {
    core->recording.state = (int)how;
  }
}

/* Latches a trip whose cause has to be seen, even over an earlier one. */
static inline void trip_again(deepc *core, deepc_trip cause) {
  end_recording(core, DEEPC_RECORDING_TRIPPED);
  core->state = DEEPC_FALLBACK;
  core->last_trip = (int)cause;
  core->trips++;
}

/* Latches a trip. The first cause stays. */
static inline void trip(deepc *core, deepc_trip cause) {
  if (core->state != DEEPC_FALLBACK && core->state != DEEPC_OFFLINE) {
    trip_again(core, cause);
  }
}

#endif
