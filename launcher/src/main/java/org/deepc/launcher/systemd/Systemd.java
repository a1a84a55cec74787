package org.deepc.launcher.systemd;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells systemd that the runtime is ready, and feeds its watchdog. */
public final class Systemd {
  private static final Logger LOG = LoggerFactory.getLogger(Systemd.class);
  private static final int FEEDS_PER_TIMEOUT = 4;
  private static final Notifier NOTIFIER = new Notifier();

  private Systemd() {}

  /**
   * Does nothing unless systemd started this process and waits to hear from it.
   *
   * @param cyclesByUnit tells each running unit's count of cycles
   */
  @SuppressWarnings("FutureReturnValueIgnored") // If the task dies, the watchdog is right to bite.
  public static void announce(
      String endpoint, Supplier<Map<String, Long>> cyclesByUnit, BooleanSupplier unitsConfigured) {
    if (System.getenv("NOTIFY_SOCKET") == null) {
      return;
    }
    NOTIFIER.send("STATUS=Serving " + endpoint);
    NOTIFIER.send("READY=1");
    String timeoutMicros = System.getenv("WATCHDOG_USEC");
    if (timeoutMicros != null) {
      long interval = Long.parseLong(timeoutMicros) / FEEDS_PER_TIMEOUT;
      CycleWatch watch = new CycleWatch();
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "deepc-watchdog"))
          .scheduleAtFixedRate(
              () -> feed(watch, cyclesByUnit, unitsConfigured), 0, interval, TimeUnit.MICROSECONDS);
    }
  }

  private static void feed(
      CycleWatch watch, Supplier<Map<String, Long>> cyclesByUnit, BooleanSupplier unitsConfigured) {
    try {
      Optional<String> standstill =
          watch.standstill(cyclesByUnit.get(), unitsConfigured.getAsBoolean());
      standstill.ifPresentOrElse(
          why -> LOG.warn("The watchdog is not fed: {}", why), () -> NOTIFIER.send("WATCHDOG=1"));
    } catch (IllegalStateException e) {
      LOG.warn("The watchdog is not fed", e);
    }
  }
}
