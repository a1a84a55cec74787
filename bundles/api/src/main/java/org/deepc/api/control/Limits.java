package org.deepc.api.control;

import java.util.Collections;
import java.util.List;

/**
 * What a controller must respect at every step of its plan, in the signals' own units.
 *
 * @param inputs hard limits
 * @param inputRates the largest change of each input in one period, or infinity; hard limits
 * @param outputs soft limits, violated only when they cannot be met
 */
public record Limits(Region inputs, List<Double> inputRates, Region outputs) {
  /** Rejects rates that are not positive or do not match the inputs. */
  public Limits {
    inputRates = List.copyOf(inputRates);
    if (inputRates.size() != inputs.box().size() || !inputRates.stream().allMatch(r -> r > 0)) {
      throw new IllegalArgumentException("each input needs one rate limit above zero");
    }
  }

  /** Returns limits that never bind. */
  public static Limits none(int inputs, int outputs) {
    return new Limits(
        Region.unlimited(inputs),
        Collections.nCopies(inputs, Double.POSITIVE_INFINITY),
        Region.unlimited(outputs));
  }
}
