/* The converter's current, from i = (P - jQ)/conj(v), and how far it strays from its reference:
 * CurrentMeter.java. */
#include "meters.h"

#define LEAST_VOLTAGE REAL(0.05)
#define ERROR_PEAK_SECONDS REAL(0.03)
#define TELLING REAL(1e-4)
#define SATURATED REAL(0.15)
#define SHORTFALL_SECONDS REAL(0.005)

void deepc_current_start(deepc *core) {
  core->signals.current = (deepc_current){.expected = {core->move[ID_REF], core->move[IQ_REF]}};
}

/* Returns the Vd that explains the powers best; near 1 with too little current to tell. */
static deepc_real likely_vd(deepc_dq current, const deepc_real *outputs) {
  deepc_real squared = current.d * current.d + current.q * current.q;
  return (outputs[P] * current.d - outputs[Q] * current.q + TELLING) / (squared + TELLING);
}

void deepc_current_add(deepc *core, const deepc_sample *sample) {
  deepc_current *meter = &core->signals.current;
  const deepc_real *move = core->move;
  const deepc_real *outputs = sample->outputs;
  meter->expected.d = move[ID_REF] + LAG * (meter->expected.d - move[ID_REF]);
  meter->expected.q = move[IQ_REF] + LAG * (meter->expected.q - move[IQ_REF]);
  deepc_real vd = isnan(sample->vd) ? likely_vd(meter->expected, outputs) : sample->vd;
  deepc_real squared = vd * vd + outputs[VQ] * outputs[VQ];
  deepc_dq error = {meter->error.d / 2, meter->error.q / 2};
  if (squared > LEAST_VOLTAGE * LEAST_VOLTAGE) {
    error.d = (outputs[P] * vd + outputs[Q] * outputs[VQ]) / squared - meter->expected.d;
    error.q = (outputs[P] * outputs[VQ] - outputs[Q] * vd) / squared - meter->expected.q;
  }
  meter->vd = vd;
  meter->error = error;
  low_pass(&meter->mean_shortfall, -error.d, deepc_weight(core, SHORTFALL_SECONDS));
  meter->saturation = real_max(0, meter->mean_shortfall - SATURATED);
  meter->peak_error = real_max(size_of(error.d, error.q),
                               (1 - deepc_weight(core, ERROR_PEAK_SECONDS)) * meter->peak_error);
}
