/* The trips that only a forming unit has: FormingWatch.java. */
#include "forming_watch.h"

#define ASTRAY_VQ REAL(0.5)
#define ASTRAY_VD REAL(-0.1)
#define ASTRAY_MEMORY 4
#define ASTRAY_SECONDS REAL(0.6)
#define FARTHEST_OFFSET REAL(0.051)
#define OVERLOAD_SECONDS 2
#define RESONANT_SHOCK REAL(0.1)
#define RESONANT_SECONDS REAL(0.25)

/* Takes in a period, and returns why the unit must trip. */
deepc_trip deepc_forming_watch_check(deepc *core) {
  deepc_forming_mode *machine = &core->forming;
  const deepc_phasor *mean = &core->signals.voltage.mean;
  if (isnan(mean->magnitude)) {
    return DEEPC_BAD_QUALITY;
  }
  int32_t most = ASTRAY_MEMORY * deepc_periods(core, ASTRAY_SECONDS);
  bool is_astray = real_abs(mean->q) > ASTRAY_VQ || mean->d < ASTRAY_VD;
  int32_t astray = machine->astray + (is_astray ? ASTRAY_MEMORY : -1);
  machine->astray = astray < 0 ? 0 : astray > most ? most : astray;
  bool far_off = real_abs(core->signals.frequency.offset) > FARTHEST_OFFSET;
  if (lasts(&machine->overloaded, machine->limit != DEEPC_LIMIT_NONE && far_off,
            deepc_periods(core, OVERLOAD_SECONDS))) {
    return DEEPC_OVERLOADED;
  }
  if (lasts(&machine->resonant, core->signals.voltage.shock > RESONANT_SHOCK,
            deepc_periods(core, RESONANT_SECONDS))) {
    return DEEPC_OSCILLATION;
  }
  return machine->astray == most ? DEEPC_SYNCHRONISM_LOST : DEEPC_NO_TRIP;
}
