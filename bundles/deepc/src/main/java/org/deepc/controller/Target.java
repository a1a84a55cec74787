package org.deepc.controller;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.deepc.api.control.HalfSpace;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Region;

/**
 * What a controller aims at: the reference, brought within reach. A plan that aimed beyond a limit
 * would lean on it for ever, and trade the other outputs, Vq among them, for what it cannot have.
 */
final class Target {
  private final OffsetEstimator estimator;
  private final Interval[] outputBox;

  /** The inputs' limits: {@code normals[i] · u ≤ bounds[i]}. */
  private final double[][] normals;

  private final double[] bounds;
  private final double[] allowed;
  private final double[] outputs;
  private final double[] inputs;
  private final double[] noOutputs;
  private final double[] inputsForNone;
  private boolean limited;

  Target(OffsetEstimator estimator, Limits limits) {
    this.estimator = estimator;
    outputBox = limits.outputs().box().toArray(Interval[]::new);
    List<HalfSpace> faces = faces(limits.inputs());
    normals =
        faces.stream()
            .map(face -> face.normal().stream().mapToDouble(Double::doubleValue).toArray())
            .toArray(double[][]::new);
    bounds = faces.stream().mapToDouble(HalfSpace::bound).toArray();
    allowed = new double[outputBox.length];
    outputs = new double[outputBox.length];
    noOutputs = new double[outputBox.length];
    inputs = new double[limits.inputs().box().size()];
    inputsForNone = new double[inputs.length];
  }

  private static List<HalfSpace> faces(Region region) {
    List<HalfSpace> faces = new ArrayList<>(region.faces());
    for (int i = 0; i < region.box().size(); i++) {
      List<Double> normal = new ArrayList<>(Collections.nCopies(region.box().size(), 0.0));
      normal.set(i, 1.0);
      faces.add(new HalfSpace(normal, region.box().get(i).max()));
      normal.set(i, -1.0);
      faces.add(new HalfSpace(normal, -region.box().get(i).min()));
    }
    return faces.stream().filter(face -> Double.isFinite(face.bound())).toList();
  }

  /** Takes a reference as no change, whatever was aimed at before. */
  void startAt(double[] reference) {
    for (int output = 0; output < allowed.length; output++) {
      allowed[output] = outputBox[output].clamp(reference[output]);
    }
  }

  /** Aims at the reference, or at the nearest point within the outputs' box. */
  void aimAt(double[] reference) {
    limited = false;
    for (int output = 0; output < outputs.length; output++) {
      outputs[output] = outputBox[output].clamp(reference[output]);
      limited |= outputs[output] != reference[output];
      if (outputs[output] != allowed[output]) {
        estimator.expectChange(output, outputs[output] - allowed[output]);
        allowed[output] = outputs[output];
      }
    }
  }

  /**
   * Finds the inputs that hold the outputs aimed at. If they pass a limit, all outputs are scaled
   * back alike, which keeps a converter's Vq at zero and its power factor as it was asked for.
   */
  void findSteadyState() {
    estimator.steadyInputs(outputs, inputs);
    estimator.steadyInputs(noOutputs, inputsForNone);
    double share = 1;
    for (int face = 0; face < bounds.length; face++) {
      double needed = dot(normals[face], inputs);
      if (needed > bounds[face]) {
        double atNone = dot(normals[face], inputsForNone);
        // Scaling cannot mend a limit that is passed even at zero; the plan still respects it.
        if (atNone < bounds[face]) {
          share = Math.min(share, (bounds[face] - atNone) / (needed - atNone));
        }
      }
    }
    if (share < 1) {
      limited = true;
      for (int output = 0; output < outputs.length; output++) {
        outputs[output] *= share;
      }
      estimator.steadyInputs(outputs, inputs);
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  double[] outputs() {
    return outputs;
  }

  double[] inputs() {
    return inputs;
  }

  /** Returns whether a limit keeps the target from the reference. */
  boolean isLimited() {
    return limited;
  }
}
