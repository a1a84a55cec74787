package org.deepc.api.control;

import static org.deepc.api.config.Field.ABOVE_ZERO;
import static org.deepc.api.config.Field.UNLIMITED;

import java.util.Collections;
import java.util.List;
import org.deepc.api.config.Field;

/**
 * What a controller must respect at every step of its plan, in the signals' own units. Limits on
 * the inputs are hard. Those on the outputs are violated only when they cannot be met.
 */
public record Limits(
    Region inputs,
    @Field(
            value = "The largest change of each input in one period",
            min = ABOVE_ZERO,
            max = UNLIMITED,
            size = 3)
        List<Double> inputRates,
    Region outputs) {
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
