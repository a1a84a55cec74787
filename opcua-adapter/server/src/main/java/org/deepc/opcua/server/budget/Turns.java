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
 * Other light requests take turns, and so do the heavy ones, each kind in a {@link Lane}. So that
 * an operator always gets through, logging in and asking for the PLL each clear a connection's
 * account.
 */
public final class Turns {
  static final double MODEST_SHARE = 0.005;

  /** A connection gives way to later ones for its share of this. Newcomers cannot starve it. */
  private static final Duration GIVING_WAY = Duration.ofSeconds(100);

  private static final int MAX_WAITING_EACH = 1_000;
  private static final long OWN_WAITING_BYTES = 32_000;
  private static final long MAX_WAITING_BYTES = 6_000_000;

  /** Clients that pile up requests leave room for those that send one at a time. */
  private static final long MAX_PILED_UP_BYTES = 3_000_000;

  private final Connections connections;
  private final Executor workers;
  private final LongSupplier nanos;
  private final ClientLog log;
  private final Map<Connection, Line> waiting = new HashMap<>();
  private final Set<Connection> served = new HashSet<>();
  private final Lane light;
  private final Lane heavy;
  private long waitingBytes;

  /** Answers a request, at once or when there is something to publish. */
  public interface Work {
    /** Starts it. */
    CompletableFuture<UaResponseMessageType> start() throws UaException;
  }

  private record Turn(
      Connection connection,
      RequestKind kind,
      long bytes,
      Work work,
      CompletableFuture<UaResponseMessageType> answer) {
    boolean isModest() {
      return kind != RequestKind.HEAVY && connection.share() <= MODEST_SHARE;
    }
  }

  /** One connection's waiting requests. Lines are served in the order of their times. */
  private final class Line {
    final Connection connection;
    final Queue<Turn> turns = new ArrayDeque<>();
    long bytes;
    long dueNanos;

    Line(Connection connection) {
      this.connection = connection;
      takePlace();
    }

    void takePlace() {
      dueNanos = nanos.getAsLong() + (long) (connection.share() * (double) GIVING_WAY.toNanos());
    }

    void add(Turn turn) {
      turns.add(turn);
      bytes += turn.bytes();
      waitingBytes += turn.bytes();
    }

    Turn remove() {
      Turn turn = turns.remove();
      bytes -= turn.bytes();
      waitingBytes -= turn.bytes();
      return turn;
    }
  }

  /** Takes the workers on which requests run after they have waited, and a clock in nanoseconds. */
  public Turns(Connections connections, Executor workers, LongSupplier nanos, ClientLog log) {
    this.connections = connections;
    this.workers = workers;
    this.nanos = nanos;
    this.log = log;
    light = new Lane(connections::share);
    heavy = new Lane(connections::share);
  }

  /** Does the work now or in its turn. If too much is waiting, it fails with BadServerTooBusy. */
  public CompletableFuture<UaResponseMessageType> submit(
      ServiceRequestContext context, UaRequestMessageType request, Work work) {
    Connection connection = connections.of(context).orElse(null);
    if (connection == null) {
      return CompletableFuture.failedFuture(new UaException(StatusCodes.Bad_SecureChannelClosed));
    }
    long bytes = connection.claim(context);
    Turn turn =
        new Turn(
            connection, RequestKind.of(request, bytes), bytes, work, new CompletableFuture<>());
    boolean pardoned = turn.kind() == RequestKind.WAY_OUT && connection.pardon();
    boolean behindItsOwn;
    boolean now;
    synchronized (this) {
      if (pardoned) {
        retakePlace(connection);
      }
      behindItsOwn = waiting.containsKey(connection);
      now = !behindItsOwn && (waiting.isEmpty() || turn.isModest()) && begin(turn);
      if (!now && !enqueue(turn)) {
        log.warn("Refused requests from %s, which sends more than its share", connection.address());
        return CompletableFuture.failedFuture(new UaException(StatusCodes.Bad_ServerTooBusy));
      }
    }
    if (now) {
      serve(turn);
    } else if (pardoned || !behindItsOwn) {
      advance();
    }
    return turn.answer();
  }

  /** Starts the requests whose turn has come. */
  public synchronized void advance() {
    if (waiting.isEmpty()) {
      return;
    }
    long now = nanos.getAsLong();
    List<Line> lines = new ArrayList<>(waiting.values());
    lines.sort(Comparator.comparingLong(line -> line.dueNanos - now));
    for (Line line : lines) {
      if (!line.connection.isOpen()) {
        waitingBytes -= line.bytes;
        line.turns.clear();
      } else if (begin(line.turns.element())) {
        Turn turn = line.remove();
        workers.execute(() -> serve(turn));
      }
      if (line.turns.isEmpty()) {
        waiting.remove(line.connection);
      }
    }
  }

  private boolean begin(Turn turn) {
    Connection connection = turn.connection();
    return !served.contains(connection)
        && connection.mayBeServed()
        && (turn.isModest() || (turn.kind() == RequestKind.HEAVY ? heavy : light).enter(connection))
        && served.add(connection);
  }

  private boolean enqueue(Turn turn) {
    Line line =
        Objects.requireNonNullElseGet(
            waiting.get(turn.connection()), () -> new Line(turn.connection()));
    long room = line.turns.isEmpty() ? MAX_WAITING_BYTES : MAX_PILED_UP_BYTES;
    if (line.turns.size() >= MAX_WAITING_EACH
        || (waitingBytes + turn.bytes() > room && line.bytes + turn.bytes() > OWN_WAITING_BYTES)) {
      return false;
    }
    waiting.put(turn.connection(), line);
    line.add(turn);
    return true;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It is the turn's answer.
  private void serve(Turn turn) {
    Connection connection = turn.connection();
    boolean stranger = !connection.isAdmitted();
    Effort effort = new Effort();
    try {
      FutureUtils.complete(turn.answer()).with(turn.work().start());
    } catch (UaException e) {
      turn.answer().completeExceptionally(e);
    } catch (RuntimeException e) {
      // Milo would leave the client without an answer.
      log.warn("A request failed: %s", e);
      turn.answer().completeExceptionally(new UaException(StatusCodes.Bad_InternalError, e));
    } finally {
      long spent = effort.nanos();
      // A password's hash takes a second, for which nobody else should wait.
      if (!(stranger && connection.pardon())) {
        connection.charge(spent);
      }
      finish(connection, spent + connection.takeSendingNanos());
    }
  }

  private synchronized void finish(Connection connection, long spentNanos) {
    served.remove(connection);
    light.leave(connection, spentNanos);
    heavy.leave(connection, spentNanos);
    retakePlace(connection);
    advance();
  }

  private void retakePlace(Connection connection) {
    Line line = waiting.get(connection);
    if (line != null) {
      line.takePlace();
    }
  }
}
