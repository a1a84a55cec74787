package org.deepc.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deepc.engine.LiteralProblem.vector;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deepc.api.control.Limits;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/** Theorem 1 (disturbances of A, radius β) and Corollary 1 (of A and b, radius β′). */
class RobustnessTest {
  /** A plan with its g, and the cost ‖([A b] + Δ)·[g; −1]‖ whose worst case it should minimise. */
  private static final class Game {
    final RandomCase given;
    final LiteralProblem literal;
    final Planner planner;
    final MatrixStore<Double> g;
    final boolean disturbsB;
    final double radius;

    Game(long seed, boolean limited, boolean disturbsB) {
      this.disturbsB = disturbsB;
      given = new RandomCase(seed);
      literal = new LiteralProblem(given);
      planner = new Planner(given.problem(), limited ? given.feasibleBoxes() : given.noLimits());
      g = nextG();
      radius = disturbsB ? planner.assess().betaPrime() : planner.assess().beta();
    }

    MatrixStore<Double> nextG() {
      given.solve(planner);
      return new LiteralProblem(given).stationary(Regulariser.QUADRATIC, planner.multipliers());
    }

    MatrixStore<Double> lever(MatrixStore<Double> at) {
      return at.below(vector(1, i -> disturbsB ? -1 : 0));
    }

    MatrixStore<Double> residual(MatrixStore<Double> at) {
      return literal.a.multiply(at).subtract(literal.b);
    }

    double cost(MatrixStore<Double> at, MatrixStore<Double> disturbance) {
      return norm(residual(at).add(disturbance.multiply(lever(at))));
    }

    MatrixStore<Double> onTheRadius(MatrixStore<Double> disturbance) {
      return disturbance.multiply(radius / norm(disturbance));
    }

    MatrixStore<Double> worstDisturbance(MatrixStore<Double> at) {
      return onTheRadius(residual(at).multiply(lever(at).transpose()));
    }

    double worstCost(MatrixStore<Double> at) {
      return cost(at, worstDisturbance(at));
    }
  }

  private static double norm(MatrixStore<Double> matrix) {
    return Math.sqrt(Arrays.stream(matrix.toRawCopy1D()).map(value -> value * value).sum());
  }

  @Property(tries = 30, seed = "1")
  void rankOneDisturbanceIsTheWorst(
      @ForAll long seed, @ForAll boolean limited, @ForAll boolean disturbsB) {
    Game game = new Game(seed, limited, disturbsB);
    double worst = game.worstCost(game.g);

    assertThat(worst)
        .isCloseTo(
            norm(game.residual(game.g)) + game.radius * norm(game.lever(game.g)), within(1e-8));
    for (double distance : new double[] {1e-3, 0.1, 10}) {
      R064Store other = R064Store.FACTORY.copy(game.worstDisturbance(game.g));
      for (int i = 0; i < other.size(); i++) {
        other.add(i, distance * game.radius * game.given.random.nextGaussian());
      }
      assertThat(game.cost(game.g, game.onTheRadius(other))).isLessThanOrEqualTo(worst + 1e-12);
    }
  }

  /** The worst cost is convex, so no slope along the equations proves the minimum. */
  @Property(tries = 30, seed = "2")
  void planMinimisesTheWorstCost(@ForAll long seed, @ForAll boolean disturbsB) {
    Game game = new Game(seed, false, disturbsB);
    MatrixStore<Double> residual = game.residual(game.g);
    MatrixStore<Double> fit =
        game.literal.a.transpose().multiply(residual).multiply(1 / norm(residual));
    MatrixStore<Double> robustness = game.g.multiply(game.radius / norm(game.lever(game.g)));
    MatrixStore<Double> free = game.literal.nullProjector(game.literal.pastInputs);

    assertThat(norm(free.multiply(fit.add(robustness)))).isLessThan(1e-7);
    MatrixStore<Double> nudge =
        free.multiply(vector(game.g.size(), i -> 1e-3 * game.given.random.nextGaussian()));
    assertThat(game.worstCost(game.g.add(nudge))).isGreaterThan(game.worstCost(game.g));
  }

  @Property(tries = 30, seed = "3")
  void noOtherPlanWithinLimitsHasALowerWorstCost(@ForAll long seed, @ForAll boolean disturbsB) {
    Game game = new Game(seed, true, disturbsB);
    game.given.changeReference();
    MatrixStore<Double> towardsAnother = game.nextG().subtract(game.g);

    for (double share : new double[] {1e-4, 1e-2, 1}) {
      assertThat(game.worstCost(game.g.add(towardsAnother.multiply(share))))
          .isGreaterThan(game.worstCost(game.g) - 1e-7);
    }
  }

  @Property(tries = 30, seed = "4")
  void bothRadiiRiseStrictlyWithLambdaG(@ForAll long seed, @ForAll boolean limited) {
    RandomCase given = new RandomCase(seed);
    Limits limits = limited ? given.feasibleBoxes() : given.noLimits();
    Assessment before = new Assessment(0, 0, 0, 0, 0);
    for (double lambdaG = 1e-2; lambdaG < 1e4; lambdaG *= 5) {
      Planner planner = new Planner(given.problem(lambdaG, Regulariser.QUADRATIC), limits);
      given.solve(planner);
      Assessment now = planner.assess();
      assertThat(now.beta()).isGreaterThan(before.beta());
      assertThat(now.betaPrime()).isGreaterThan(before.betaPrime()).isGreaterThan(now.beta());
      before = now;
    }
  }
}
