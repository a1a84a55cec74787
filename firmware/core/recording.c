/* One recording under noise: NoiseExperiment.java. The noise is the sequence that the Java platform
 * specifies for java.util.Random, so a seed gives the same excitation here and in the runtime. */
#include <string.h>

#include "common.h"
#include "recording.h"

#define IDLE_BELOW REAL(0.1)
#define SHORTEST_SEGMENT 32
#define PATIENCE 5
#define CENTRING_ROWS 10

#define MULTIPLIER UINT64_C(0x5DEECE66D)
#define LOW_48_BITS ((UINT64_C(1) << 48) - 1)
#define TAPS UINT32_C(0xB4BCD35C)

/* A pair of uniform numbers fails with a chance of 0.21, so this many in a row never do. */
#define MOST_TRIES 32

static uint32_t random_bits(deepc_noise *noise, int bits) {
  noise->random = (noise->random * MULTIPLIER + 11) & LOW_48_BITS;
  return (uint32_t)(noise->random >> (48 - bits));
}

/* Returns a uniform number from -1 to 1. */
static deepc_real uniform(deepc_noise *noise) {
  int32_t high = (int32_t)random_bits(noise, 26) - (INT32_C(1) << 25);
  uint32_t low = random_bits(noise, 27);
  return (deepc_real)high * REAL(0x1p-25) + (deepc_real)low * REAL(0x1p-52);
}

/* Marsaglia's polar method, which gives two numbers at a time. */
static deepc_real gaussian(deepc_noise *noise) {
  if (noise->has_spare) {
    noise->has_spare = false;
    return noise->spare;
  }
  for (int tries = 0; tries < MOST_TRIES; tries++) {
    deepc_real x = uniform(noise);
    deepc_real y = uniform(noise);
    deepc_real square = x * x + y * y;
    if (square > 0 && square < 1) {
      deepc_real scale = real_sqrt(-2 * MATH(log)(square) / square);
      noise->spare = y * scale;
      noise->has_spare = true;
      return x * scale;
    }
  }
  return 0;
}

static deepc_real next_noise(deepc_noise *noise, bool binary) {
  if (!binary) {
    return gaussian(noise);
  }
  uint32_t bit = noise->shift_register & 1;
  noise->shift_register = (noise->shift_register >> 1) ^ (bit * TAPS);
  return bit ? 1 : -1;
}

/* Each row has its own noise, so a row that is tried again gets the same. */
static void draw_row(deepc_recording *recording) {
  for (int input = 0; input < DEEPC_INPUTS; input++) {
    recording->noise.row[input] = next_noise(&recording->noise, recording->excitation.binary);
  }
}

static void mark_segment(deepc_recording *recording) {
  recording->at_segment_start = recording->noise;
  recording->segment_start = recording->rows;
}

void deepc_recording_arm(deepc_recording *recording, const deepc_excitation *excitation) {
  recording->excitation = *excitation;
  recording->excitation.seed += recording->count++;
  recording->state = DEEPC_RECORDING_RUNNING;
  recording->rows = recording->lost = 0;
  recording->begun = false;
  memset(recording->centre, 0, sizeof recording->centre);
  memset(recording->gap_before, 0, sizeof recording->gap_before);
  recording->noise =
      (deepc_noise){.random = (recording->excitation.seed ^ MULTIPLIER) & LOW_48_BITS};
  if (excitation->binary) {
    recording->noise.shift_register = 1 + random_bits(&recording->noise, 31) % (INT32_MAX - 1);
  }
  draw_row(recording);
  mark_segment(recording);
}

void deepc_recording_excite(deepc_recording *recording, deepc_real *move) {
  const deepc_excitation *excitation = &recording->excitation;
  const deepc_real *noise = recording->noise.row;
  if (recording->rows == 0) {
    recording->idle = real_abs(move[ID_REF]) + real_abs(move[IQ_REF]) < IDLE_BELOW;
  }
  move[D_OMEGA] += excitation->d_omega * noise[D_OMEGA];
  move[ID_REF] +=
      (recording->idle ? excitation->id_offset : 0) + excitation->current * noise[ID_REF];
  move[IQ_REF] +=
      (recording->idle ? excitation->iq_offset : 0) + excitation->current * noise[IQ_REF];
}

static void skip(deepc_recording *recording) {
  int32_t segment = recording->rows - recording->segment_start;
  if (segment < SHORTEST_SEGMENT) {
    recording->lost += segment;
    recording->rows = recording->segment_start;
    recording->noise = recording->at_segment_start;
  }
  mark_segment(recording);
  recording->gap_before[recording->rows] = true;
  if (++recording->lost > PATIENCE * recording->excitation.rows) {
    recording->state = DEEPC_RECORDING_FAILED;
  }
}

/* Takes in a period; `outputs` is NULL if they were lost. */
void deepc_recording_add(deepc_recording *recording, const deepc_real *inputs,
                         const deepc_real *outputs, deepc_real vd) {
  if (!outputs) {
    skip(recording);
    return;
  }
  deepc_real *row = recording->values[recording->rows];
  recording->vd[recording->rows] = vd;
  copy(row, inputs, DEEPC_INPUTS);
  copy(row + DEEPC_INPUTS, outputs, DEEPC_OUTPUTS);
  deepc_real *centre = recording->centre;
  if (recording->rows <= CENTRING_ROWS) {
    int32_t count = recording->rows > 0 ? recording->rows : 1;
    const deepc_real *earlier = recording->values[count - 1] + DEEPC_INPUTS;
    centre[P] += (earlier[P] - centre[P]) / (deepc_real)count;
    centre[Q] += (earlier[Q] - centre[Q]) / (deepc_real)count;
  }
  deepc_real band = recording->excitation.power_band;
  if (real_abs(outputs[VQ]) > recording->excitation.vq_band ||
      real_abs(outputs[P] - centre[P]) > band || real_abs(outputs[Q] - centre[Q]) > band) {
    recording->state = DEEPC_RECORDING_FAILED;
    return;
  }
  draw_row(recording);
  if (++recording->rows == recording->excitation.rows) {
    recording->state = DEEPC_RECORDING_COMPLETE;
  }
}

deepc_result deepc_read_row(const deepc *core, int row, deepc_real values[DEEPC_SIGNALS],
                            bool *gap_before) {
  const deepc_recording *recording = &core->recording;
  if (recording->state != DEEPC_RECORDING_COMPLETE) {
    return DEEPC_WRONG_STATE;
  }
  if (row < 0 || row >= recording->rows) {
    return DEEPC_OUT_OF_RANGE;
  }
  copy(values, recording->values[row], DEEPC_SIGNALS);
  *gap_before = row > 0 && recording->gap_before[row];
  return DEEPC_OK;
}

deepc_real deepc_read_row_vd(const deepc *core, int row) {
  const deepc_recording *recording = &core->recording;
  bool known = recording->state == DEEPC_RECORDING_COMPLETE && row >= 0 && row < recording->rows;
  return known ? recording->vd[row] : REAL(NAN);
}
