package org.deepc.controller;

import org.deepc.api.control.Controller;
import org.deepc.api.control.Limits;
import org.deepc.engine.Planner;
import org.deepc.engine.Solution;

/** Runs a planner period after period, in either formulation. It never allocates. */
final class DeepcController implements Controller {
  private final Planner planner;
  private final OffsetEstimator estimator;
  private final Conditioning conditioning;
  private final History measured;
  private final boolean offsetFree;
  private final int past;
  private final int controlHorizon;
  private final double[] parameters;
  private final double[] sent;
  private final double[] aligned;
  private final double[] governed;
  private final Target target;
  private Solution solution = Solution.CLOSED_FORM;
  private boolean engaged;
  private boolean governing;

  /** Which move of the last plan is due in the coming period. */
  private int due;

  DeepcController(
      Planner planner,
      OneStepModel model,
      EstimatorGains gains,
      Conditioning conditioning,
      DeepcConfig config,
      Limits limits) {
    this.planner = planner;
    this.conditioning = conditioning;
    estimator = new OffsetEstimator(model, gains);
    offsetFree = config.formulation() == DeepcConfig.Form.OFFSET_FREE;
    past = config.tIni();
    controlHorizon = config.controlHorizon();
    measured = new History(model.inputs(), model.outputs(), past);
    target = new Target(estimator, limits);
    int window = past * (model.inputs() + model.outputs());
    parameters = new double[window + model.outputs() + (offsetFree ? 2 * model.inputs() : 0)];
    sent = new double[model.inputs()];
    aligned = new double[model.outputs()];
    governed = new double[model.outputs()];
  }

  @Override
  public void observe(double[] inputs, double[] outputs) {
    System.arraycopy(inputs, 0, sent, 0, sent.length);
    conditioning.outputs(outputs, aligned);
    estimator.observe(inputs, aligned);
    measured.add(inputs, outputs);
    due++;
  }

  @Override
  public void observeMissing(double[] inputs) {
    System.arraycopy(inputs, 0, sent, 0, sent.length);
    measured.add(inputs, estimator.observeMissing(inputs));
    due = controlHorizon;
  }

  @Override
  public void reset() {
    estimator.reset();
    planner.reset();
    governing = false;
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
    if (!governing) {
      System.arraycopy(reference, 0, governed, 0, governed.length);
      governing = true;
    }
    conditioning.govern(reference, governed);
    if (engaged && due < controlHorizon) {
      for (int input = 0; input < move.length; input++) {
        move[input] = planner.input(due, input);
      }
      return;
    }
    int window = past * (move.length + reference.length);
    target.aimAt(governed);
    if (offsetFree) {
      target.findSteadyState();
      System.arraycopy(target.inputs(), 0, parameters, window + reference.length, move.length);
      System.arraycopy(sent, 0, parameters, parameters.length - sent.length, sent.length);
    }
    System.arraycopy(target.outputs(), 0, parameters, window, reference.length);
    (offsetFree ? estimator.cleaned() : measured).copyLatest(past, parameters);
    solution = planner.plan(parameters, move);
    due = 0;
  }

  @Override
  public double predictionError() {
    return estimator.largestError();
  }

  @Override
  public int activeConstraints() {
    return Math.max(planner.activeConstraints(), target.isLimited() ? 1 : 0);
  }

  @Override
  public boolean limitsSoftened() {
    return solution == Solution.SOFTENED;
  }
}
