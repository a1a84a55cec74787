package org.deepc.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Region;
import org.ojalgo.matrix.store.MatrixStore;

/** The reduced problem against the paper's own, over all of g. */
class OptimalityTest {
  @Property(tries = 60, seed = "1")
  void closedFormSolvesTheFullKktSystem(@ForAll long seed, @ForAll Regulariser regulariser) {
    RandomCase given = new RandomCase(seed);
    Planner planner = new Planner(given.problem(given.lambdaG, regulariser), given.noLimits());
    LiteralProblem literal = new LiteralProblem(given);

    assertThat(given.solve(planner)).isEqualTo(Solution.CLOSED_FORM);

    double[] plan = given.planOf(planner);
    MatrixStore<Double> g = literal.stationary(regulariser, new double[plan.length]);
    assertThat(plan).containsExactly(literal.plan(g), within(1e-7));
    assertThat(planner.assess().cost()).isCloseTo(literal.cost(g, regulariser), within(1e-6));
  }

  @Property(tries = 60, seed = "2")
  void limitedPlanIsOjAlgosOptimum(@ForAll long seed) {
    RandomCase given = new RandomCase(seed);
    Limits limits = given.feasibleLimits();
    Planner planner = new Planner(given.problem(), limits);
    LiteralProblem literal = new LiteralProblem(given);

    Solution solution = given.solve(planner);

    assertThat(solution).isIn(Solution.CLOSED_FORM, Solution.CONSTRAINED);
    Optional<MatrixStore<Double>> optimum = literal.optimum(limits);
    Statistics.collect(optimum.isPresent() && solution == Solution.CONSTRAINED);
    Statistics.coverage(compared -> compared.check(true).percentage(share -> share > 70));
    optimum.ifPresent(
        g -> assertThat(given.planOf(planner)).containsExactly(literal.plan(g), within(1e-6)));
  }

  @Property(tries = 100, seed = "3")
  void limitedPlanMeetsTheOptimalityConditions(@ForAll long seed, @ForAll Regulariser regulariser) {
    RandomCase given = new RandomCase(seed);
    Limits limits = given.feasibleBoxes();
    Planner planner = new Planner(given.problem(given.lambdaG, regulariser), limits);
    given.solve(planner);
    double[] plan = given.planOf(planner);
    double[] multipliers = planner.multipliers();

    LiteralProblem literal = new LiteralProblem(given);
    MatrixStore<Double> g = literal.stationary(regulariser, multipliers);
    assertThat(plan).containsExactly(literal.plan(g), within(1e-6));
    assertThat(planner.assess().cost()).isCloseTo(literal.cost(g, regulariser), within(1e-4));
    int inputs = given.shape.inputs() * given.shape.horizon();
    for (int i = 0; i < plan.length; i++) {
      List<Interval> box = (i < inputs ? limits.inputs() : limits.outputs()).box();
      Interval range = box.get((i < inputs ? i : i - inputs) % box.size());
      assertThat(plan[i]).isBetween(range.min() - 1e-8, range.max() + 1e-8);
      if (multipliers[i] != 0) {
        assertThat(plan[i]).isCloseTo(multipliers[i] > 0 ? range.min() : range.max(), within(1e-8));
      }
    }
  }

  @Property(tries = 60, seed = "4")
  void warmStartChangesNoPlan(@ForAll long seed) {
    RandomCase given = new RandomCase(seed);
    Limits limits = given.feasibleLimits();
    Planner warm = new Planner(given.problem(), limits);
    Planner cold = new Planner(given.problem(), limits);
    warm.warmUp(20, given.random);
    for (int step = 0; step < 10; step++) {
      given.changeReference();
      cold.reset();
      assertThat(given.solve(warm)).isEqualTo(given.solve(cold));
      assertThat(given.planOf(warm)).containsExactly(given.planOf(cold), within(1e-7));
    }
    given.solve(warm);
    assertThat(warm.iterations()).isLessThanOrEqualTo(1);
  }

  @Property(tries = 30, seed = "5")
  void outputsFollowTheLimitedInputsWhenOnlyInputsAreLimited(@ForAll long seed) {
    RandomCase given = new RandomCase(seed);
    Limits both = given.feasibleLimits();
    Region wide =
        new Region(Collections.nCopies(given.shape.outputs(), Interval.plusMinus(1e6)), List.of());
    Planner lazy =
        new Planner(
            given.problem(),
            new Limits(both.inputs(), both.inputRates(), given.noLimits().outputs()));
    Planner eager =
        new Planner(given.problem(), new Limits(both.inputs(), both.inputRates(), wide));
    given.solve(lazy);
    given.solve(eager);
    assertThat(given.planOf(lazy)).containsExactly(given.planOf(eager), within(1e-8));
  }
}
