/* Turns the setpoints into the controllers' reference: References.java and Droops.java. */
#include "references.h"
#include "common.h"

#define FREQUENCY_DROOP_SECONDS REAL(0.1)
#define VOLTAGE_DROOP_SECONDS REAL(0.5)
#define ADOPTED_STEPS 100

static bool contains(deepc_interval range, deepc_real value) {
  return value >= range.min && value <= range.max;
}

deepc_result deepc_set_power(deepc *core, deepc_real p0, deepc_real q0) {
  if (!core->has_law || (core->charge > CONTROLLING && core->state == DEEPC_FALLBACK)) {
    return DEEPC_WRONG_STATE;
  }
  if (core->charge == LEFT && !core->handover.following) {
    return DEEPC_NO_SAMPLES;
  }
  if (!contains(core->settings.references.p0, p0) || !contains(core->settings.references.q0, q0)) {
    return DEEPC_OUT_OF_RANGE;
  }
  deepc_references *references = &core->references;
  references->p0 = p0;
  references->q0 = q0;
  references->written = references->fresh = true;
  references->expired = false;
  return DEEPC_OK;
}

deepc_result deepc_set_voltage(deepc *core, deepc_real v0) {
  if (!contains((deepc_interval){REAL(0.9), REAL(1.1)}, v0)) {
    return DEEPC_OUT_OF_RANGE;
  }
  core->references.v0 = v0;
  return DEEPC_OK;
}

/* A setpoint that the converter has kept stays, so neither rounding nor a droop makes it creep. */
static deepc_real adopted(deepc_real setpoint, deepc_real droop, deepc_real found, bool idle) {
  if (real_abs(found - setpoint - droop) < REAL(1) / ADOPTED_STEPS) {
    return setpoint;
  }
  return idle ? 0 : MATH(floor)(found * ADOPTED_STEPS + REAL(0.5)) / ADOPTED_STEPS;
}

/* Until setpoints are written, keeps the power that the converter was found to deliver. */
void deepc_references_adopt(deepc *core, const deepc_real *outputs, bool idle) {
  deepc_references *references = &core->references;
  if (!references->written) {
    references->p0 = adopted(references->p0, references->last_droop_p, outputs[P], idle);
    references->q0 = adopted(references->q0, references->last_droop_q, outputs[Q], idle);
  }
}

/* Gives the setpoints in force. */
void deepc_setpoints(const deepc *core, deepc_real *p0, deepc_real *q0) {
  const deepc_settings *settings = &core->settings;
  bool expired = core->references.expired;
  *p0 =
      clamp(expired ? settings->references.safe_p0 : core->references.p0, settings->references.p0);
  *q0 =
      clamp(expired ? settings->references.safe_q0 : core->references.q0, settings->references.q0);
}

void deepc_references_age(deepc *core) {
  deepc_references *references = &core->references;
  int32_t expiry = core->settings.references.expiry;
  references->expired |= lasts(&references->age, !references->fresh && expiry > 0, expiry + 1);
  references->fresh = false;
}

/* -(the deviation beyond its deadband) / slope */
static deepc_real droop_response(deepc_droop droop, deepc_real deviation) {
  bool responds = droop.slope != 0 && !isnan(deviation);
  return responds ? -(deviation - clamp_size(deviation, droop.deadband)) / droop.slope : 0;
}

void deepc_droops_update(deepc *core) {
  const deepc_settings *settings = &core->settings;
  const deepc_signals *signals = &core->signals;
  low_pass(&core->references.droop_p,
           droop_response(settings->frequency_droop, signals->frequency.offset),
           deepc_weight(core, FREQUENCY_DROOP_SECONDS));
  low_pass(&core->references.droop_q,
           droop_response(settings->voltage_droop, signals->voltage.mean.magnitude - 1),
           deepc_weight(core, VOLTAGE_DROOP_SECONDS));
}

/* Moves the reference one period towards the setpoints, plus what the droops add to them. */
void deepc_references_advance(deepc *core) {
  const deepc_settings *settings = &core->settings;
  deepc_references *references = &core->references;
  references->last_droop_p = references->droop_p;
  references->last_droop_q = references->droop_q;
  deepc_real *reference = references->reference;
  deepc_real p0;
  deepc_real q0;
  deepc_setpoints(core, &p0, &q0);
  reference[P] = towards(reference[P], clamp(p0 + references->droop_p, settings->references.p0),
                         settings->references.step);
  deepc_real q = clamp(q0 + references->droop_q, settings->references.q0);
  deepc_real step = settings->references.step;
  deepc_real eased = references->eased_step;
  references->eased_step = eased = real_abs(q - reference[Q]) > eased ? real_min(eased, step) : 0;
  reference[Q] = towards(reference[Q], q, eased > 0 ? eased : step);
}
