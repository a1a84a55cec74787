package org.deepc.offline.problem;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.engine.Assessment;
import org.deepc.engine.Planner;
import org.deepc.engine.Solution;
import org.deepc.engine.data.Shape;

/** Prints a plan as JSON, one step to a line. */
final class Answer {
  private Answer() {}

  static void print(Planner planner, Shape shape, Solution solution, PrintWriter out) {
    Assessment assessment = planner.assess();
    out.print(
        """
        {
          "u": %s,
          "y": %s,
          "cost": %s,
          "beta": %s,
          "betaPrime": %s,
          "activeConstraints": %s,
          "softened": %s
        }
        """
            .formatted(
                steps(shape.horizon(), shape.inputs(), planner::input),
                steps(shape.horizon(), shape.outputs(), planner::output),
                assessment.cost(),
                assessment.beta(),
                assessment.betaPrime(),
                planner.activeConstraints(),
                solution == Solution.SOFTENED));
    out.flush();
  }

  private static String steps(int steps, int signals, ToDoubleBiFunction<Integer, Integer> entry) {
    return IntStream.range(0, steps)
        .mapToObj(k -> IntStream.range(0, signals).mapToDouble(i -> entry.applyAsDouble(k, i)))
        .map(step -> Arrays.toString(step.toArray()))
        .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"));
  }
}
