package org.deepc.supervisor.component;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.deepc.api.plant.RealTime;
import org.deepc.supervisor.cycle.Scheduler;
import org.deepc.supervisor.cycle.StallWatch;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The thread that runs every unit's cycle, and a standby that watches it. When a controller holds
 * the first up, the standby takes its place. So a healthy controller is called directly, and pays
 * for no hand-over between threads.
 */
final class ControlThread {
  private static final Logger LOG = LoggerFactory.getLogger(ControlThread.class);
  private static final String NAME = "deepc-control";

  private final Scheduler scheduler;
  private volatile @Nullable Runner inControl;
  private volatile boolean running = true;

  ControlThread(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  void start() {
    start(NAME, () -> control(Runner.enter(true), () -> {}));
  }

  /** Has the thread look at once for what is due. */
  void wake() {
    Runner runner = inControl;
    if (runner != null) {
      LockSupport.unpark(runner.thread());
    }
  }

  void stop(long seconds) throws InterruptedException {
    running = false;
    wake();
    Runner runner = inControl;
    if (runner != null) {
      runner.thread().join(TimeUnit.SECONDS.toMillis(seconds));
    }
  }

  private void control(Runner self, Runnable tidyUp) {
    inControl = self;
    start("deepc-standby", () -> standBy(self, tidyUp));
    scheduler.runWhile(() -> running);
  }

  private void standBy(Runner watched, Runnable tidyUp) {
    tidyUp.run();
    StallWatch.Subject subject = new Watched(watched.thread(), ManagementFactory.getThreadMXBean());
    Runner self = Runner.enter(false);
    while (running) {
      LockSupport.parkNanos(StallWatch.TICK_NANOS);
      if (scheduler.takeOverFrom(subject)) {
        self.thread().setName(NAME);
        control(self, watched::retire);
        return;
      }
    }
  }

  @SuppressWarnings("ThreadPriorityCheck")
  private static void start(String name, Runnable work) {
    Thread thread = Supervisor.daemon(name, work);
    thread.setPriority(Thread.MAX_PRIORITY);
    thread.start();
  }

  /** A thread that is ready to run cycles. */
  private record Runner(Thread thread, Runnable leaveRealTime) {
    static Runner enter(boolean tell) {
      try {
        int priority = RealTime.enterAsControl().orElse(0);
        if (priority > 0 && tell) {
          LOG.info("The control thread has real-time priority {}", priority);
        }
        return new Runner(Thread.currentThread(), priority > 0 ? RealTime.wayBack() : () -> {});
      } catch (IOException e) {
        if (tell) {
          LOG.info("The control thread has no real-time priority: {}", e.getMessage());
        }
        return new Runner(Thread.currentThread(), () -> {});
      }
    }

    /** Java cannot end a thread safely. One that spins goes on, but behind the cycles. */
    void retire() {
      thread.setName("deepc-abandoned");
      leaveRealTime.run();
      thread.interrupt();
      LOG.warn("A controller held up the control thread; another thread has taken its place");
    }
  }

  private record Watched(Thread thread, ThreadMXBean threads) implements StallWatch.Subject {
    @Override
    public long cpuNanos() {
      return threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(thread.getId()) : 0;
    }

    @Override
    public boolean isWaiting() {
      ThreadInfo info = threads.getThreadInfo(thread.getId());
      return info == null || info.isInNative() || info.getThreadState() != Thread.State.RUNNABLE;
    }

    @Override
    public StackTraceElement[] stack() {
      return thread.getStackTrace();
    }
  }
}
