package org.deepc.opcua.server;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The server's threads. They are its own rather than Milo's shared ones, so that none outlives the
 * bundle, and few, so that many clients cannot starve the control thread.
 */
final class ServerThreads implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ServerThreads.class);
  private static final int WORKERS = 2;
  private static final int MAX_WORKERS = 32;
  private static final int STOP_SECONDS = 10;

  private final List<Future<?>> repeating = new ArrayList<>();
  private final EventLoopGroup network =
      new NioEventLoopGroup(1, new DefaultThreadFactory("deepc-opcua-network", true));
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(
          1,
          new DefaultThreadFactory("deepc-opcua-timer", true),
          new ThreadPoolExecutor.DiscardPolicy());
  // Its own, since a round with many items would hold up every subscription and alarm.
  private final ScheduledExecutorService sampler =
      new ScheduledThreadPoolExecutor(1, new DefaultThreadFactory("deepc-opcua-sampler", true));
  private final ForkJoinPool workers =
      new ForkJoinPool(
          WORKERS,
          ServerThreads::worker,
          null,
          true,
          0,
          MAX_WORKERS,
          WORKERS,
          full -> true,
          60,
          TimeUnit.SECONDS);

  ServerThreads() {
    // Milo sets a new timer for a session with each of its requests.
    timer.setRemoveOnCancelPolicy(true);
  }

  EventLoopGroup network() {
    return network;
  }

  ScheduledExecutorService timer() {
    return timer;
  }

  ExecutorService workers() {
    return workers;
  }

  /** Repeats a short task. A failure is logged once until the task has worked again. */
  void every(int millis, String name, Runnable task) {
    repeat(timer, millis, name, task);
  }

  /** Repeats the sampling of monitored items. */
  void sampleEvery(int millis, Runnable task) {
    repeat(sampler, millis, "Publishing", task);
  }

  private void repeat(ScheduledExecutorService thread, int millis, String name, Runnable task) {
    AtomicBoolean failing = new AtomicBoolean();
    Runnable guarded =
        () -> {
          try {
            task.run();
            failing.set(false);
          } catch (RuntimeException e) {
            if (!failing.getAndSet(true)) {
              LOG.error("{} failed", name, e);
            }
          }
        };
    repeating.add(thread.scheduleWithFixedDelay(guarded, millis, millis, TimeUnit.MILLISECONDS));
  }

  @Override
  public void close() {
    repeating.forEach(task -> task.cancel(false));
    timer.shutdownNow();
    sampler.shutdown();
    network.shutdownGracefully(0, STOP_SECONDS, TimeUnit.SECONDS).awaitUninterruptibly();
    workers.shutdown();
    try {
      if (!workers.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS)) {
        LOG.warn("A request is still running after the server has stopped");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static ForkJoinWorkerThread worker(ForkJoinPool pool) {
    ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(pool);
    thread.setName("deepc-opcua-worker");
    return thread;
  }
}
