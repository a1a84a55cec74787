package org.deepc.api.law;

import java.time.Duration;
import java.util.Optional;
import org.deepc.api.config.Field;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.data.Excitation;

/**
 * All that a control cycle runs from, in the runtime or on a converter's own processor. {@link
 * LawFormat} stores each field under its path, so a component is never renamed, moved or removed,
 * and a new one needs a default.
 */
public record Law(
    @Field(value = "The control period", unit = "ns", min = 1) Duration period,
    CycleParameters cycle,
    Excitation excitation,
    @Field("Whether the law has a DeePC model") Optional<ModelLaw> model) {
  /** Rejects a period that is not above zero. */
  public Law {
    if (period.isNegative() || period.isZero()) {
      throw new IllegalArgumentException("the period must be above zero");
    }
  }
}
