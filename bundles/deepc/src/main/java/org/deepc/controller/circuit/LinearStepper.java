package org.deepc.controller.circuit;

import static org.deepc.api.plant.Converter.INPUTS;
import static org.deepc.controller.circuit.Equations.SIGNALS;
import static org.deepc.controller.circuit.Equations.SMOOTH_STATES;
import static org.deepc.controller.circuit.Equations.STATES;

import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.linear.Complex;
import org.ejml.data.DMatrixRMaj;

/** Steps the smooth equations, linearised about their operating point. */
final class LinearStepper extends Stepper {
  private static final int WIDTH = SMOOTH_STATES + INPUTS;

  /** Half the span of a central difference. */
  private static final double NUDGE = 1e-4;

  /** From the state and the inputs, to the next state and then the signals. */
  private final double[][] period;

  private final Complex source;
  private final double[] next = new double[SMOOTH_STATES + SIGNALS];

  /** Starts at rest, with a period's {@link #matrix}. */
  LinearStepper(double[][] period, Complex source) {
    super(new double[WIDTH]);
    this.period = period;
    this.source = source;
  }

  /** Returns the matrix of a period of so many radians, whose signals are averaged by a share. */
  static double[][] matrix(Equations equations, double radians, double averaging) {
    DMatrixRMaj slopes = slopes(equations);
    DMatrixRMaj next = Matrices.exponential(slopes, radians);
    int size = slopes.numRows;
    DMatrixRMaj atEnd = Matrices.times(Matrices.block(slopes, WIDTH, size, 0, size), next);
    double[][] period = new double[SMOOTH_STATES + SIGNALS][WIDTH];
    for (int i = 0; i < WIDTH; i++) {
      for (int row = 0; row < SMOOTH_STATES; row++) {
        period[row][i] = next.get(row, i);
      }
      for (int row = 0; row < SIGNALS; row++) {
        period[SMOOTH_STATES + row][i] =
            (1 - averaging) * atEnd.get(row, i) + averaging * next.get(WIDTH + row, i) / radians;
      }
    }
    return period;
  }

  /** The inputs are states that stand still, and the signals are summed up for their means. */
  private static DMatrixRMaj slopes(Equations equations) {
    DMatrixRMaj slopes = new DMatrixRMaj(WIDTH + SIGNALS, WIDTH + SIGNALS);
    for (int column = 0; column < WIDTH; column++) {
      double[] above = nudged(equations, column, NUDGE);
      double[] below = nudged(equations, column, -NUDGE);
      for (int row = 0; row < SMOOTH_STATES + SIGNALS; row++) {
        int from = row < SMOOTH_STATES ? row : row - SMOOTH_STATES + STATES;
        int to = row < SMOOTH_STATES ? row : row + INPUTS;
        slopes.set(to, column, (above[from] - below[from]) / (2 * NUDGE));
      }
    }
    return slopes;
  }

  private static double[] nudged(Equations equations, int column, double by) {
    double[] state = equations.rest.clone();
    double[] inputs = new double[INPUTS];
    if (column < SMOOTH_STATES) {
      state[column] += by;
    } else {
      inputs[column - SMOOTH_STATES] = by;
    }
    double[] slopes = new double[STATES + SIGNALS];
    equations.slopes(state, inputs, slopes);
    return slopes;
  }

  @Override
  void step(double[] inputs, double[] signals) {
    System.arraycopy(inputs, 0, now, SMOOTH_STATES, INPUTS);
    Kernels.multiply(period, now, next, 0, next.length);
    System.arraycopy(next, 0, now, 0, SMOOTH_STATES);
    System.arraycopy(next, SMOOTH_STATES, signals, 0, SIGNALS);
  }

  @Override
  void jump(double radians) {
    add(Equations.S, -radians * source.im(), radians * source.re());
  }
}
