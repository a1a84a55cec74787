package org.deepc.supervisor.component;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.deepc.supervisor.cycle.Scheduler;
import org.deepc.supervisor.unit.SupervisedUnit;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Owns the only control thread, and the background threads that all units share. It depends on no
 * other bundle, so it outlives every controller, plant and server.
 */
@Component(service = Supervisor.class)
public final class Supervisor {
  private static final Logger LOG = LoggerFactory.getLogger(Supervisor.class);
  private static final long HOUSEKEEPING_MILLIS = 50;
  private static final long STOP_SECONDS = 5;
  private static final long TURN_SECONDS = 10;

  private final Scheduler scheduler = new Scheduler(System::nanoTime, System::currentTimeMillis);
  private final List<SupervisedUnit> units = new CopyOnWriteArrayList<>();
  private final Set<String> failingUnits = new HashSet<>();
  private final ControlThread controlThread = new ControlThread(scheduler);
  private final ScheduledExecutorService housekeeping =
      Executors.newSingleThreadScheduledExecutor(work -> daemon("deepc-housekeeping", work));
  private final ExecutorService builds =
      Executors.newSingleThreadExecutor(work -> daemon("deepc-builds", work));

  @Activate
  @SuppressWarnings("FutureReturnValueIgnored")
  void start() {
    controlThread.start();
    housekeeping.scheduleWithFixedDelay(
        this::doHousekeeping, 0, HOUSEKEEPING_MILLIS, TimeUnit.MILLISECONDS);
  }

  @Deactivate
  void stop() throws InterruptedException {
    housekeeping.shutdown();
    builds.shutdown();
    controlThread.stop(STOP_SECONDS);
    if (!housekeeping.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS)
        || !builds.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS)) {
      LOG.warn("A build or a save was still running when the supervisor stopped");
      builds.shutdownNow();
    }
  }

  Executor builds() {
    return build -> builds.execute(() -> runInTurn(build));
  }

  void add(SupervisedUnit unit) {
    units.add(unit);
    unit.localCycle().ifPresent(scheduler::add);
    controlThread.wake();
  }

  void remove(SupervisedUnit unit) {
    unit.localCycle().ifPresent(scheduler::remove);
    units.remove(unit);
    unit.finish();
  }

  /** Builds run one at a time, but one that may never end does not keep the others waiting. */
  private static void runInTurn(Runnable build) {
    Thread thread = daemon("deepc-build", build);
    thread.start();
    try {
      thread.join(TimeUnit.SECONDS.toMillis(TURN_SECONDS));
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
    }
  }

  private void doHousekeeping() {
    for (SupervisedUnit unit : units) {
      try {
        unit.doHousekeeping();
        failingUnits.remove(unit.name());
      } catch (RuntimeException | LinkageError e) {
        if (failingUnits.add(unit.name())) {
          LOG.error("{}: storing failed; control goes on", unit.name(), e);
        }
      }
    }
  }

  static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    // Inherited, it would keep the class loader of whichever bundle happened to start the thread.
    thread.setContextClassLoader(null);
    return thread;
  }
}
