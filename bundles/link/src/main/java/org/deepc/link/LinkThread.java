package org.deepc.link;

import java.util.concurrent.locks.LockSupport;
import org.deepc.api.plant.RealTime;
import org.jspecify.annotations.Nullable;

/** A link's own thread, so that no plant, however slow, holds up a cycle or another link. */
public final class LinkThread implements AutoCloseable {
  private static final long GOODBYE_MILLIS = 500;

  private record Running(Worker worker, Thread thread) {}

  private volatile @Nullable Running running;

  /** Starts the thread. */
  public void start(String name, Worker worker) {
    Thread thread = new Thread(RealTime.asDriver(() -> run(worker)), name);
    thread.setDaemon(true);
    running = new Running(worker, thread);
    thread.start();
  }

  /** Lets the worker look at once for what is due. It neither blocks nor allocates. */
  public void wake() {
    Running now = running;
    if (now != null) {
      LockSupport.unpark(now.thread());
    }
  }

  /** Hands the plant back to its own PLL if it answers soon; else its watchdog has to. */
  @Override
  public void close() {
    Running now = running;
    if (now == null) {
      return;
    }
    now.worker().stop();
    wake();
    try {
      now.thread().join(GOODBYE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    now.thread().interrupt();
  }

  private static void run(Worker worker) {
    try {
      for (long wait = worker.work(); !worker.isStopped(); wait = worker.work()) {
        LockSupport.parkNanos(wait);
        if (Thread.interrupted()) {
          break;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      worker.abandon();
    }
  }
}
