package org.deepc.simulator.component;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** One thread that watches all simulated converters. */
@Component(service = Watchdog.class)
public final class Watchdog {
  private final List<GuardedPlant> plants = new CopyOnWriteArrayList<>();
  private final Thread thread = new Thread(this::run, "deepc-simulator-watchdog");

  @Activate
  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  @Deactivate
  void stop() {
    thread.interrupt();
  }

  void add(GuardedPlant plant) {
    plants.add(plant);
  }

  void remove(GuardedPlant plant) {
    plants.remove(plant);
  }

  private void run() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(GuardedPlant.WATCH_INTERVAL.toNanos());
      plants.forEach(GuardedPlant::watch);
    }
  }
}
