/* The core and one law as an FMI 2.0 co-simulation FMU. This is the only file to compile: it
 * includes the core, whose names stay private. `deepc fmu` writes fmu_law.h. */
#define DEEPC_DOUBLE
#define DEEPC_API static inline
#include "fmu_law.h"

#include <stdio.h>
#include <stdlib.h>

#include "blocks.c"
#include "bridge_watch.c"
#include "bus_watch.c"
#include "commands.c"
#include "controller.c"
#include "current_guard.c"
#include "current_meter.c"
#include "cycle.c"
#include "damping.c"
#include "deepc_admittance.c"
#include "deepc_mode.c"
#include "estimator.c"
#include "forming_mode.c"
#include "forming_watch.c"
#include "frequency_meter.c"
#include "grid_probe.c"
#include "law.c"
#include "law_values.c"
#include "ldl.c"
#include "models.c"
#include "move_limiter.c"
#include "own_steps.c"
#include "planner.c"
#include "pll.c"
#include "pll_mode.c"
#include "power_limiter.c"
#include "protection.c"
#include "qp.c"
#include "reactance_meter.c"
#include "recording.c"
#include "recording_mode.c"
#include "references.c"
#include "regulator.c"
#include "results.c"
#include "ride_through.c"
#include "ride_through_mode.c"
#include "ringing_meter.c"
#include "runaway.c"
#include "search.c"
#include "signals.c"
#include "status.c"
#include "swing_fit.c"
#include "time_scale.c"
#include "voltage_meter.c"
#include "voltage_protection.c"
#include "zero_current_mode.c"

#ifdef DEEPC_WITHOUT_FMI_HEADERS
#include "fmi2_types.h"
#else
#ifndef FMI2_OVERRIDE_FUNCTION_PREFIX
#define FMI2_FUNCTION_PREFIX DeePC_
#endif
#include <fmi2Functions.h>
#endif

/* The value references of modelDescription.xml. */
enum {
  IN_VQ,
  IN_P,
  IN_Q,
  IN_VD,
  IN_P0,
  IN_Q0,
  IN_ENGAGE,
  OUT_MOVE,
  OUT_STATE = OUT_MOVE + DEEPC_INPUTS,
  IN_V0,
  IN_FORM,
  OUT_FORMING,
  OUT_V_REF,
  OUT_BLOCKED,
  VALUES
};

/* A sampling instant this near to a step's end, in periods, belongs to the next step. */
#define TIME_TOLERANCE 1e-3
#define MOST_PERIODS_IN_A_STEP 1e6

typedef enum { INSTANTIATED, INITIALISING, STEPPING, TERMINATED } fmu_phase;

/* The log categories of modelDescription.xml. */
enum { LOG_EVENTS, LOG_WARNINGS, LOG_ERRORS, CATEGORIES };
static const char *const CATEGORY_NAMES[] = {"logEvents", "logStatusWarning", "logStatusError"};

/* All that changes. It holds no pointers, so a copy of it is a saved state. */
typedef struct {
  fmu_phase phase;
  fmi2Real time, stop;
  deepc core;
  fmi2Real values[VALUES];
  fmi2Real start, periods;
  bool started, engaged, formed, warned_of_forming, warned_of_step, warned_of_setpoints;
} fmu_state;

typedef struct {
  fmu_state state;
  fmi2CallbackLogger logger;
  fmi2ComponentEnvironment environment;
  bool logs[CATEGORIES];
  char name[];
} instance;

static fmi2Status report(const instance *fmu, fmi2Status status, const char *message) {
  int category = status == fmi2OK ? LOG_EVENTS : status == fmi2Warning ? LOG_WARNINGS : LOG_ERRORS;
  if (fmu && fmu->logger && fmu->logs[category]) {
    fmu->logger(fmu->environment, fmu->name, status, CATEGORY_NAMES[category], "%s", message);
  }
  return status;
}

/* A warning is only logged, because PyFMI ends a simulation at any status but fmi2OK. */
static void warn_once(const instance *fmu, bool *warned, const char *message) {
  if (!*warned) {
    report(fmu, fmi2Warning, message);
  }
  *warned = true;
}

fmi2Status fmi2Reset(fmi2Component c) {
  instance *fmu = c;
  memset(&fmu->state, 0, sizeof fmu->state);
  fmu->state.values[IN_VD] = fmu->state.values[IN_V0] = 1;
  fmu->state.values[OUT_STATE] = DEEPC_PLL;
  deepc_init(&fmu->state.core, 0);
  deepc_set_can_form(&fmu->state.core, true);
  deepc_result result = deepc_law_load(&fmu->state.core, deepc_law, sizeof deepc_law);
  return result == DEEPC_OK ? fmi2OK : report(fmu, fmi2Error, deepc_explain(result));
}

fmi2Component fmi2Instantiate(fmi2String name, fmi2Type type, fmi2String guid, fmi2String resources,
                              const fmi2CallbackFunctions *functions, fmi2Boolean visible,
                              fmi2Boolean logging) {
  (void)resources, (void)visible;
  size_t length = name ? strlen(name) : 0;
  instance *fmu = calloc(1, sizeof *fmu + length + 1);
  if (!fmu) {
    return NULL;
  }
  memcpy(fmu->name, name ? name : "", length);
  fmu->logger = functions ? functions->logger : NULL;
  fmu->environment = functions ? functions->componentEnvironment : NULL;
  fmu->logs[LOG_EVENTS] = logging;
  fmu->logs[LOG_WARNINGS] = fmu->logs[LOG_ERRORS] = true;
  bool matches = type == fmi2CoSimulation && guid && strcmp(guid, DEEPC_FMU_GUID) == 0;
  fmi2Status status =
      matches
          ? fmi2Reset(fmu)
          : report(fmu, fmi2Error, "This is a co-simulation FMU with the GUID " DEEPC_FMU_GUID ".");
  if (status != fmi2OK) {
    free(fmu);
    return NULL;
  }
  return fmu;
}

void fmi2FreeInstance(fmi2Component c) { free(c); }

fmi2Status fmi2SetDebugLogging(fmi2Component c, fmi2Boolean on, size_t count,
                               const fmi2String categories[]) {
  instance *fmu = c;
  size_t known = 0;
  for (int category = 0; category < CATEGORIES; category++) {
    bool meant = count == 0;
    for (size_t i = 0; i < count; i++) {
      bool named = categories[i] && strcmp(categories[i], CATEGORY_NAMES[category]) == 0;
      meant |= named;
      known += named;
    }
    fmu->logs[category] = meant ? on : fmu->logs[category];
  }
  return known == count ? fmi2OK : report(fmu, fmi2Error, "There is no such log category.");
}

static fmi2Status advance(instance *fmu, fmu_phase from, fmu_phase to) {
  if (fmu->state.phase != from) {
    return report(fmu, fmi2Error,
                  "The order of calls is: set up, enter and exit initialisation, step, terminate.");
  }
  fmu->state.phase = to;
  return fmi2OK;
}

fmi2Status fmi2SetupExperiment(fmi2Component c, fmi2Boolean has_tolerance, fmi2Real tolerance,
                               fmi2Real start, fmi2Boolean has_stop, fmi2Real stop) {
  (void)has_tolerance, (void)tolerance;
  instance *fmu = c;
  if (!isfinite(start) || (has_stop && !(stop >= start))) {
    return report(fmu, fmi2Error, "The start time must be finite, and not after the stop time.");
  }
  fmi2Status status = advance(fmu, INSTANTIATED, INSTANTIATED);
  if (status == fmi2OK) {
    fmu->state.started = true;
    fmu->state.start = fmu->state.time = start;
    fmu->state.stop = has_stop ? stop : INFINITY;
  }
  return status;
}

fmi2Status fmi2EnterInitializationMode(fmi2Component c) {
  return advance(c, INSTANTIATED, INITIALISING);
}

fmi2Status fmi2ExitInitializationMode(fmi2Component c) {
  return advance(c, INITIALISING, STEPPING);
}

fmi2Status fmi2Terminate(fmi2Component c) { return advance(c, STEPPING, TERMINATED); }

/* Like an operator, it asks until a command is allowed. A change of either input resets a trip. */
static void follow_commands(instance *fmu) {
  fmu_state *state = &fmu->state;
  bool engage = state->values[IN_ENGAGE] > 0.5;
  bool form = state->values[IN_FORM] > 0.5;
  if (engage != state->engaged || form != state->formed) {
    deepc_execute(&state->core, DEEPC_RESET_FAULT);
  }
  state->engaged = engage;
  state->formed = form;
  deepc_result result = form ? deepc_execute(&state->core, DEEPC_START_FORMING) : DEEPC_OK;
  if (state->core.state != DEEPC_FORMING) {
    deepc_execute(&state->core, engage ? DEEPC_SWITCH_TO_DEEPC : DEEPC_SWITCH_TO_PLL);
  } else if (!form) {
    deepc_execute(&state->core, engage ? DEEPC_STOP_FORMING : DEEPC_SWITCH_TO_PLL);
  }
  if (result == DEEPC_FORMING_DISABLED || result == DEEPC_TOO_SLOW_TO_FORM) {
    warn_once(fmu, &state->warned_of_forming, deepc_explain(result));
  }
}

static void run_period(instance *fmu) {
  fmu_state *state = &fmu->state;
  fmi2Real *values = state->values;
  deepc_result setpoints = deepc_set_power(&state->core, values[IN_P0], values[IN_Q0]);
  deepc_result voltage = deepc_set_voltage(&state->core, values[IN_V0]);
  follow_commands(fmu);
  deepc_sample sample = {
      false, {values[IN_VQ], values[IN_P], values[IN_Q]}, values[IN_VD], {NAN, NAN, NAN}};
  deepc_step(&state->core, &sample, values + OUT_MOVE);
  deepc_status status;
  deepc_read_status(&state->core, &status);
  values[OUT_STATE] = status.state;
  deepc_drive drive = deepc_read_drive(&state->core, &values[OUT_V_REF]);
  values[OUT_FORMING] = drive == DEEPC_DRIVE_FORMING;
  values[OUT_BLOCKED] = drive == DEEPC_DRIVE_BLOCKED;
  if (setpoints == DEEPC_OUT_OF_RANGE || voltage != DEEPC_OK) {
    warn_once(fmu, &state->warned_of_setpoints,
              "P0, Q0 or V0 is beyond its limits, so the last setpoints stay.");
  }
}

/* Returns why a step cannot be made, or NULL. */
static const char *obstacle_to_step(const fmu_state *state, fmi2Real time, fmi2Real step) {
  fmi2Real tolerance = TIME_TOLERANCE * state->core.period;
  if (!(step >= 0 && isfinite(time + step))) {
    return "The time and the step must be finite, and the step not negative.";
  }
  if (step > MOST_PERIODS_IN_A_STEP * state->core.period) {
    return "A step may hold at most a million control periods.";
  }
  if (state->started && fabs(time - state->time) > tolerance) {
    return "A step must begin where the last one ended, and the first at the start time. To go "
           "back, restore a saved state.";
  }
  return state->started && time + step > state->stop + tolerance
             ? "The step ends after the stop time."
             : NULL;
}

static void log_change(const instance *fmu, fmi2Real state_before) {
  const fmu_state *state = &fmu->state;
  if (state->values[OUT_STATE] != state_before) {
    char message[80];
    snprintf(message, sizeof message, "At %.9g s the state changes from %g to %g.",
             state->start + state->periods * state->core.period, state_before,
             state->values[OUT_STATE]);
    report(fmu, fmi2OK, message);
  }
}

/* Runs a period at each sampling instant within the step, so a shorter step does no harm. */
fmi2Status fmi2DoStep(fmi2Component c, fmi2Real time, fmi2Real step, fmi2Boolean final) {
  (void) final;
  instance *fmu = c;
  fmu_state *state = &fmu->state;
  if (advance(fmu, STEPPING, STEPPING) != fmi2OK) {
    return fmi2Error;
  }
  const char *obstacle = obstacle_to_step(state, time, step);
  if (obstacle) {
    return report(fmu, fmi2Error, obstacle);
  }
  if (!state->started) {
    state->started = true;
    state->start = time;
    state->stop = INFINITY;
  }
  state->time = time + step;
  fmi2Real due = (state->time - state->start) / state->core.period - TIME_TOLERANCE;
  if (due > state->periods + 1) {
    warn_once(
        fmu, &state->warned_of_step,
        "The step is longer than the control period, so the controller sees old measurements.");
  }
  for (; state->periods < due; state->periods++) {
    fmi2Real before = state->values[OUT_STATE];
    run_period(fmu);
    log_change(fmu, before);
  }
  return fmi2OK;
}

fmi2Status fmi2GetReal(fmi2Component c, const fmi2ValueReference which[], size_t count,
                       fmi2Real values[]) {
  const instance *fmu = c;
  for (size_t i = 0; i < count; i++) {
    if (which[i] >= VALUES) {
      return report(fmu, fmi2Error, "There is no such variable.");
    }
    values[i] = fmu->state.values[which[i]];
  }
  return fmi2OK;
}

fmi2Status fmi2SetReal(fmi2Component c, const fmi2ValueReference which[], size_t count,
                       const fmi2Real values[]) {
  instance *fmu = c;
  for (size_t i = 0; i < count; i++) {
    if (which[i] >= OUT_MOVE && which[i] != IN_V0 && which[i] != IN_FORM) {
      return report(fmu, fmi2Error, "Only the inputs can be set.");
    }
    fmu->state.values[which[i]] = values[i];
  }
  return fmi2OK;
}

fmi2Status fmi2GetFMUstate(fmi2Component c, fmi2FMUstate *saved) {
  const instance *fmu = c;
  *saved = *saved ? *saved : malloc(sizeof fmu->state);
  if (!*saved) {
    return report(fmu, fmi2Error, "There is no memory for a copy of the state.");
  }
  memcpy(*saved, &fmu->state, sizeof fmu->state);
  return fmi2OK;
}

fmi2Status fmi2SetFMUstate(fmi2Component c, fmi2FMUstate saved) {
  instance *fmu = c;
  if (!saved) {
    return report(fmu, fmi2Error, "That is no saved state.");
  }
  memcpy(&fmu->state, saved, sizeof fmu->state);
  return fmi2OK;
}

fmi2Status fmi2FreeFMUstate(fmi2Component c, fmi2FMUstate *saved) {
  (void)c;
  free(*saved);
  *saved = NULL;
  return fmi2OK;
}

const char *fmi2GetTypesPlatform(void) { return "default"; }
const char *fmi2GetVersion(void) { return "2.0"; }

#include "fmi2_rest.c"
