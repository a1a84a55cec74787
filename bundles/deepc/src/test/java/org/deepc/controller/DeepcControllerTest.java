package org.deepc.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.deepc.api.control.Controller;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Limits;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.Region;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeepcControllerTest {
  private final ToyPlant plant = new ToyPlant();
  private final double[] move = new double[2];
  private final double[] reference = {0.3, -0.2};

  private Controller engaged(Map<String, String> tuning, Limits limits)
      throws ModelRejectedException {
    Recording recording = ToyPlant.recording(Segment.of(ToyPlant.rows(300, 0.002)));
    Controller controller = ToyPlant.build(tuning, limits, recording).controller();
    while (!controller.isReady()) {
      controller.observe(move, plant.step(move));
    }
    controller.engage();
    return controller;
  }

  private void run(Controller controller, int periods) {
    for (int period = 0; period < periods; period++) {
      controller.plan(reference, move);
      controller.observe(move, plant.step(move));
    }
  }

  @Property(tries = 10, seed = "1")
  void anyConstantDisturbanceLeavesNoOffset(
      @ForAll @DoubleRange(min = -1, max = 1) double disturbance,
      @ForAll @DoubleRange(min = -1, max = 1) double wanted)
      throws ModelRejectedException {
    Controller controller = engaged(Map.of(), Limits.none(2, 2));
    plant.disturbance = disturbance;
    reference[0] = wanted;

    run(controller, 1000);

    assertThat(plant.outputs).containsExactly(reference, within(1e-4));
  }

  @Test
  void aControlHorizonOfThreeLooksAtThePlantEveryThirdPeriod() throws ModelRejectedException {
    Controller controller = engaged(Map.of("controlHorizon", "3"), Limits.none(2, 2));
    run(controller, 301);
    double steady = move[0];
    reference[0] += 0.5;

    run(controller, 2);
    assertThat(move[0]).isCloseTo(steady, within(1e-3));
    run(controller, 1);
    assertThat(move[0]).isGreaterThan(steady + 0.3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"offset-free", "paper"})
  void aLostSampleIsBridgedByItsPrediction(String formulation) throws ModelRejectedException {
    Controller controller = engaged(Map.of("formulation", formulation), Limits.none(2, 2));
    run(controller, 300);
    controller.plan(reference, move);
    double[] steady = move.clone();

    plant.step(move);
    controller.observeMissing(move);
    controller.plan(reference, move);

    assertThat(move).containsExactly(steady, within(1e-3));
  }

  @Test
  void aResetForgetsEvenAMeasurementThatWasNoNumber() throws ModelRejectedException {
    Controller controller = engaged(Map.of(), Limits.none(2, 2));
    controller.observe(move, new double[] {Double.NaN, Double.NaN});

    controller.reset();

    assertThat(controller.isReady()).isFalse();
    while (!controller.isReady()) {
      controller.observe(move, plant.step(move));
    }
    run(controller, 300);
    assertThat(plant.outputs).containsExactly(reference, within(1e-3));
  }

  @Test
  void stepsWithinLimitsWithoutAllocating() throws ModelRejectedException {
    Region inputs = new Region(List.of(Interval.plusMinus(0.1), Interval.ALL), List.of());
    Controller controller =
        engaged(Map.of(), new Limits(inputs, List.of(0.05, 0.05), Region.unlimited(2)));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    run(controller, 100);

    long before = threads.getCurrentThreadAllocatedBytes();
    run(controller, 2000);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;

    assertThat(allocated / 2000).isZero();
    assertThat(move[0]).isCloseTo(0.1, within(1e-9));
    assertThat(controller.activeConstraints()).isPositive();
  }
}
