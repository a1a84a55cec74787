/* The last check on every move, whoever made it: MoveLimiter.java. */
#include "move_limiter.h"
#include "numbers.h"

/* Returns the factor, at most 1, that brings the current onto or inside the circle. */
deepc_real deepc_fit_to_circle(deepc_real id, deepc_real iq, deepc_real radius) {
  deepc_real size = size_of(id, iq);
  return size > radius ? radius / size : 1;
}

/* Moves core->move as far towards `wanted` as the limits allow; not at all if that is not finite.
 * Where a limit on size and one on rate conflict, size wins. Returns whether a limit had a say. */
bool deepc_limit_move(deepc *core, const deepc_real *wanted) {
  deepc_real *sent = core->move;
  const deepc_real *goal = all_finite(wanted) ? wanted : sent;
  deepc_real radius = core->settings.moves.current;
  deepc_real step = core->settings.moves.current_step;
  deepc_real d_omega =
      clamp_size(towards(sent[D_OMEGA], goal[D_OMEGA], core->settings.moves.d_omega_step),
                 core->settings.moves.d_omega);
  deepc_real fit = deepc_fit_to_circle(goal[ID_REF], goal[IQ_REF], radius);
  deepc_real id = fit * goal[ID_REF];
  deepc_real iq = fit * goal[IQ_REF];
  deepc_real change = real_max(real_abs(id - sent[ID_REF]), real_abs(iq - sent[IQ_REF]));
  if (change > step) {
    id = sent[ID_REF] + step / change * (id - sent[ID_REF]);
    iq = sent[IQ_REF] + step / change * (iq - sent[IQ_REF]);
    fit = deepc_fit_to_circle(id, iq, radius);
    id *= fit;
    iq *= fit;
  }
  sent[D_OMEGA] = d_omega;
  sent[ID_REF] = id;
  sent[IQ_REF] = iq;
  return d_omega != wanted[D_OMEGA] || id != wanted[ID_REF] || iq != wanted[IQ_REF];
}
