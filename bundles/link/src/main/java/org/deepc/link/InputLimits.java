package org.deepc.link;

import java.util.Map;
import java.util.Optional;

/**
 * The largest inputs that the controller may write, per unit.
 *
 * @param dOmega the size of dOmega
 * @param current the size of either current reference
 */
public record InputLimits(double dOmega, double current) {
  /** Until the controller has told its own. */
  static final InputLimits NONE = new InputLimits(0, 0);

  /** Says why the plant's tags cannot take such inputs, if they cannot. */
  Optional<String> misfit(Map<PlantTag, TagType> types) {
    return Plausibility.ofType(PlantTag.D_OMEGA, types, dOmega)
        .or(() -> Plausibility.ofType(PlantTag.ID_REF, types, current))
        .or(() -> Plausibility.ofType(PlantTag.IQ_REF, types, current));
  }
}
