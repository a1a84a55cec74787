/* DeePC for a grid converter's own processor: the whole control cycle, in C99.
 *
 * The core has no heap, no globals and no I/O. All its state is one `deepc`, which the caller owns
 * and which holds no pointers. Signals are per unit.
 *
 * Call deepc_step from the control interrupt. Every other function is short and must not be
 * interrupted by it: call it from that interrupt, or with that interrupt masked. The exceptions are
 * marked "background": they may take long, and deepc_step may interrupt them at any point. */
#ifndef DEEPC_H
#define DEEPC_H

#include "deepc_state.h"

/* The operator's StateCode. */
typedef enum {
  DEEPC_OFFLINE = 0,
  DEEPC_PLL = 1,
  DEEPC_COLLECTING = 2,
  DEEPC_DEEPC = 3,
  DEEPC_FALLBACK = 4
} deepc_state;

typedef enum {
  DEEPC_NO_TRIP = 0,
  DEEPC_SAMPLES_MISSED,
  DEEPC_BAD_QUALITY,
  DEEPC_SYNCHRONISM_LOST,
  DEEPC_PREDICTION_ERROR,
  DEEPC_OSCILLATION,
  DEEPC_CONTROLLER_FAILED,
  DEEPC_CONTROLLER_GONE,
  DEEPC_UNDERVOLTAGE,
  DEEPC_OVERVOLTAGE,
  DEEPC_P_RAN_AWAY, /* A sign is wrong. After these two there is no move until the reset. */
  DEEPC_Q_RAN_AWAY
} deepc_trip;

typedef enum {
  DEEPC_RIDE_OFF = 0,
  DEEPC_RIDE_UNMEASURED, /* Vd is NAN. */
  DEEPC_RIDE_WAITING,    /* For a normal voltage. */
  DEEPC_RIDE_ARMED,
  DEEPC_RIDE_FAULT,
  DEEPC_RIDE_RECOVERY
} deepc_ride_phase;

typedef enum {
  DEEPC_ARM_EXCITATION = 1,
  DEEPC_ABORT_EXCITATION,
  DEEPC_SWITCH_TO_DEEPC,
  DEEPC_SWITCH_TO_PLL,
  DEEPC_RESET_FAULT
} deepc_command;

/* Why a command or a law was refused. deepc_explain gives the words. */
typedef enum {
  DEEPC_OK = 0,
  DEEPC_WRONG_STATE,
  DEEPC_NOT_LOCKED,
  DEEPC_NO_SAMPLES,
  DEEPC_NO_MODEL,
  DEEPC_MODEL_MISPREDICTS,
  DEEPC_OUT_OF_RANGE,
  DEEPC_LAW_BUSY,
  DEEPC_LAW_NOT_A_LAW,
  DEEPC_LAW_NEWER,
  DEEPC_LAW_TRUNCATED,
  DEEPC_LAW_DAMAGED,
  DEEPC_LAW_OVERSIZED,
  DEEPC_LAW_INVALID,
  DEEPC_LAW_UNSUPPORTED,
  DEEPC_LAW_WRONG_PERIOD,
  DEEPC_LAW_FAILS_TEST,
  DEEPC_TOO_MANY_ROWS,
  DEEPC_GRID_FAULT
} deepc_result;

typedef enum {
  DEEPC_RECORDING_NONE = 0,
  DEEPC_RECORDING_RUNNING,
  DEEPC_RECORDING_COMPLETE,
  DEEPC_RECORDING_FAILED, /* An output left its safe band, or too many samples were lost. */
  DEEPC_RECORDING_ABORTED,
  DEEPC_RECORDING_TRIPPED,
  DEEPC_RECORDING_GRID_FAULT
} deepc_recording_state;

typedef struct {
  bool late;                         /* Nothing was measured in time; the rest is not read. */
  deepc_real outputs[DEEPC_OUTPUTS]; /* Vq, P, Q at the end of the period. */
  deepc_real vd;                     /* NAN if it is not measured: then no ride-through. */
  deepc_real inputs[DEEPC_INPUTS];   /* What the converter runs on by itself, or NAN. */
} deepc_sample;

typedef struct {
  deepc_state state;
  deepc_state moved_in; /* The state in which the last move was made, for a trace. */
  bool in_charge;       /* Whether the last step gave a move. */
  bool locked;
  bool riding_through;
  deepc_ride_phase ride_phase;
  bool power_withheld;
  bool setpoints_expired;
  uint32_t cycles;
  uint32_t trips;
  uint32_t ride_throughs;
  deepc_trip last_trip;
  deepc_real p0, q0;                   /* The setpoints in force. */
  deepc_real reference[DEEPC_OUTPUTS]; /* After the ramp and the droops. */
  uint32_t law;                        /* The checksum of the last law accepted; 0 for none. */
  bool swapping;                       /* Its model still observes beside the old one. */
  bool planning;                       /* A model plans, applied or in the shadow. */
  deepc_real planned[DEEPC_INPUTS];
  deepc_real prediction_error;
  int active_constraints;
  int iterations; /* Of the solver, in the last period. */
  bool limited;   /* A limit changed the last move. */
  deepc_recording_state recording;
  uint32_t recordings; /* How many have been armed. */
  int64_t seed;        /* Of the latest. */
  int rows;
  int rows_wanted;
} deepc_status;

/* Starts Offline, with no law. A law made for another period will be refused; 0 takes the first's.
 */
DEEPC_API void deepc_init(deepc *core, uint32_t period_nanos);

/* Runs one period, and writes the coming one's dOmega, IdRef and IqRef. Returns false if the
 * converter must run that period on its own PLL: without a law or usable samples, or after a
 * runaway. */
DEEPC_API bool deepc_step(deepc *core, const deepc_sample *sample, deepc_real move[DEEPC_INPUTS]);

/* Returns what deepc_execute would answer now. */
DEEPC_API deepc_result deepc_allows(const deepc *core, deepc_command command);
DEEPC_API deepc_result deepc_execute(deepc *core, deepc_command command);

/* Sets both setpoints or neither, and restarts their expiry. When the core has left the converter
 * to itself, the power that it then finds replaces them. */
DEEPC_API deepc_result deepc_set_power(deepc *core, deepc_real p0, deepc_real q0);

DEEPC_API void deepc_read_status(const deepc *core, deepc_status *status);

/* Background. Copies a row of a complete recording: the inputs, then the outputs. `gap_before` says
 * that it does not follow the row before. The rows stay until the next recording is armed. */
DEEPC_API deepc_result deepc_read_row(const deepc *core, int row,
                                      deepc_real values[DEEPC_INPUTS + DEEPC_OUTPUTS],
                                      bool *gap_before);

/* A law is loaded in four calls, while the old one runs. Only the last changes what runs, and only
 * if the whole law has arrived and passed. Begin again to give up a transfer. */
DEEPC_API deepc_result deepc_law_begin(deepc *core);
/* Background. Takes the next bytes, in pieces of any size; they need not be kept. */
DEEPC_API void deepc_law_append(deepc *core, const uint8_t *bytes, size_t count);
/* Background. Checks the checksum and every value, and runs the test vectors. */
DEEPC_API deepc_result deepc_law_verify(deepc *core);
/* Gains and limits apply from the next period; the model once it has observed enough to plan. */
DEEPC_API deepc_result deepc_law_commit(deepc *core);

/* All four, for when deepc_step cannot interrupt, as at start-up. */
DEEPC_API deepc_result deepc_law_load(deepc *core, const uint8_t *bytes, size_t count);

DEEPC_API const char *deepc_explain(deepc_result result);

#endif
