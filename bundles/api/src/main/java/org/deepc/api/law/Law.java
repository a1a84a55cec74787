package org.deepc.api.law;

import java.time.Duration;
import java.util.Optional;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.data.Excitation;

/**
 * All that a control cycle runs from, in the runtime or on a converter's own processor. Its
 * components, and theirs, are stored in their order: see {@link LawFormat}.
 *
 * @param period the control period
 * @param cycle the conventional controller, the limits, grid support and the trip levels
 * @param excitation how recordings are made
 * @param model DeePC; empty until a model has been built
 */
public record Law(
    Duration period, CycleParameters cycle, Excitation excitation, Optional<ModelLaw> model) {
  /** Rejects a period that is not above zero. */
  public Law {
    if (period.isNegative() || period.isZero()) {
      throw new IllegalArgumentException("the period must be above zero");
    }
  }
}
