package org.deepc.supervisor.component;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.deepc.api.plant.RealTime;
import org.deepc.supervisor.cycle.DutyLimit;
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
    start(
        NAME,
        () -> {
          Runner self = Runner.ofThisThread();
          self.raiseToControl();
          start("deepc-watch", () -> keepWatch(self));
          control(self);
        });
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

  private void control(Runner self) {
    inControl = self;
    LongConsumer sleep = ControlThread::sleep;
    scheduler.runWhile(
        () -> running, RealTime.isAsked() ? new DutyLimit(System::nanoTime, sleep) : sleep);
  }

  private static void sleep(long nanos) {
    // An interrupt, which a controller or a driver may leave behind, would end every sleep at once.
    Thread.interrupted();
    LockSupport.parkNanos(nanos);
  }

  /**
   * Posts a standby for each thread in control, and clears up behind it. The standby does neither
   * itself: to start a thread is to wait for it, while no cycle runs.
   */
  private void keepWatch(Runner first) {
    Optional<Runner> next = Optional.of(first);
    while (next.isPresent()) {
      Runner watched = next.get();
      CompletableFuture<Optional<Runner>> successor = new CompletableFuture<>();
      start("deepc-standby", () -> standBy(watched, successor));
      next = successor.join();
      next.ifPresent(runner -> runner.replace(watched));
    }
  }

  private void standBy(Runner watched, CompletableFuture<Optional<Runner>> successor) {
    Runner self = Runner.ofThisThread();
    self.rank().makeHelper();
    StallWatch.Subject subject = new Watched(watched.thread(), ManagementFactory.getThreadMXBean());
    boolean stoodStill = false;
    while (running) {
      LockSupport.parkNanos(StallWatch.TICK_NANOS);
      if (scheduler.takeOverFrom(subject)) {
        self.thread().setName(NAME);
        successor.complete(Optional.of(self));
        control(self);
        return;
      }
      // A thread that spins in a plant's driver cannot be replaced, and never comes to its sleep.
      if (scheduler.standsStill() != stoodStill) {
        stoodStill = !stoodStill;
        if (stoodStill) {
          watched.rank().makeHelper();
        } else {
          watched.raiseToControl();
        }
      }
    }
    successor.complete(Optional.empty());
  }

  @SuppressWarnings("ThreadPriorityCheck")
  private static void start(String name, Runnable work) {
    Thread thread = Supervisor.daemon(name, work);
    thread.setPriority(Thread.MAX_PRIORITY);
    thread.start();
  }

  /** A thread that is ready to run cycles. */
  private record Runner(Thread thread, RealTime rank) {
    static Runner ofThisThread() {
      return new Runner(Thread.currentThread(), RealTime.ofThisThread());
    }

    void raiseToControl() {
      try {
        rank.raiseToControl()
            .ifPresent(each -> LOG.info("The control thread has real-time priority {}", each));
      } catch (IOException e) {
        LOG.warn("The control thread has no real-time priority: {}", e.getMessage());
      }
    }

    /** Java cannot end a thread safely. One that spins goes on, but behind all others. */
    void replace(Runner hung) {
      hung.thread.setName("deepc-abandoned");
      hung.rank.lower();
      hung.thread.interrupt();
      LOG.warn("A controller held up the control thread; another thread has taken its place");
      raiseToControl();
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
