package org.deepc.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class TransitionTest {
  @Property(tries = 60, seed = "1")
  void equalsIntegratingTheEquations(
      @ForAll @DoubleRange(min = -0.5, max = 0.5) double deltaOmega,
      @ForAll @DoubleRange(min = 45, max = 55) double hertz,
      @ForAll @DoubleRange(min = 0.01, max = 2) double inductance,
      @ForAll @DoubleRange(min = 0, max = 1) double resistance,
      @ForAll long seed) {
    Grid grid = new Grid(1, hertz, inductance, resistance);
    double[] x = new Random(seed).doubles(LclCircuit.SIZE, -1, 1).toArray();
    double[] next = new double[LclCircuit.STATES];

    new Transition(grid, 0.001).apply(deltaOmega, x, next);

    new LclCircuit(grid, deltaOmega).integrate(x, 0.001);
    assertThat(next).containsExactly(Arrays.copyOf(x, LclCircuit.STATES), within(1e-8));
  }
}
