package org.deepc.supervisor.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.deepc.api.control.Controller;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelReport;
import org.deepc.api.control.ModelRequest;
import org.deepc.api.operator.Alarm;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.ModelState;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.supervisor.model.Controllers;
import org.deepc.supervisor.settings.UnitSettings;
import org.deepc.supervisor.unit.SupervisedUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real threads, with parts that do not return. */
class SupervisorTest {
  private static final Duration PERIOD = Duration.ofMillis(1);

  private final Supervisor supervisor = new Supervisor();
  private final Controllers controllers = new Controllers();
  private final Semaphore gate = new Semaphore(0);
  private volatile boolean over;
  private volatile Runnable inPlan = () -> {};
  private volatile Runnable inRead = () -> {};

  @BeforeEach
  void start() {
    controllers.add(new Method("good", () -> {}));
    controllers.add(new Method("bad", () -> inPlan.run()));
    supervisor.start();
  }

  @AfterEach
  void stop() throws InterruptedException {
    over = true;
    gate.release(1000);
    supervisor.stop();
  }

  @ParameterizedTest
  @ValueSource(strings = {"spins", "waits", "dawdles now and then"})
  void aControllerThatHoldsUpTheCycleCostsOnlyItsOwnUnit(String how) {
    SupervisedUnit bad = underModel("bad");
    SupervisedUnit good = underModel("good");

    inPlan =
        switch (how) {
          case "spins" -> this::spin;
          case "waits" -> gate::acquireUninterruptibly;
          default -> () -> LockSupport.parkNanos(bad.cycles().next() % 10 == 0 ? 25_000_000 : 0);
        };
    until(() -> bad.status().state() == State.FALLBACK);
    // The abandoned thread comes back, and must not run cycles beside its successor.
    over = true;
    gate.release();
    until(() -> threadsNamed("deepc-abandoned") == 0 && threadsNamed("deepc-control") == 1);
    long cycles = bad.cycles().next();
    until(() -> bad.cycles().next() > cycles + 50);

    assertThat(bad.status().alarms().get(Alarm.TRIP)).contains("hung", "'bad'");
    assertThat(bad.status().authority().inCharge()).isTrue();
    assertThat(good.status().state()).isEqualTo(State.DEEPC);
  }

  @Test
  void aCycleThatStandsStillSaysSoAndRefusesCommands() {
    SupervisedUnit unit = underModel("good");

    inRead = gate::acquireUninterruptibly;
    until(() -> unit.status().alarms().containsKey(Alarm.CYCLE_STOPPED));

    assertThat(unit.status().allowed()).isEmpty();
    assertThat(unit.status().authority().inCharge()).isFalse();
    assertThat(unit.setPower(0.1, 0).message()).contains("stands still");
    inRead = () -> {};
    gate.release();
    until(() -> unit.setPower(0.1, 0).isAccepted());
  }

  @Test
  void aControllerThatHangsInItsTrialRunIsRejected() {
    inPlan = gate::acquireUninterruptibly;
    SupervisedUnit bad = building("bad");

    until(() -> bad.status().model().state() == ModelState.REJECTED);

    assertThat(bad.status().model().message()).contains("'bad' did not end its trial run");
    underModel("good");
  }

  private void spin() {
    while (!over) {
      Thread.onSpinWait();
    }
  }

  private SupervisedUnit building(String method) {
    SupervisedUnit unit =
        new SupervisedUnit(
            UnitSettings.of(method, Map.of("controller", method)),
            controllers,
            supervisor.builds(),
            Clock.systemUTC());
    unit.attachPlant(new Idle());
    supervisor.add(unit);
    until(() -> unit.cycles().next() > 10 && unit.execute(Command.BUILD_HANKEL).isAccepted());
    return unit;
  }

  private SupervisedUnit underModel(String method) {
    SupervisedUnit unit = building(method);
    until(() -> unit.execute(Command.SWITCH_TO_DEEPC).isAccepted());
    return unit;
  }

  private static long threadsNamed(String name) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(each -> each.getName().equals(name))
        .count();
  }

  private static void until(Callable<Boolean> condition) {
    await().atMost(Duration.ofSeconds(60)).pollInterval(Duration.ofMillis(10)).until(condition);
  }

  private record Method(String name, Runnable inPlan) implements ControllerFactory {
    @Override
    public boolean needsRecording() {
      return false;
    }

    @Override
    public Model build(ModelRequest request) {
      return new Model(
          new Controller() {
            @Override
            public void observe(double[] inputs, double[] outputs) {}

            @Override
            public void plan(double[] reference, double[] move) {
              inPlan.run();
              Arrays.fill(move, 0);
            }
          },
          ModelReport.of(""));
    }
  }

  private final class Idle implements Plant {
    @Override
    public Duration period() {
      return PERIOD;
    }

    @Override
    public void read(Sample sample) {
      inRead.run();
      sample.quality = Quality.GOOD;
    }

    @Override
    public void write(double[] inputs) {}

    @Override
    public void release() {}
  }
}
