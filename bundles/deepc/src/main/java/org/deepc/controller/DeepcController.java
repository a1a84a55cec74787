package org.deepc.controller;

import org.deepc.api.control.Controller;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Region;
import org.deepc.engine.Planner;
import org.deepc.engine.Solution;

/** Runs a planner period after period, in either formulation. It never allocates. */
final class DeepcController implements Controller {
  private final Planner planner;
  private final OffsetEstimator estimator;
  private final History measured;
  private final boolean offsetFree;
  private final int past;
  private final int controlHorizon;
  private final Interval[] outputLimits;
  private final double[] parameters;
  private final double[] target;
  private final double[] steadyInputs;
  private Solution solution = Solution.CLOSED_FORM;
  private int clampedReferences;
  private boolean engaged;

  /** Which move of the last plan is due in the coming period. */
  private int due;

  DeepcController(Planner planner, OneStepModel model, DeepcConfig config, Region outputs) {
    this.planner = planner;
    estimator = new OffsetEstimator(model, config.offsetGain());
    offsetFree = config.formulation() == DeepcConfig.Form.OFFSET_FREE;
    past = config.tIni();
    controlHorizon = config.controlHorizon();
    measured = new History(model.inputs(), model.outputs(), past);
    outputLimits = outputs.box().toArray(Interval[]::new);
    target = new double[model.outputs()];
    steadyInputs = new double[model.inputs()];
    int window = past * (model.inputs() + model.outputs());
    parameters = new double[window + target.length + (offsetFree ? steadyInputs.length : 0)];
  }

  @Override
  public void observe(double[] inputs, double[] outputs) {
    estimator.observe(inputs, outputs);
    measured.add(inputs, outputs);
    due++;
  }

  @Override
  public void observeMissing(double[] inputs) {
    measured.add(inputs, estimator.observeMissing(inputs));
    due = controlHorizon;
  }

  @Override
  public void reset() {
    estimator.reset();
    planner.reset();
    due = controlHorizon;
  }

  @Override
  public boolean isReady() {
    return estimator.isReady();
  }

  @Override
  public void engage() {
    engaged = true;
    due = controlHorizon;
  }

  @Override
  public void disengage() {
    engaged = false;
  }

  @Override
  public void plan(double[] reference, double[] move) {
    if (engaged && due < controlHorizon) {
      for (int input = 0; input < move.length; input++) {
        move[input] = planner.input(due, input);
      }
      return;
    }
    aimAt(reference);
    int window = past * (move.length + target.length);
    (offsetFree ? estimator.cleaned() : measured).copyLatest(past, parameters);
    System.arraycopy(target, 0, parameters, window, target.length);
    if (offsetFree) {
      estimator.steadyInputs(target, steadyInputs);
      System.arraycopy(steadyInputs, 0, parameters, window + target.length, steadyInputs.length);
    }
    solution = planner.plan(parameters, move);
    due = 0;
  }

  // A reference beyond a limit would pull on the plan's slack for ever, and the plant would follow.
  private void aimAt(double[] reference) {
    clampedReferences = 0;
    for (int output = 0; output < target.length; output++) {
      double allowed = outputLimits[output].clamp(reference[output]);
      if (allowed != reference[output]) {
        clampedReferences++;
      }
      if (allowed != target[output]) {
        estimator.expectChange(output, allowed - target[output]);
        target[output] = allowed;
      }
    }
  }

  @Override
  public double predictionError() {
    return estimator.largestError();
  }

  @Override
  public int activeConstraints() {
    return Math.max(planner.activeConstraints(), clampedReferences);
  }

  @Override
  public boolean limitsSoftened() {
    return solution == Solution.SOFTENED;
  }
}
