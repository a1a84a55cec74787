package org.deepc.offline.problem;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deepc.api.data.Segment;
import org.deepc.common.Text;
import org.deepc.engine.Planner;
import org.deepc.engine.Problem;
import org.deepc.engine.Softening;
import org.deepc.engine.Solution;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.data.DataMatrix;
import org.deepc.engine.data.Predictor;
import org.deepc.engine.data.Shape;

/** A problem's plan, and whether the plant would follow it. */
public final class SolvedProblem {
  /** With no period to keep, the bound only has to end a solve that cannot succeed. */
  private static final int MAX_ITERATIONS = 20_000;

  /** The part of the outputs' planned move that may come from noise in the data. */
  private static final double MOST_UNFOUNDED = 0.4;

  /** The same for a λ_g that is suggested. */
  private static final double WELL_FOUNDED = 0.05;

  /** A difference within this many prediction errors may be the predictor's own. */
  private static final double ERRORS = 2;

  /** And one below this part of an output's size in the data does not matter. */
  private static final double NEGLIGIBLE = 0.01;

  private static final int MOST_POWERS_OF_TEN = 16;

  private final ProblemFile file;
  private final DataMatrix data;
  private final Planner planner;
  private final Solution solution;

  /**
   * Where a plan and the least-squares prediction for its inputs differ most, and their share of
   * the move.
   */
  private record Gap(int output, int step, double planned, double predicted, double share) {}

  private SolvedProblem(ProblemFile file, DataMatrix data, double lambdaG) {
    this.file = file;
    this.data = data;
    Problem problem = new Problem(data, file.formulation, lambdaG, file.regulariser);
    planner = new Planner(problem, file.limits, Softening.LAST_RESORT, MAX_ITERATIONS);
    solution = planner.plan(file.parameters, new double[file.shape.inputs()]);
  }

  /** Solves a problem on recorded rows. */
  public static SolvedProblem of(ProblemFile file, List<Segment> segments) {
    return new SolvedProblem(
        file, DataMatrix.of(file.shape, file.structure, segments), file.lambdaG);
  }

  public boolean isAccurate() {
    return solution != Solution.APPROXIMATE
        && solution != Solution.NOT_FINITE
        && Double.isFinite(planner.assess().cost());
  }

  public void print(PrintWriter out) {
    Answer.print(planner, file.shape, solution, out);
  }

  /** Returns what a user must know before trusting the plan. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (solution == Solution.SOFTENED) {
      warnings.add("the output limits cannot be met; the plan passes them as little as it can");
    }
    Predictor predictor = new Predictor(data);
    Gap gap = widestGap(predictor);
    if (gap.share() > MOST_UNFOUNDED) {
      warnings.add(
          "the predicted outputs do not follow from the inputs: the plan has %s = %s at step %d, where its inputs give %s; %s"
              .formatted(
                  file.columns.get(file.shape.inputs() + gap.output()),
                  Text.number(gap.planned(), 3),
                  gap.step() + 1,
                  Text.number(gap.predicted(), 3),
                  remedy(predictor)));
    }
    return warnings;
  }

  // The regulariser is all that keeps g from using the noise in Y_F as if it were an input.
  private String remedy(Predictor predictor) {
    for (int power = 1; power <= MOST_POWERS_OF_TEN; power++) {
      double lambdaG = file.lambdaG * Math.pow(10, power);
      try {
        SolvedProblem other = new SolvedProblem(file, data, lambdaG);
        if (other.isAccurate() && other.widestGap(predictor).share() <= WELL_FOUNDED) {
          return "lambdaG is too small for this data, and %s would do"
              .formatted(Text.number(lambdaG, 2));
        }
      } catch (IllegalArgumentException illConditioned) {
        break;
      }
    }
    return "try the lambdaG that 'deepc check' suggests and a larger lambdaY, and check that the plant can meet the output limits";
  }

  // share = ‖y − ŷ‖_Q / ‖max(|y − y₀|, |ŷ − y₀|)‖_Q, where y₀ is the last measured output.
  private Gap widestGap(Predictor predictor) {
    Shape shape = file.shape;
    double[][] predicted = predict(predictor);
    double[] errors = predictor.rmsErrors(data);
    double[] sizes = Matrices.rowNorms(data.factor());
    double gap = 0;
    double doubt = 0;
    double move = 0;
    double widest = 0;
    int worst = 0;
    for (int target = 0; target < errors.length; target++) {
      int i = target % shape.outputs();
      double weight = Math.sqrt(file.outputWeights[i]);
      double last = file.parameters[shape.futureInputRow() - shape.outputs() + i];
      double planned = planner.output(target / shape.outputs(), i);
      double expected = predicted[target / shape.outputs()][i];
      double size = sizes[shape.futureOutputRow() + target] / Math.sqrt((double) data.columns());
      double difference = weight * Math.abs(planned - expected);
      gap = Math.hypot(gap, difference);
      doubt = Math.hypot(doubt, weight * (ERRORS * errors[target] + NEGLIGIBLE * size));
      move =
          Math.hypot(move, weight * Math.max(Math.abs(planned - last), Math.abs(expected - last)));
      worst = difference > widest ? target : worst;
      widest = Math.max(widest, difference);
    }
    int step = worst / shape.outputs();
    int output = worst % shape.outputs();
    return new Gap(
        output,
        step,
        planner.output(step, output),
        predicted[step][output],
        gap > doubt ? gap / move : 0);
  }

  private double[][] predict(Predictor predictor) {
    Shape shape = file.shape;
    double[] window = Arrays.copyOf(file.parameters, shape.futureOutputRow());
    double[][] predicted = new double[shape.horizon()][shape.outputs()];
    for (int step = 0; step < shape.horizon(); step++) {
      for (int i = 0; i < shape.inputs(); i++) {
        window[shape.futureInputRow() + step * shape.inputs() + i] = planner.input(step, i);
      }
      predictor.predict(window, step, predicted[step]);
    }
    return predicted;
  }
}
