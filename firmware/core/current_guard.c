/* Moves the currents wanted so that, with the error that is coming, they stay safe:
 * CurrentGuard.java, which gives the reasons. */
#include "meters.h"
#include "move_limiter.h"

#define ABOVE_LIMIT REAL(0.1)
#define AHEAD REAL(0.3)
#define FURTHER_AHEAD REAL(1.25)
#define TURN_OF_ERROR REAL(0.3)
#define ERROR_PER_VOLT REAL(1.4)
#define LEAST_EDGE REAL(0.02)
#define EDGE_PER_CHANGE 7
#define EDGES_SECONDS REAL(0.045)
#define FADE_PER_EDGES REAL(1.8)
#define BEYOND_ZERO REAL(0.1)
#define DOUBT_PER_CUT REAL(0.5)
#define ROOM_FOR_PEAK REAL(0.6)
#define LEAD REAL(0.25)

void deepc_guard_reset(deepc_guard *guard) {
  guard->edges = 0;
  guard->last_error = (deepc_dq){0, 0};
}

/* Takes in a period, after the current's meter has. */
void deepc_guard_add(deepc *core, deepc_real vd, deepc_real vq, deepc_real change) {
  deepc_guard *guard = &core->signals.guard;
  deepc_dq error = core->signals.current.error;
  deepc_real edge = clamp_share(EDGE_PER_CHANGE * (change - LEAST_EDGE));
  deepc_real ahead = AHEAD + FURTHER_AHEAD * edge;
  deepc_real d = error.d + ahead * (error.d - guard->last_error.d);
  deepc_real q = error.q + ahead * (error.q - guard->last_error.q);
  low_pass(&guard->edges, edge, deepc_weight(core, EDGES_SECONDS));
  deepc_real per_volt = ERROR_PER_VOLT * edge * clamp_share(1 - FADE_PER_EDGES * guard->edges);
  deepc_real rise = vd - guard->last_voltage.d;
  guard->coming.d = d + TURN_OF_ERROR * q - (isnan(rise) ? 0 : per_volt * rise);
  guard->coming.q = q - TURN_OF_ERROR * d - per_volt * (vq - guard->last_voltage.q);
  guard->edge = edge;
  guard->last_error = error;
  guard->last_voltage = (deepc_dq){vd, vq};
}

/* Writes the safe move that is nearest to the one wanted. */
void deepc_guard_apply(deepc *core, const deepc_real *wanted, deepc_real *guarded) {
  const deepc_current *meter = &core->signals.current;
  deepc_guard *guard = &core->signals.guard;
  deepc_real limit = core->settings.moves.current;
  deepc_real id = wanted[ID_REF];
  if (meter->saturation > 0) {
    /* More current than a saturated bridge can drive would only wind a controller up. */
    id = real_min(id, real_max(0, meter->expected.d + meter->error.d + LEAD));
  }
  deepc_real iq = wanted[IQ_REF];
  deepc_real most = real_max(GUARD, limit + ABOVE_LIMIT) - ABOVE_LIMIT * guard->edge;
  deepc_real asked = size_of(id, iq);
  deepc_real room = real_max(0, most - ROOM_FOR_PEAK * meter->peak_error);
  if (room < real_min(asked, limit)) {
    id *= room / asked;
    iq *= room / asked;
    asked = room;
  }
  deepc_real d = id + guard->coming.d;
  deepc_real q = iq + guard->coming.q;
  deepc_real size = size_of(d, q);
  deepc_real share = 1 - deepc_fit_to_circle(d, q, most);
  share = share * size > asked + BEYOND_ZERO ? (asked + BEYOND_ZERO) / size : share;
  deepc_dq safe = {id - share * d, iq - share * q};
  deepc_real without_error = deepc_fit_to_circle(id, iq, most);
  deepc_real doubt =
      DOUBT_PER_CUT * size_of(without_error * id - safe.d, without_error * iq - safe.q);
  deepc_real fit = deepc_fit_to_circle(safe.d, safe.q, real_max(BEYOND_ZERO, most - doubt));
  guarded[D_OMEGA] = wanted[D_OMEGA];
  guarded[ID_REF] = fit * safe.d;
  guarded[IQ_REF] = fit * safe.q;
  guard->cut[ID_REF] = without_error * id - guarded[ID_REF];
  guard->cut[IQ_REF] = without_error * iq - guarded[IQ_REF];
}
