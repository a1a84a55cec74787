/* The core's data. Private: it is here so that the caller can own the memory. The names are those
 * of the Java classes that each part follows. */
#ifndef DEEPC_STATE_H
#define DEEPC_STATE_H

#include "deepc_codes.h"
#include "deepc_settings.h"

enum {
  DEEPC_MAX_TEST_PERIODS = DEEPC_MAX_LAGS + 40,
  DEEPC_VOLTAGE_SAMPLES = 64, /* A power of two. */
  DEEPC_NONE = -1
};

/* The latest periods, the newest last, each as its inputs and then its outputs. */
typedef struct {
  deepc_real values[DEEPC_MAX_LAGS * DEEPC_SIGNALS];
} deepc_history;

typedef struct {
  deepc_real noise, mean, envelope, level, jump;
} deepc_adaptive_gain;

typedef struct {
  deepc_history cleaned;
  deepc_adaptive_gain gains[DEEPC_OUTPUTS];
  deepc_real offset[DEEPC_OUTPUTS], expected[DEEPC_OUTPUTS];
  deepc_real residuals[DEEPC_OUTPUTS], largest_error;
  int periods;
} deepc_estimator;

typedef struct {
  deepc_estimator estimator;
  deepc_history measured;
  deepc_planner planner;
  deepc_real governed[DEEPC_OUTPUTS], allowed[DEEPC_OUTPUTS];
  int due; /* Which move of the last plan is due in the coming period. */
  deepc_slew slew;
  deepc_real direction; /* The sign of the step of P that is under way, or 0. */
  bool engaged, governing, target_limited, failed;
} deepc_controller;

typedef struct {
  deepc_model_law law;
  deepc_controller controller;
} deepc_model;

/* A new model observes beside the old one until it can plan. */
typedef struct {
  deepc_model slots[2];
  int active, candidate;
  bool planning, overdue;
  int32_t awaited;
  deepc_real move[DEEPC_INPUTS];
  deepc_real mean_error;
} deepc_models;

typedef struct {
  deepc_real smoothed, expected, last_error;
} deepc_power_loop;

typedef struct {
  deepc_real frequency, id, iq;
  deepc_power_loop active, reactive;
} deepc_pll;

typedef struct {
  deepc_real speed, offset;
} deepc_frequency;

typedef struct {
  deepc_real d, q, magnitude;
} deepc_phasor;

typedef struct {
  deepc_phasor samples[DEEPC_VOLTAGE_SAMPLES], mean;
  deepc_real ripple; /* The rms distance of the samples from their mean; 0 without Vd. */
  unsigned newest, count;
} deepc_voltage;

typedef struct {
  int phase;
  deepc_real voltage, carrying, filter_seconds, earlier_voltage, recent_p0, recent_q0;
  int32_t in_band, recovered;
  int32_t periods_below[DEEPC_MAX_CURVE_POINTS], periods_above[DEEPC_MAX_CURVE_POINTS];
  uint32_t faults;
} deepc_ride_through;

typedef struct {
  deepc_real means[DEEPC_OUTPUTS], distance;
} deepc_swing;

typedef struct {
  deepc_real mean_vq, size_of_vq, size_of_steady_vq;
  deepc_swing input_swing, error_swing, reference_swing;
  int32_t locking, slipping, mispredicting, oscillating;
  bool locked;
} deepc_protection;

typedef struct {
  int32_t opposed, doubt;
} deepc_runaway_axis;

typedef struct {
  deepc_runaway_axis active, reactive;
  deepc_real delayed_current;
} deepc_runaway;

typedef struct {
  deepc_real found[DEEPC_INPUTS]; /* What the converter runs on, or is being brought back to. */
  bool following;                 /* Whether that comes from a run of usable samples. */
  int unwinding;
} deepc_handover;

typedef struct {
  deepc_real p0, q0, droop_p, droop_q, last_droop_p, last_droop_q;
  deepc_real reference[DEEPC_OUTPUTS];
  int32_t age;
  bool written, fresh, expired;
} deepc_references;

typedef struct {
  uint64_t random;
  uint32_t shift_register;
  bool has_spare;
  deepc_real spare, row[DEEPC_INPUTS];
} deepc_noise;

typedef struct {
  deepc_excitation excitation;
  int state;
  uint32_t count;
  int rows, segment_start, lost;
  bool excited; /* Whether a move has been made for it. */
  deepc_noise noise, at_segment_start;
  deepc_real values[DEEPC_MAX_ROWS][DEEPC_SIGNALS];
  bool gap_before[DEEPC_MAX_ROWS];
} deepc_recording;

typedef struct {
  deepc_real inputs[DEEPC_INPUTS], outputs[DEEPC_OUTPUTS];
  deepc_real reference[DEEPC_OUTPUTS], move[DEEPC_INPUTS];
} deepc_test_period;

typedef struct {
  int64_t cycles, missed_samples;
  int64_t trip_cycle, fault_cycle; /* The first cycles after the latest trip and grid fault. */
  uint32_t trips, faults;          /* The counts in those cycles. */
  int32_t limited;                 /* The periods in a row in which a limit has changed the move. */
  bool limit_held;
} deepc_health;

/* A law on its way in. Its model goes straight into the slot that is not in use. */
typedef struct {
  int stage, slot;
  int framing, content; /* The first fault of each kind. */
  uint32_t version, received, size, crc;
  uint64_t word;
  char name[DEEPC_LONGEST_NAME + 1]; /* Of the field that is arriving. */
  uint32_t name_length, name_received, words_left;
  bool may_skip;
  int field;            /* Its row in the table, or DEEPC_NONE if it is skipped. */
  int required;         /* How many of the fields that every law has have arrived. */
  int32_t index, words; /* Within the field; `words` is -1 until its count has been read. */
  deepc_real last_value;
  bool same_model;
  deepc_settings settings;
  int32_t test_values;
  deepc_test_period tests[DEEPC_MAX_TEST_PERIODS];
} deepc_loader;

typedef struct {
  deepc_settings settings;
  bool has_law;
  uint32_t law;
  deepc_real period, slowdown;

  int state, moved_in, last_trip, power, charge;
  bool limited;
  int32_t lost_samples;
  uint32_t trips;
  deepc_health health;
  deepc_real move[DEEPC_INPUTS];
  deepc_references references;
  deepc_pll pll;
  deepc_frequency frequency;
  deepc_voltage voltage;
  deepc_ride_through ride_through;
  deepc_protection protection;
  deepc_runaway runaway;
  deepc_handover handover;
  deepc_models models;
  deepc_recording recording;
  deepc_loader loader;
} deepc;

#endif
