/* A law's fields, in the order of the components of Law.java, and the values that each may have. */
#include <string.h>

#include "cycle.h"

#define LARGEST_COUNT 1000000000

typedef enum {
  FLAG,
  WHOLE,   /* From 0. */
  NATURAL, /* From 1, up to the field's `most`. */
  SEED,
  FINITE,
  SIZE,     /* Finite, from 0. */
  POSITIVE, /* Finite, above 0. */
  LIMIT,    /* Above 0, or infinite. */
  INTERVAL,
  POINT,
  FACE
} value_kind;

/* How many elements a field has. All but ONE start with their count. */
typedef enum {
  ONE,
  EMPTY,
  THREE,
  NINE,
  CURVE,
  GAIN,
  HESSIAN,
  TYPICAL,
  FACES,
  COEFFICIENTS,
  TESTS
} field_shape;

typedef struct {
  uint32_t offset; /* In the model or in the loader. */
  int32_t most;
  uint8_t kind, shape;
  bool in_model;
} field;

#define SETTING(name, kind) \
  { offsetof(deepc_loader, settings.name), LARGEST_COUNT, kind, ONE, false }
#define CURVE_SETTING(name) \
  { offsetof(deepc_loader, settings.name), LARGEST_COUNT, POINT, CURVE, false }
#define MODEL(name, kind, shape) \
  { offsetof(deepc_model_law, name), LARGEST_COUNT, kind, shape, true }
#define MODEL_UP_TO(name, most) \
  { offsetof(deepc_model_law, name), most, NATURAL, ONE, true }

static const field FIELDS[] = {
    SETTING(period_nanos, NATURAL),
    SETTING(gains.pll_kp, SIZE),
    SETTING(gains.pll_ki, SIZE),
    SETTING(gains.power_kp, SIZE),
    SETTING(gains.power_ki, SIZE),
    SETTING(gains.feed_forward, FLAG),
    SETTING(moves.d_omega, POSITIVE),
    SETTING(moves.current, POSITIVE),
    SETTING(moves.d_omega_step, LIMIT),
    SETTING(moves.current_step, LIMIT),
    SETTING(references.step, LIMIT),
    SETTING(references.expiry, WHOLE),
    SETTING(references.safe_p0, FINITE),
    SETTING(references.safe_q0, FINITE),
    SETTING(references.p0, INTERVAL),
    SETTING(references.q0, INTERVAL),
    SETTING(references.p, INTERVAL),
    SETTING(references.q, INTERVAL),
    SETTING(trips.enabled, FLAG),
    SETTING(trips.missed_samples, NATURAL),
    SETTING(trips.vq, POSITIVE),
    SETTING(trips.prediction_error, POSITIVE),
    SETTING(trips.oscillation, POSITIVE),
    SETTING(trips.seconds, POSITIVE),
    SETTING(half_cycle, POSITIVE),
    SETTING(ride_through.enabled, FLAG),
    SETTING(ride_through.k, SIZE),
    CURVE_SETTING(ride_through.low_curve),
    CURVE_SETTING(ride_through.high_curve),
    SETTING(frequency_droop.slope, SIZE),
    SETTING(frequency_droop.deadband, SIZE),
    SETTING(voltage_droop.slope, SIZE),
    SETTING(voltage_droop.deadband, SIZE),
    SETTING(excitation.rows, NATURAL),
    SETTING(excitation.binary, FLAG),
    SETTING(excitation.seed, SEED),
    SETTING(excitation.d_omega, SIZE),
    SETTING(excitation.current, SIZE),
    SETTING(excitation.id_offset, FINITE),
    SETTING(excitation.iq_offset, FINITE),
    SETTING(excitation.vq_band, POSITIVE),
    SETTING(excitation.power_band, POSITIVE),
    SETTING(has_model, FLAG),
    MODEL_UP_TO(problem.past, DEEPC_MAX_PAST),
    MODEL_UP_TO(problem.horizon, DEEPC_MAX_HORIZON),
    MODEL_UP_TO(control_horizon, DEEPC_MAX_HORIZON),
    MODEL(offset_free, FLAG, ONE),
    MODEL(problem.gain, FINITE, GAIN),
    MODEL(problem.inverse_hessian, FINITE, HESSIAN),
    MODEL(problem.typical, SIZE, TYPICAL),
    MODEL(problem.input_box, INTERVAL, THREE),
    MODEL(problem.faces, FACE, FACES),
    MODEL(problem.rates, LIMIT, THREE),
    MODEL(problem.output_box, INTERVAL, THREE),
    MODEL(problem.faces, FACE, EMPTY), /* Those on the outputs. */
    MODEL(problem.max_pull, LIMIT, ONE),
    MODEL(problem.stiffness, POSITIVE, ONE),
    MODEL_UP_TO(problem.max_work, DEEPC_MAX_WORK),
    MODEL_UP_TO(estimation.lags, DEEPC_MAX_LAGS),
    MODEL(estimation.coefficients, FINITE, COEFFICIENTS),
    MODEL(estimation.steady_a, FINITE, NINE),
    MODEL(estimation.steady_b_inverse, FINITE, NINE),
    MODEL(estimation.spread, POSITIVE, THREE),
    MODEL(estimation.noise, POSITIVE, THREE),
    MODEL(estimation.gains.step, FINITE, NINE),
    MODEL(estimation.gains.pulse, FINITE, NINE),
    MODEL(estimation.gains.input, FINITE, NINE),
    MODEL(estimation.gains.drift, FINITE, THREE),
    MODEL(estimation.gains.jump, FINITE, THREE),
    MODEL(estimation.gains.lowest, FINITE, THREE),
    MODEL(estimation.smoothing, SIZE, ONE),
    MODEL(estimation.threshold, SIZE, ONE),
    MODEL(estimation.calming, SIZE, ONE),
    MODEL(estimation.noise_rate, SIZE, ONE),
    MODEL(estimation.jump_ratio, SIZE, ONE),
    MODEL(estimation.jump_memory, SIZE, ONE),
    MODEL(estimation.envelope_decay, SIZE, ONE),
    MODEL(estimation.damping, SIZE, ONE),
    MODEL(estimation.calm_drift, SIZE, ONE),
    MODEL(estimation.largest_drift, SIZE, ONE),
    MODEL(estimation.far_change, SIZE, ONE),
    MODEL(governor.converter, FLAG, ONE),
    MODEL(governor.recorded.smoothing, POSITIVE, ONE),
    MODEL(governor.recorded.largest_rise, LIMIT, ONE),
    MODEL(governor.weakest.smoothing, POSITIVE, ONE),
    MODEL(governor.weakest.largest_rise, LIMIT, ONE),
    MODEL(governor.largest_lag, LIMIT, ONE),
    MODEL(governor.largest_error, LIMIT, ONE),
    {offsetof(deepc_loader, tests), LARGEST_COUNT, FINITE, TESTS, false},
};

enum { FIELD_COUNT = sizeof FIELDS / sizeof FIELDS[0], FACE_WORDS = DEEPC_INPUTS + 2 };

/* Converts an IEEE double by integer arithmetic, since a float build has no other. */
static deepc_real to_real(uint64_t word) {
#ifdef DEEPC_DOUBLE
  uint64_t bits = word;
#else
  int32_t exponent = (int32_t)(word >> 52 & 0x7FF) - 1023 + 127;
  uint32_t bits = 0;
  if (exponent >= 0xFF) {
    bits = word << 1 == UINT64_C(0x7FF) << 53 ? UINT32_C(0x7F800000) : UINT32_C(0x7FC00000);
  } else if (exponent > 0) {
    /* Rounding up may carry into the exponent, which is right. */
    bits =
        ((uint32_t)exponent << 23 | (uint32_t)(word >> 29 & 0x7FFFFF)) + (uint32_t)(word >> 28 & 1);
  }
  bits |= (uint32_t)(word >> 63) << 31;
#endif
  deepc_real value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

/* Returns where an entry of Java's plan lies in ours, or DEEPC_NONE for a planned Vq. */
static int variable_of(const deepc_problem *problem, int entry) {
  int output = entry - part_end(problem, PLANNED_INPUTS);
  if (output < 0) {
    return entry;
  }
  int signal = output % DEEPC_OUTPUTS;
  return signal == VQ ? DEEPC_NONE : DEEPC_FIRST_OUTPUT + output / DEEPC_OUTPUTS * 2 + signal - P;
}

static void store_in_plan(deepc_problem *problem, field_shape shape, int index, deepc_real value) {
  int entry = shape == GAIN ? index / problem->parameters : index;
  int column = index;
  if (shape == HESSIAN) {
    for (entry = 0; column > entry; entry++) {
      column -= entry + 1;
    }
    column = variable_of(problem, column);
  }
  int row = variable_of(problem, entry);
  if (row == DEEPC_NONE || column == DEEPC_NONE) {
    return;
  }
  if (shape == GAIN) {
    problem->gain[index % problem->parameters][row] = value;
  } else if (shape == HESSIAN) {
    problem->inverse_hessian[row][column] = problem->inverse_hessian[column][row] = value;
  } else {
    problem->typical[row] = value;
  }
}

static deepc_result take_integer(const field *f, uint64_t word, char *place) {
  if (f->kind == SEED) {
    memcpy(place, &word, sizeof word);
  } else if (word > (f->kind == FLAG ? 1U : LARGEST_COUNT) || (f->kind == NATURAL && word == 0)) {
    return DEEPC_LAW_INVALID;
  } else if (word > (uint64_t)f->most) {
    return DEEPC_LAW_OVERSIZED;
  } else if (f->kind == FLAG) {
    bool flag = word != 0;
    memcpy(place, &flag, sizeof flag);
  } else {
    int32_t whole = (int32_t)word;
    memcpy(place, &whole, sizeof whole);
  }
  return DEEPC_OK;
}

static bool is_allowed(value_kind kind, int index, deepc_real value, deepc_real before) {
  switch (kind) {
    case SIZE:
      return value >= 0 && isfinite(value);
    case POSITIVE:
      return value > 0 && isfinite(value);
    case LIMIT:
      return value > 0;
    case INTERVAL:
      return index % 2 == 0 ? value < REAL(INFINITY) : value >= before && value > -REAL(INFINITY);
    default:
      return isfinite(value);
  }
}

static char *place_of(deepc_loader *loader, deepc_model_law *model, const field *f) {
  return (f->in_model ? (char *)model : (char *)loader) + f->offset;
}

static deepc_result take_point(const field *f, uint64_t word, deepc_curve *curve, int index) {
  deepc_curve_point *point = &curve->points[index / 2];
  if (index % 2 == 1) {
    return take_integer(f, word, (char *)&point->periods);
  }
  point->voltage = to_real(word);
  return isfinite(point->voltage) ? DEEPC_OK : DEEPC_LAW_INVALID;
}

static deepc_result take_value(deepc_loader *loader, deepc_model_law *model, const field *f) {
  char *place = place_of(loader, model, f);
  int index = loader->index++;
  if (f->kind <= SEED) {
    return take_integer(f, loader->word, place);
  }
  if (f->kind == POINT) {
    return take_point(f, loader->word, (void *)place, index);
  }
  if (f->kind == FACE) {
    if (index % FACE_WORDS == 0) {
      return loader->word == DEEPC_INPUTS ? DEEPC_OK : DEEPC_LAW_INVALID;
    }
    index -= index / FACE_WORDS + 1;
  }
  deepc_real value = to_real(loader->word);
  if (!is_allowed((value_kind)f->kind, index, value, loader->last_value)) {
    return DEEPC_LAW_INVALID;
  }
  loader->last_value = value;
  if (f->shape == GAIN || f->shape == HESSIAN || f->shape == TYPICAL) {
    store_in_plan(&model->problem, (field_shape)f->shape, index, value);
  } else {
    memcpy(place + (size_t)index * sizeof value, &value, sizeof value);
  }
  return DEEPC_OK;
}

static deepc_result exactly(uint64_t count, int expected) {
  return count == (uint64_t)expected ? DEEPC_OK : DEEPC_LAW_INVALID;
}

static deepc_result up_to(uint64_t count, int most, int32_t *place) {
  *place = (int32_t)(count & INT32_MAX);
  return count <= (uint64_t)most ? DEEPC_OK : DEEPC_LAW_OVERSIZED;
}

/* Checks a field's count against the sizes that came before it. */
static deepc_result take_count(deepc_loader *loader, deepc_model_law *model, const field *f) {
  deepc_problem *problem = &model->problem;
  uint64_t count = loader->word;
  int entries = DEEPC_INPUTS + DEEPC_SIGNALS * problem->horizon;
  switch (f->shape) {
    case CURVE:
      return up_to(count, DEEPC_MAX_CURVE_POINTS, (void *)place_of(loader, model, f));
    case GAIN:
      problem->parameters = DEEPC_SIGNALS * problem->past + DEEPC_OUTPUTS +
                            (model->offset_free ? 2 * DEEPC_INPUTS : 0);
      return model->control_horizon <= problem->horizon
                 ? exactly(count, entries * problem->parameters)
                 : DEEPC_LAW_INVALID;
    case HESSIAN:
      return exactly(count, entries * (entries + 1) / 2);
    case TYPICAL:
      return exactly(count, entries);
    case FACES:
      return up_to(count, DEEPC_MAX_FACES, &problem->face_count);
    case COEFFICIENTS:
      return exactly(count,
                     DEEPC_OUTPUTS * (model->estimation.lags * DEEPC_SIGNALS + DEEPC_INPUTS));
    case TESTS:
      return up_to(count, DEEPC_MAX_TEST_PERIODS * 2 * DEEPC_SIGNALS, &loader->test_values);
    case EMPTY:
      return count == 0 ? DEEPC_OK : DEEPC_LAW_UNSUPPORTED;
    default:
      return exactly(count, f->shape == THREE ? 3 : 9);
  }
}

bool deepc_law_is_complete(const deepc_loader *loader) {
  return loader->field == FIELD_COUNT ||
         (FIELDS[loader->field].in_model && !loader->settings.has_model);
}

deepc_result deepc_law_take_word(deepc_loader *loader, deepc_model_law *model) {
  if (deepc_law_is_complete(loader)) {
    return DEEPC_LAW_INVALID;
  }
  const field *f = &FIELDS[loader->field];
  int width = f->kind == FACE ? FACE_WORDS : 1 + (f->kind == INTERVAL || f->kind == POINT);
  deepc_result result;
  if (loader->field == 0) {
    memset(model, 0, sizeof *model);
  }
  if (f->shape != ONE && loader->words == DEEPC_NONE) {
    result = take_count(loader, model, f);
    loader->words = result == DEEPC_OK ? (int32_t)loader->word * width : 0;
  } else {
    result = take_value(loader, model, f);
  }
  if (loader->index == (f->shape == ONE ? width : loader->words)) {
    loader->field++;
    loader->index = 0;
    loader->words = DEEPC_NONE;
  }
  return result;
}
