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
  deepc_real values[DEEPC_MAX_LAGS * (int)DEEPC_SIGNALS];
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
  int32_t due; /* Which move of the last plan is due in the coming period. */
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
  deepc_power_loop active, reactive;
  deepc_real turning; /* The part of dOmega that goes with a change of P. */
} deepc_power_loops;

typedef struct {
  deepc_real d, q;
} deepc_dq;

typedef struct {
  deepc_real speed, offset;
} deepc_frequency;

typedef struct {
  deepc_real d, q, magnitude;
} deepc_phasor;

typedef struct {
  deepc_phasor latest, mean; /* Without Vd, `d` and `magnitude` are NaN. */
  deepc_real ripple;         /* The rms distance of the samples from their mean; 0 without Vd. */
  deepc_real change;         /* The distance from where the voltage was half a cycle ago. */
  deepc_real peak_change, shock; /* Its recent peak, and the part of that beyond the ordinary. */
  unsigned newest, count;
  deepc_phasor samples[DEEPC_VOLTAGE_SAMPLES];
} deepc_voltage;

typedef struct {
  deepc_dq expected, error;
  deepc_real vd, peak_error, mean_shortfall;
  deepc_real saturation; /* By how much that mean shows a saturated bridge, or 0. */
} deepc_current;

typedef struct {
  deepc_dq coming, last_error, last_voltage;
  deepc_real edge, edges; /* 1 while the voltage does not repeat each half cycle, and its mean. */
  deepc_real cut[DEEPC_INPUTS]; /* What it took from the last move against the coming error. */
} deepc_guard;

typedef struct {
  deepc_dq quick, slow;
} deepc_filtered_phasor;

typedef struct {
  deepc_real frequency, causes, products, effects, recorded, before, reactance;
  int32_t age, shocked, resting;
} deepc_swing_fit;

typedef struct {
  deepc_filtered_phasor voltage, current;
  deepc_swing_fit forming;
  deepc_real frequency, reactance;
  deepc_real before;  /* The estimate when the present step began. */
  deepc_real least;   /* The least that this step can show. */
  deepc_real highest; /* The highest estimate since the last recording. */
  deepc_real assumed; /* The weight that the first assumption still has in the reactance. */
  int32_t stepping;
  bool measuring, started;
  bool doubted; /* Whether the rest of the present step is ignored. */
} deepc_reactance;

typedef struct {
  deepc_dq mean, swing, current;
  deepc_real slow_voltage, drift;
  bool started;
} deepc_damping;

typedef struct {
  deepc_real level, slope, peak, swings;
  deepc_real ringing; /* 0 for a calm voltage, and up to 1 for one that has been ringing. */
  bool started, below;
  deepc_real noise, last, last_rise;
} deepc_ringing;

typedef struct {
  deepc_real outputs[DEEPC_OUTPUTS];
  deepc_real aligned[DEEPC_OUTPUTS];   /* With the powers seen from the voltage's own frame. */
  deepc_real reference[DEEPC_OUTPUTS]; /* The setpoints, less what a limit holds back. */
  deepc_real last_reference[DEEPC_OUTPUTS];
  /* The last move without what only passes: a correction of the angle, damping and a test signal.
   */
  deepc_real steady[DEEPC_INPUTS];
  deepc_real own_step; /* The recent peak of the unit's own steps of P and Q. */
  deepc_real sag;      /* How far the voltage is under its floor near its collapse. */
  deepc_current current;
  deepc_guard guard;
  deepc_frequency frequency;
  deepc_reactance grid;
  deepc_damping damping;
  deepc_ringing ringing_of_size, ringing_of_angle;
  deepc_voltage voltage;
} deepc_signals;

typedef struct {
  deepc_real recent_p, recent_q, last_p, last_q, asked_p, asked_q, of_p, asked;
} deepc_own_steps;

typedef struct {
  deepc_real shortfall, haste, voltage_at_limit;
  deepc_real ceiling; /* The most Q, or infinity while the bridge has room. */
} deepc_bridge_watch;

typedef struct {
  deepc_bridge_watch bridge;
  deepc_real mean_p, mean_q, mean_voltage, mean_shortfall, mean_error;
  bool ramping;
  int limit; /* The one that had the last word on the reference. */
} deepc_power_limiter;

typedef struct {
  deepc_power_loops conventional;
  deepc_dq damping, flowing; /* As it was sent, and as far as the current loop has followed it. */
  deepc_real mean_voltage, share, withheld;
} deepc_mode;

typedef struct {
  deepc_real start[DEEPC_OUTPUTS], last[DEEPC_OUTPUTS], deferred[DEEPC_OUTPUTS];
} deepc_recording_mode;

typedef struct {
  deepc_real voltage, carrying, quick, filter_seconds;
  deepc_real turned; /* How far the frame has been turned forward, in radians. */
} deepc_ride_through_mode;

typedef struct {
  deepc_real rough_p, mean_p, first_p, first_square;
  int32_t periods;
  bool answered;
} deepc_grid_probe;

typedef struct {
  deepc_real followed_p, haste, jumped, pressed, speed, course, omega, emf, lead;
  int32_t left; /* The periods that it has spent leaving. */
  int32_t astray, overloaded, resonant;
  int limit;
  deepc_grid_probe probe;
} deepc_forming_mode;

typedef struct {
  bool can_form, able, dead, was_live;
  int drive;
} deepc_bus;

typedef struct {
  int phase;
  deepc_real earlier_voltage, recent_faults;
  int32_t in_band, recovered, rippling;
  uint32_t faults;
  bool sagged, unbalanced;
} deepc_ride_through;

typedef struct {
  int32_t periods_below[DEEPC_MAX_CURVE_POINTS], periods_above[DEEPC_MAX_CURVE_POINTS], inside;
  bool beyond; /* Whether the voltage is beyond a level of either curve now. */
} deepc_voltage_protection;

typedef struct {
  int power, mover, limit;
  deepc_real model_share;
} deepc_regulator;

typedef struct {
  deepc_real means[DEEPC_OUTPUTS], distance;
} deepc_swing;

typedef struct {
  deepc_real mean_vq, size_of_steady_vq, mean_change, swing;
  deepc_swing input_swing, error_swing, reference_swing;
  int32_t locking, slipping, mispredicting, oscillating, ringing, adrift, pinned;
  bool locked;
} deepc_protection;

typedef struct {
  int32_t opposed, doubt, agreed;
  bool slipped;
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
  deepc_real p0, q0, v0, droop_p, droop_q, last_droop_p, last_droop_q;
  deepc_real eased_step; /* If not 0, the most that Q moves in a period until it has arrived. */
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
  int32_t rows, segment_start, lost;
  bool begun; /* Whether a move has been made since it was armed. */
  bool idle;  /* Whether the converter had no current to speak of at the first row. */
  deepc_noise noise, at_segment_start;
  deepc_real centre[DEEPC_OUTPUTS]; /* Of the powers' safe bands. */
  deepc_real values[DEEPC_MAX_ROWS][DEEPC_SIGNALS];
  deepc_real vd[DEEPC_MAX_ROWS];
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
  int32_t unlimited;   /* The periods in a row in which no limit has held the converter back. */
  int32_t limited;     /* Those since that last went on for long. */
  int32_t other_limit; /* Those in which the limit was not the one that is shown. */
  int limit;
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

  int state, moved_in, last_trip, charge;
  int after_forming; /* The state that follows, while forming. */
  bool leaving;      /* Whether an operator has asked for that state. */
  int32_t lost_samples;
  uint32_t trips;
  deepc_health health;
  deepc_real move[DEEPC_INPUTS];
  deepc_references references;
  deepc_regulator regulator;
  deepc_own_steps steps;
  deepc_power_limiter limiter;
  deepc_power_loops on_pll;
  deepc_recording_mode while_recording;
  deepc_mode on_model;
  deepc_ride_through_mode riding_through;
  deepc_forming_mode forming;
  deepc_bus bus;
  deepc_ride_through ride_through;
  deepc_signals signals;
  deepc_protection protection;
  deepc_voltage_protection voltage_protection;
  deepc_runaway runaway;
  deepc_handover handover;
  deepc_models models;
  deepc_recording recording;
  deepc_loader loader;
} deepc;

#endif
