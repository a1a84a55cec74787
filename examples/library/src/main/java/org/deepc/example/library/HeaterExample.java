package org.deepc.example.library;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Region;
import org.deepc.api.data.Segment;
import org.deepc.engine.Formulation;
import org.deepc.engine.Planner;
import org.deepc.engine.Problem;
import org.deepc.engine.Solution;
import org.deepc.engine.data.DataMatrix;
import org.deepc.engine.data.Shape;
import org.deepc.engine.data.Structure;

/** Controls a heater, known only by 100 recorded rows, to 1.5 with its power limited to ±1. */
public final class HeaterExample {
  private HeaterExample() {}

  public static void main(String[] args) {
    run(System.out);
  }

  static void run(PrintStream out) {
    double[] power = new Random(1).doubles(100, -1, 1).toArray();
    double[][] rows = new double[power.length][];
    double heat = 0;
    for (int k = 0; k < rows.length; k++) {
      heat = 0.8 * heat + 0.4 * power[k];
      rows[k] = new double[] {power[k], heat};
    }
    Shape shape = new Shape(1, 1, 1, 10); // inputs, outputs, T_ini, N
    DataMatrix data = DataMatrix.of(shape, Structure.HANKEL, List.of(Segment.of(rows)));
    Formulation paper = Formulation.paper(shape, new double[] {0.1}, new double[] {400}, 1e6);
    Region allowed = new Region(List.of(Interval.plusMinus(1)), List.of());
    Limits limits = new Limits(allowed, List.of(Double.POSITIVE_INFINITY), Region.unlimited(1));
    Planner planner = new Planner(new Problem(data, paper, 0.01), limits);

    double[] move = {power[power.length - 1]};
    for (int k = 0; k < 12; k++) {
      Solution how = planner.plan(new double[] {move[0], heat, 1.5}, move); // u_ini, y_ini, r
      heat = 0.8 * heat + 0.4 * move[0];
      out.printf(Locale.ROOT, "power %.2f  heat %.2f  %s%n", move[0], heat, how);
    }
  }
}
