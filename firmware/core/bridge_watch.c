/* Finds the most Q that the bridge has the voltage for, from how far the active current falls short
 * of its reference: BridgeWatch.java. */
#include "bridge_watch.h"
#include "signals.h"

#define TOLERANCE REAL(0.015)
#define TOLERANCE_PER_POWER REAL(0.015)
#define HIGH_VOLTAGE REAL(1.05)
#define RANGE_OF_HIGH REAL(0.04)
#define STRICTER REAL(0.4)
#define TOLERANCE_PER_ABSORBED REAL(0.2)
#define TOLERANCE_PER_STEP REAL(0.3)
#define TOLERANCE_PER_RIPPLE REAL(0.2)
#define SHORTFALL_RIPPLE_SECONDS REAL(0.004)
#define CEILING_GAIN 40
#define DEEPEST REAL(0.15)
#define LARGEST_ROOM REAL(0.05)
#define SLOWER_PER_REACTANCE 12
#define QUICKENING_SECONDS REAL(0.15)
#define LARGEST_HASTE 100
#define ROOM_OF_VOLTAGE REAL(0.1)
#define RELEASE REAL(0.01)

void deepc_bridge_reset(deepc_bridge_watch *bridge) {
  *bridge = (deepc_bridge_watch){.haste = 1, .ceiling = REAL(INFINITY)};
}

/* Takes in a period, before which the reference of P had just moved by `own_step`. */
void deepc_bridge_add(deepc *core, deepc_real own_step) {
  deepc_bridge_watch *bridge = &core->limiter.bridge;
  const deepc_signals *signals = &core->signals;
  deepc_real q = signals->reference[Q];
  deepc_real voltage = signals->voltage.mean.magnitude;
  deepc_real step = CEILING_GAIN * core->period / core->slowdown;
  deepc_real high =
      clamp_share((deepc_signals_likely_voltage(signals) - HIGH_VOLTAGE) / RANGE_OF_HIGH);
  deepc_real tolerance =
      (TOLERANCE + TOLERANCE_PER_POWER * real_abs(signals->reference[P])) * (1 - STRICTER * high) +
      TOLERANCE_PER_ABSORBED * real_max(0, -q) + TOLERANCE_PER_STEP * own_step +
      TOLERANCE_PER_RIPPLE * signals->voltage.ripple + signals->voltage.shock;
  deepc_real weight = deepc_weight(core, SHORTFALL_RIPPLE_SECONDS);
  deepc_real excess =
      low_pass(&bridge->shortfall, signals->current.mean_shortfall, weight) - tolerance;
  if (excess > 0) {
    deepc_real lowest = signals->outputs[Q] - DEEPEST / signals->grid.reactance;
    deepc_real ceiling = real_min(bridge->ceiling, q);
    bridge->ceiling = real_max(ceiling - step * excess, real_min(ceiling, lowest));
    bridge->voltage_at_limit = voltage;
  } else {
    deepc_real slowness = 1 + SLOWER_PER_REACTANCE * signals->grid.reactance;
    bridge->ceiling += step * real_min(-excess, LARGEST_ROOM) * bridge->haste / slowness;
  }
  if (bridge->ceiling > q + RELEASE || voltage < bridge->voltage_at_limit - ROOM_OF_VOLTAGE) {
    bridge->ceiling = REAL(INFINITY);
  }
  bool quickens = excess < -TOLERANCE / 2 && isfinite(bridge->ceiling);
  deepc_real quicker = bridge->haste * (1 + deepc_weight(core, QUICKENING_SECONDS));
  bridge->haste = quickens ? real_min(LARGEST_HASTE, quicker) : 1;
}
