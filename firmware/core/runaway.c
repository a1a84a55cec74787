/* Finds a power whose measurement has the wrong sign, by P = V·Id and Q = -V·Iq with V > 0:
 * RunawayWatch.java, which gives the reasons. */
#include "runaway.h"
#include "common.h"

#define CLEAR REAL(0.12)
#define LOCKED_VQ REAL(0.1)
#define COLLAPSED_VOLTAGE REAL(0.4)
#define CURRENT_DELAY_PERIODS 5
#define QUICK_SECONDS REAL(0.012)
#define SLOW_SECONDS REAL(0.3)

static deepc_real size_of(deepc_real d, deepc_real q) { return real_sqrt(d * d + q * q); }

static bool runs_away(const deepc *core, deepc_runaway_axis *axis, deepc_real current,
                      deepc_real power, bool disturbed) {
  deepc_real least = real_min(real_abs(current), real_abs(power));
  bool excuse = disturbed || (least > CLEAR / 2 && current * power > 0);
  axis->doubt = excuse ? periods_in(core, SLOW_SECONDS) : axis->doubt - (axis->doubt > 0);
  return lasts(&axis->opposed, least > CLEAR && !excuse, periods_in(core, QUICK_SECONDS)) &&
         axis->doubt == 0;
}

deepc_trip deepc_runaway_check(deepc *core, const deepc_real *outputs) {
  deepc_runaway *watch = &core->runaway;
  deepc_real size = size_of(core->move[ID_REF], core->move[IQ_REF]);
  deepc_real current =
      real_min(size, low_pass(&watch->delayed_current, size, CURRENT_DELAY_PERIODS));
  bool collapsed = current > CLEAR && size_of(outputs[P], outputs[Q]) < COLLAPSED_VOLTAGE * current;
  bool disturbed = rides_through(core) || collapsed || real_abs(outputs[VQ]) > LOCKED_VQ;
  bool p = runs_away(core, &watch->active, core->move[ID_REF], outputs[P], disturbed);
  bool q = runs_away(core, &watch->reactive, -core->move[IQ_REF], outputs[Q], disturbed);
  if (p) {
    return DEEPC_P_RAN_AWAY;
  }
  return q ? DEEPC_Q_RAN_AWAY : DEEPC_NO_TRIP;
}
