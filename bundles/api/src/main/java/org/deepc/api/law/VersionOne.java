package org.deepc.api.law;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Version 1 stored no names, but just these fields in this order. Never edit the list. */
final class VersionOne {
  static final List<String> NAMES =
      Stream.of(
              in("", "period"),
              in("cycle.gains.", "pllKp pllKi powerKp powerKi feedForward"),
              in("cycle.moves.", "dOmega current dOmegaStep currentStep"),
              in("cycle.references.", "step expiry safeP0 safeQ0 p0 q0 p q"),
              in("cycle.trips.", "enabled missedSamples vq predictionError oscillation seconds"),
              in("cycle.", "halfCycle"),
              in("cycle.rideThrough.", "enabled k lowCurve highCurve"),
              in("cycle.frequencyDroop.", "slope deadband"),
              in("cycle.voltageDroop.", "slope deadband"),
              in("excitation.", "rows binary seed dOmega current idOffset iqOffset"),
              in("excitation.", "vqBand powerBand"),
              in("", "model"),
              in("model.planning.", "past horizon controlHorizon offsetFree"),
              in("model.planning.", "gain inverseHessian typicalSizes"),
              in("model.planning.limits.", "inputs.box inputs.faces inputRates"),
              in("model.planning.limits.", "outputs.box outputs.faces"),
              in("model.planning.", "maxPull stiffness maxWork"),
              in("model.estimator.prediction.", "lags coefficients steadyA steadyBInverse"),
              in("model.estimator.prediction.", "spread noise"),
              in("model.estimator.gains.", "step pulse input drift jump lowest"),
              in("model.estimator.adaptation.", "smoothing threshold calming noiseRate"),
              in("model.estimator.adaptation.", "jumpRatio jumpMemory envelopeDecay"),
              in("model.estimator.shaping.", "damping calmDrift largestDrift far"),
              in("model.governor.", "converter recorded.smoothing recorded.largestRise"),
              in("model.governor.", "weakest.smoothing weakest.largestRise"),
              in("model.governor.", "largestLag largestError"),
              in("model.", "tests"))
          .flatMap(names -> names)
          .toList();

  private VersionOne() {}

  private static Stream<String> in(String group, String names) {
    return Arrays.stream(names.split(" ", -1)).map(name -> group + name);
  }
}
