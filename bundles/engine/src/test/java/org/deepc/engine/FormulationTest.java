package org.deepc.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Region;
import org.deepc.api.data.Segment;
import org.deepc.engine.data.DataMatrix;
import org.deepc.engine.data.Shape;
import org.deepc.engine.data.Structure;
import org.junit.jupiter.api.Test;

class FormulationTest {
  private static final Shape SHAPE = new Shape(1, 1, 2, 8);
  private static final double[] ONE = {1};

  private final LinearPlant plant = new LinearPlant(SHAPE, 1, new Random(3));
  private final Segment recorded = plant.record(120, 0);
  private final DataMatrix data = DataMatrix.of(SHAPE, Structure.HANKEL, List.of(recorded));

  @Test
  void velocityFormRemovesTheOffsetOfADisturbanceWithinItsRateLimit() {
    Formulation form = new Formulation(SHAPE);
    Expression u = form.parameter(3, 1);
    Expression y = form.parameter(3, 1);
    Expression reference = form.parameter(1, 1);
    Expression outputs = form.futureOutputs().cumulative().plus(y.last());
    form.require(form.pastInputs().minus(u.slice(1, 3).differences(u.slice(0, 1))))
        .penalise(form.pastOutputs().minus(y.slice(1, 3).differences(y.slice(0, 1))), 1e4)
        .penalise(form.futureInputs(), 0.1)
        .penalise(outputs.minus(reference), 1)
        .plan(u.last(), form.futureInputs().cumulative().plus(u.last()), outputs);
    DataMatrix increments =
        DataMatrix.of(SHAPE, Structure.HANKEL, List.of(DataMatrix.increments(recorded)));
    Limits limits = new Limits(Region.unlimited(1), List.of(0.05), Region.unlimited(1));
    Planner planner = new Planner(new Problem(increments, form, 0.1), limits);

    double[] parameters = {0, 0, 0, 0, 0, 0, 1};
    double[] move = new double[1];
    for (int step = 0; step < 300; step++) {
      planner.plan(parameters, move);
      assertThat(move[0]).isCloseTo(parameters[2], within(0.05 + 1e-9));
      System.arraycopy(parameters, 1, parameters, 0, 5);
      parameters[2] = move[0];
      parameters[5] = plant.step(move)[1] + 0.4;
    }
    assertThat(parameters[5]).isCloseTo(1, within(1e-9));
  }

  @Test
  void projectionRegulariserDoesNotBiasThePlanOnCleanData() {
    double unbiased = moveFromRest(1e-9, Regulariser.QUADRATIC);

    assertThat(moveFromRest(1e4, Regulariser.PROJECTION)).isCloseTo(unbiased, within(1e-5));
    assertThat(Math.abs(moveFromRest(1e4, Regulariser.QUADRATIC)))
        .isLessThan(Math.abs(unbiased) / 10);
  }

  private double moveFromRest(double lambdaG, Regulariser regulariser) {
    Formulation paper = Formulation.paper(SHAPE, new double[] {0.1}, ONE, 1e4);
    double[] move = new double[1];
    new Planner(new Problem(data, paper, lambdaG, regulariser), Limits.none(1, 1))
        .plan(new double[] {0, 0, 0, 0, 1}, move);
    return move[0];
  }

  @Test
  void differencesUndoARunningSumSignalBySignal() {
    Expression start = Expression.unknowns(4, 1, 2);
    Expression levels = Expression.unknowns(0, 2, 2).cumulative().plus(start);

    assertThat(levels.rows().get(3)).containsExactly(0, 1, 0, 1, 0, 1);
    assertThat(levels.differences(start).rows().get(0)).containsExactly(1, 0, 0, 0, 0);
    assertThat(levels.differences(start).rows().get(3)).containsExactly(0, 0, 0, 1, 0, 0);
  }

  @Test
  void refusesWhatHasNoAnswer() {
    Formulation paper = Formulation.paper(SHAPE, ONE, ONE, 100);
    DataMatrix still =
        DataMatrix.of(SHAPE, Structure.HANKEL, List.of(new Segment(2, new double[100], 0, 50)));

    assertThatThrownBy(() -> new Problem(data, paper, 0)).hasMessageContaining("lambdaG");
    assertThatThrownBy(() -> new Problem(still, paper, 1))
        .hasMessageContaining("not persistently exciting");
    assertThatThrownBy(() -> Formulation.paper(SHAPE, new double[] {-1}, ONE, 1))
        .hasMessageContaining("not negative");
    assertThatThrownBy(() -> Formulation.paper(SHAPE, new double[] {1, 1}, ONE, 1))
        .hasMessageContaining("expected 1 values a step, not 2");
    Formulation indifferent = Formulation.paper(SHAPE, new double[] {0}, new double[] {0}, 1);
    assertThatThrownBy(() -> new Problem(data, indifferent, 1, Regulariser.PROJECTION))
        .hasMessageContaining("no single minimum");
    assertThatThrownBy(() -> new Planner(new Problem(data, paper, 1), Limits.none(2, 1)))
        .hasMessageContaining("1 inputs and 1 outputs");
    assertThatThrownBy(() -> new Shape(3, 3, 6, Integer.MAX_VALUE))
        .hasMessageContaining("limit of 1500");
  }
}
