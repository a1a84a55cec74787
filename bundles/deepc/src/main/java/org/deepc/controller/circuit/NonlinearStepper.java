package org.deepc.controller.circuit;

import static org.deepc.controller.circuit.Equations.S;
import static org.deepc.controller.circuit.Equations.SIGNALS;
import static org.deepc.controller.circuit.Equations.STATES;

import java.util.Arrays;
import org.deepc.engine.linear.Complex;

/** Steps the whole equations by Runge and Kutta's method. */
final class NonlinearStepper extends Stepper {
  /** The states, and then the signals' integrals over the period. */
  private static final int SIZE = STATES + SIGNALS;

  private final Equations equations;
  private final int steps;
  private final double radians;
  private final double averaging;

  private final double[] tried = new double[STATES];
  private final double[][] slopes = new double[4][SIZE];

  /** Starts at rest, for a period of so many radians, whose signals are averaged by a share. */
  NonlinearStepper(Equations equations, double radians, double averaging) {
    super(Arrays.copyOf(equations.rest, SIZE));
    this.equations = equations;
    this.radians = radians;
    this.averaging = averaging;
    steps = (int) Math.ceil(radians / equations.longestStep());
  }

  @Override
  void step(double[] inputs, double[] signals) {
    double h = radians / steps;
    double[] a = slopes[0];
    double[] b = slopes[1];
    double[] c = slopes[2];
    double[] d = slopes[3];
    Arrays.fill(now, STATES, SIZE, 0);
    equations.slopes(now, inputs, a);
    for (int step = 0; step < steps; step++) {
      equations.slopes(along(a, h / 2), inputs, b);
      equations.slopes(along(b, h / 2), inputs, c);
      equations.slopes(along(c, h), inputs, d);
      for (int i = 0; i < SIZE; i++) {
        now[i] += h / 6 * (a[i] + d[i] + 2 * (b[i] + c[i]));
      }
      equations.slopes(now, inputs, a);
    }
    for (int i = 0; i < SIGNALS; i++) {
      signals[i] = (1 - averaging) * a[STATES + i] + averaging * now[STATES + i] / radians;
    }
  }

  private double[] along(double[] slope, double time) {
    for (int i = 0; i < STATES; i++) {
      tried[i] = now[i] + time * slope[i];
    }
    return tried;
  }

  @Override
  void jump(double angle) {
    Complex turned = new Complex(now[S], now[S + 1]).times(Complex.unit(angle));
    now[S] = turned.re();
    now[S + 1] = turned.im();
  }
}
