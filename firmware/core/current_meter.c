/* The converter's current, from i = (P - jQ)/conj(v), and how far it strays from its reference:
 * CurrentMeter.java. */
#include "meters.h"

#define LEAST_VOLTAGE REAL(0.15)
#define ERROR_PEAK_SECONDS REAL(0.03)
#define ABOVE_LIMIT REAL(0.1)
#define AHEAD REAL(0.3)
#define FURTHER_AHEAD REAL(1.9)
#define LEAST_EDGE REAL(0.05)
#define EDGE_PER_CHANGE 7
#define BEYOND_ZERO REAL(0.2)
#define ROOM_FOR_PEAK REAL(0.5)
#define TELLING REAL(1e-4)
#define SATURATED REAL(0.15)
#define LEAD REAL(0.25)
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
  deepc_dq last = meter->error;
  deepc_dq error = {last.d / 2, last.q / 2};
  if (squared > LEAST_VOLTAGE * LEAST_VOLTAGE) {
    error.d = (outputs[P] * vd + outputs[Q] * outputs[VQ]) / squared - meter->expected.d;
    error.q = (outputs[P] * outputs[VQ] - outputs[Q] * vd) / squared - meter->expected.q;
  }
  meter->vd = vd;
  meter->error = error;
  low_pass(&meter->mean_shortfall, -error.d, deepc_weight(core, SHORTFALL_SECONDS));
  meter->saturation = real_max(0, meter->mean_shortfall - SATURATED);
  deepc_real edge = clamp_share(EDGE_PER_CHANGE * (core->signals.voltage.change - LEAST_EDGE));
  deepc_real ahead = AHEAD + FURTHER_AHEAD * edge;
  meter->coming.d = error.d + ahead * (error.d - last.d);
  meter->coming.q = error.q + ahead * (error.q - last.q);
  meter->peak_error = real_max(size_of(error.d, error.q),
                               (1 - deepc_weight(core, ERROR_PEAK_SECONDS)) * meter->peak_error);
}

/* Moves the currents wanted so that, with the error that is coming, they stay safe. */
void deepc_current_guard(const deepc *core, const deepc_real *wanted, deepc_real *guarded) {
  const deepc_current *meter = &core->signals.current;
  deepc_real id = wanted[ID_REF];
  if (meter->saturation > 0) {
    /* More current than a saturated bridge can drive would only wind a controller up. */
    id = real_min(id, real_max(0, meter->expected.d + meter->error.d + LEAD));
  }
  deepc_real iq = wanted[IQ_REF];
  deepc_real most = real_max(GUARD, core->settings.moves.current + ABOVE_LIMIT);
  deepc_real asked = size_of(id, iq);
  deepc_real room = real_max(0, most - ROOM_FOR_PEAK * meter->peak_error);
  if (room < real_min(asked, core->settings.moves.current)) {
    id *= room / asked;
    iq *= room / asked;
    asked = room;
  }
  deepc_real d = id + meter->coming.d;
  deepc_real q = iq + meter->coming.q;
  deepc_real size = size_of(d, q);
  deepc_real cut = size > most ? 1 - most / size : 0;
  deepc_real largest = asked + BEYOND_ZERO;
  cut = cut * size > largest ? largest / size : cut;
  guarded[D_OMEGA] = wanted[D_OMEGA];
  guarded[ID_REF] = id - cut * d;
  guarded[IQ_REF] = iq - cut * q;
}
