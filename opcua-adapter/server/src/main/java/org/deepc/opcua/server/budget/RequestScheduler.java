package org.deepc.opcua.server.budget;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.util.FutureUtils;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;

/**
 * Shares the processor among the clients' requests. A connection has one request served at a time,
 * in order. A light request is served at once if its connection has cost next to nothing of late.
 * Other light requests wait for one {@link RequestSlot}, and heavy ones for another. So that an
 * operator always gets through, a login or a {@code SwitchToPLL} resets the processor time charged
 * to its connection.
 */
public final class RequestScheduler {
  static final double LOW_USAGE_SHARE = 0.005;

  /**
   * A queue is due after its connection's share of this time, so new connections cannot starve it.
   */
  private static final Duration FULL_SHARE_DELAY = Duration.ofSeconds(100);

  private static final int MAX_WAITING_EACH = 1_000;
  private static final long OWN_WAITING_BYTES = 32_000;
  private static final long MAX_WAITING_BYTES = 6_000_000;

  /** Clients that pile up requests leave room for those that send one at a time. */
  private static final long MAX_PILED_UP_BYTES = 3_000_000;

  private final Connections connections;
  private final Executor workers;
  private final LongSupplier nanos;
  private final ClientLog log;
  private final Map<Connection, RequestQueue> waiting = new HashMap<>();
  private final Set<Connection> served = new HashSet<>();
  private final RequestSlot light;
  private final RequestSlot heavy;
  private long waitingBytes;

  /** Answers a request, at once or when there is something to publish. */
  public interface Work {
    /** Starts it. */
    CompletableFuture<UaResponseMessageType> start() throws UaException;
  }

  private record Job(
      Connection connection,
      RequestKind kind,
      long bytes,
      Work work,
      CompletableFuture<UaResponseMessageType> answer) {
    boolean isLowUsage() {
      return kind != RequestKind.HEAVY && connection.share() <= LOW_USAGE_SHARE;
    }
  }

  /** One connection's waiting requests. Queues are served in the order of their due times. */
  private final class RequestQueue {
    final Connection connection;
    final Queue<Job> jobs = new ArrayDeque<>();
    long bytes;
    long dueNanos;

    RequestQueue(Connection connection) {
      this.connection = connection;
      updateDueTime();
    }

    void updateDueTime() {
      dueNanos =
          nanos.getAsLong() + (long) (connection.share() * (double) FULL_SHARE_DELAY.toNanos());
    }

    void add(Job job) {
      jobs.add(job);
      bytes += job.bytes();
      waitingBytes += job.bytes();
    }

    Job remove() {
      Job job = jobs.remove();
      bytes -= job.bytes();
      waitingBytes -= job.bytes();
      return job;
    }
  }

  /** Takes the workers on which requests run after they have waited, and a clock in nanoseconds. */
  public RequestScheduler(
      Connections connections, Executor workers, LongSupplier nanos, ClientLog log) {
    this.connections = connections;
    this.workers = workers;
    this.nanos = nanos;
    this.log = log;
    light = new RequestSlot(connections::share);
    heavy = new RequestSlot(connections::share);
  }

  /** Does the work now, or queues it. If too much is waiting, it fails with BadServerTooBusy. */
  public CompletableFuture<UaResponseMessageType> submit(
      ServiceRequestContext context, UaRequestMessageType request, Work work) {
    Connection connection = connections.of(context).orElse(null);
    if (connection == null) {
      return CompletableFuture.failedFuture(new UaException(StatusCodes.Bad_SecureChannelClosed));
    }
    long bytes = connection.claim(context);
    Job job =
        new Job(connection, RequestKind.of(request, bytes), bytes, work, new CompletableFuture<>());
    boolean wasReset = job.kind() == RequestKind.SWITCH_TO_PLL && connection.resetQuota();
    boolean behindItsOwn;
    boolean now;
    synchronized (this) {
      if (wasReset) {
        reschedule(connection);
      }
      behindItsOwn = waiting.containsKey(connection);
      now = !behindItsOwn && (waiting.isEmpty() || job.isLowUsage()) && begin(job);
      if (!now && !enqueue(job)) {
        log.warn("Refused requests from %s, which sends more than its share", connection.address());
        return CompletableFuture.failedFuture(new UaException(StatusCodes.Bad_ServerTooBusy));
      }
    }
    if (now) {
      serve(job);
    } else if (wasReset || !behindItsOwn) {
      advance();
    }
    return job.answer();
  }

  /** Starts the requests that may be served now. */
  public synchronized void advance() {
    if (waiting.isEmpty()) {
      return;
    }
    long now = nanos.getAsLong();
    List<RequestQueue> queues = new ArrayList<>(waiting.values());
    queues.sort(Comparator.comparingLong(queue -> queue.dueNanos - now));
    for (RequestQueue queue : queues) {
      if (!queue.connection.isOpen()) {
        waitingBytes -= queue.bytes;
        queue.jobs.clear();
      } else if (begin(queue.jobs.element())) {
        Job job = queue.remove();
        workers.execute(() -> serve(job));
      }
      if (queue.jobs.isEmpty()) {
        waiting.remove(queue.connection);
      }
    }
  }

  private boolean begin(Job job) {
    Connection connection = job.connection();
    return !served.contains(connection)
        && connection.mayBeServed()
        && (job.isLowUsage() || (job.kind() == RequestKind.HEAVY ? heavy : light).enter(connection))
        && served.add(connection);
  }

  private boolean enqueue(Job job) {
    RequestQueue queue =
        Objects.requireNonNullElseGet(
            waiting.get(job.connection()), () -> new RequestQueue(job.connection()));
    long room = queue.jobs.isEmpty() ? MAX_WAITING_BYTES : MAX_PILED_UP_BYTES;
    if (queue.jobs.size() >= MAX_WAITING_EACH
        || (waitingBytes + job.bytes() > room && queue.bytes + job.bytes() > OWN_WAITING_BYTES)) {
      return false;
    }
    waiting.put(job.connection(), queue);
    queue.add(job);
    return true;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It is the job's answer.
  private void serve(Job job) {
    Connection connection = job.connection();
    boolean loggingIn = !connection.isActivated();
    WorkMeter meter = new WorkMeter();
    try {
      FutureUtils.complete(job.answer()).with(job.work().start());
    } catch (UaException e) {
      job.answer().completeExceptionally(e);
    } catch (RuntimeException e) {
      // Milo would leave the client without an answer.
      log.warn("A request failed: %s", e);
      job.answer().completeExceptionally(new UaException(StatusCodes.Bad_InternalError, e));
    } finally {
      long spent = meter.nanos();
      // A password's hash takes a second, for which nobody else should wait.
      if (!(loggingIn && connection.resetQuota())) {
        connection.authority(spent);
      }
      finish(connection, spent + connection.takeSendingNanos());
    }
  }

  private synchronized void finish(Connection connection, long spentNanos) {
    served.remove(connection);
    light.leave(connection, spentNanos);
    heavy.leave(connection, spentNanos);
    reschedule(connection);
    advance();
  }

  private void reschedule(Connection connection) {
    RequestQueue queue = waiting.get(connection);
    if (queue != null) {
      queue.updateDueTime();
    }
  }
}
