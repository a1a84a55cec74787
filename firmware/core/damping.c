/* Currents that damp a swing of the voltage between about 10 and 60 Hz in the frame: Damping.java.
 */
#include "meters.h"

#define D_FOR_D REAL(-0.7)
#define D_FOR_Q REAL(0.15)
#define Q_FOR_D REAL(0.35)
#define Q_FOR_Q REAL(-0.65)
#define DAMPING_MEAN_SECONDS REAL(0.012)
#define DAMPING_RIPPLE_SECONDS REAL(0.003)
#define DAMPING_LARGEST_CURRENT REAL(0.33)
#define HOLDING_ANGLE REAL(0.45)
#define HOLDING_PER_ANGLE 5
#define DRIFT_SECONDS REAL(0.1)
#define LARGEST_DRIFT REAL(0.1)

void deepc_damping_reset(deepc_damping *damping) { *damping = (deepc_damping){.started = false}; }

/* Without Vd, or at a period over 2 ms, there is no damping. */
void deepc_damping_add(deepc *core, deepc_real vd, deepc_real vq, deepc_real load_angle) {
  deepc_damping *damping = &core->signals.damping;
  deepc_real magnitude = core->signals.voltage.mean.magnitude;
  if (isnan(magnitude) || core->slowdown != 1) {
    deepc_damping_reset(damping);
    return;
  }
  if (!damping->started) {
    damping->mean = (deepc_dq){vd, vq};
    damping->slow_voltage = magnitude;
    damping->started = true;
  }
  deepc_real slow = deepc_weight(core, DAMPING_MEAN_SECONDS);
  deepc_real quick = deepc_weight(core, DAMPING_RIPPLE_SECONDS);
  deepc_real d = low_pass(&damping->swing.d, vd - low_pass(&damping->mean.d, vd, slow), quick);
  deepc_real q = low_pass(&damping->swing.q, vq - low_pass(&damping->mean.q, vq, slow), quick);
  low_pass(&damping->slow_voltage, magnitude, deepc_weight(core, DRIFT_SECONDS));
  damping->slow_voltage = towards(magnitude, damping->slow_voltage, LARGEST_DRIFT);
  damping->drift = clamp_share(HOLDING_PER_ANGLE * (load_angle - HOLDING_ANGLE)) *
                   (magnitude - damping->slow_voltage);
  damping->current.d = clamp_size(D_FOR_D * d + D_FOR_Q * q, DAMPING_LARGEST_CURRENT);
  damping->current.q =
      clamp_size(Q_FOR_D * d + Q_FOR_Q * q + damping->drift, DAMPING_LARGEST_CURRENT);
}
