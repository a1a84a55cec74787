package org.deepc.api.control;

import java.util.List;
import java.util.Optional;
import org.deepc.api.config.Tuning;

/**
 * What a build found out about its model.
 *
 * @param fits how well each output of held-back data is predicted, in percent; empty if unjudged
 * @param beta the size of the disturbance on the data that the plan is robust to, or NaN
 * @param betaPrime the same for a disturbance on the data and the measurements, or NaN
 * @param chosen the values that the build chose itself, for {@code auto} or to gain margin
 * @param stability the margins and matrices of the loop, if the method can tell them
 * @param message one line for operators
 */
public record ModelReport(
    List<Double> fits,
    double beta,
    double betaPrime,
    Tuning chosen,
    Optional<Stability> stability,
    String message) {
  /** Copies the list. */
  public ModelReport {
    fits = List.copyOf(fits);
  }

  /** Returns the report of a controller that has no figures to give. */
  public static ModelReport of(String message) {
    return new ModelReport(
        List.of(), Double.NaN, Double.NaN, Tuning.EMPTY, Optional.empty(), message);
  }

  /** Returns the mean of the fits in percent, or NaN if there are none. */
  public double fit() {
    return fits.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN);
  }
}
