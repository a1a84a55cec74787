package org.deepc.benchmarks.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.deepc.api.control.HalfSpace;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Region;
import org.deepc.api.plant.Converter;
import org.deepc.engine.Planner;

/** Limits for the paper's converter, with references that make them bind and ones that do not. */
public enum LimitCase {
  /** A lower and an upper bound on each of the plan's 72 entries. */
  BOXES(
      new Limits(
          box(0.05, 0.25, 0.15),
          Limits.none(Converter.INPUTS, Converter.OUTPUTS).inputRates(),
          box(0.1, 0.45, 0.12)),
      new double[][] {{0, 0.3, 0}, {0, 0.15, 0.14}, {0, 0.27, -0.05}, {0, 0.1, -0.14}}),

  /** The kind that a runtime has: a 16-gon on the currents, with boxes and rates on the inputs. */
  POLYGON(
      new Limits(
          new Region(box(0.05, 0.3, 0.3).box(), polygon(16, 0.25)),
          List.of(0.05, 0.1, 0.1),
          Region.unlimited(Converter.OUTPUTS)),
      new double[][] {{0, 0.3, 0}, {0, 0.25, 0.15}, {0, 0.27, -0.05}, {0, 0.2, -0.2}}),

  /** A unit's own limits, with a current rate of 100 a second: P and Q are bounded too. */
  UNIT(
      new Limits(
          new Region(
              List.of(Interval.plusMinus(0.5), Interval.ALL, Interval.ALL), polygon(16, 1.2)),
          List.of(Double.POSITIVE_INFINITY, 0.1, 0.1),
          new Region(
              List.of(Interval.ALL, Interval.plusMinus(1.5), Interval.plusMinus(1.5)), List.of())),
      new double[][] {{0, 1.4, 0}, {0, 1.2, 0.7}, {0, 1.35, -0.25}, {0, 1, -1}});

  private static final int STEPS = 4000;
  private static final int STEPS_FOR_EACH_REFERENCE = 50;

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable lists.
  final Limits limits;

  @SuppressWarnings("ImmutableEnumChecker") // Only read.
  private final double[][] beyondTheLimits;

  LimitCase(Limits limits, double[][] beyondTheLimits) {
    this.limits = limits;
    this.beyondTheLimits = beyondTheLimits;
  }

  /** Returns the steps of a closed loop, in order, at which 5 to 15 limits bind. */
  double[][] bindingSteps(PaperCase paper, Planner planner) {
    return select(paper, planner, beyondTheLimits, new Interval(5, 15));
  }

  /** Returns the steps of a closed loop at which no limit binds. */
  double[][] freeSteps(PaperCase paper, Planner planner) {
    return select(paper, planner, new double[][] {{0, 0.1, 0}, {0, 0.15, 0}}, new Interval(0, 0));
  }

  private static double[][] select(
      PaperCase paper, Planner planner, double[][] references, Interval active) {
    List<double[]> kept = new ArrayList<>();
    long iterations = 0;
    for (double[] step : paper.closedLoop(planner, references, STEPS_FOR_EACH_REFERENCE, STEPS)) {
      planner.plan(step, new double[Converter.INPUTS]);
      if (active.contains(planner.activeConstraints())) {
        kept.add(step);
        iterations += planner.iterations();
      }
    }
    System.out.printf(
        Locale.ROOT,
        "[%d of %d steps, %.1f iterations each] ",
        kept.size(),
        STEPS,
        (double) iterations / kept.size());
    return kept.toArray(double[][]::new);
  }

  private static Region box(double... sizes) {
    return new Region(Arrays.stream(sizes).mapToObj(Interval::plusMinus).toList(), List.of());
  }

  private static List<HalfSpace> polygon(int sides, double radius) {
    return IntStream.range(0, sides)
        .mapToDouble(side -> (2 * side + 1) * Math.PI / sides)
        .mapToObj(
            angle ->
                new HalfSpace(
                    List.of(0.0, Math.cos(angle), Math.sin(angle)),
                    radius * Math.cos(Math.PI / sides)))
        .toList();
  }
}
