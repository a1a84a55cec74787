package org.deepc.opcua.server.budget;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.util.FutureUtils;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Shares the processor among the clients' requests. A connection has one request served at a time.
 * One that has asked for next to nothing of late, like an operator's who has come to switch to the
 * PLL, is served at once. The others take turns on one worker, the most modest first.
 */
public final class Turns {
  private static final double MODEST_SHARE = 0.005;
  private static final double MAX_SHARE = 0.5;
  private static final int MAX_WAITING_EACH = 1_000;
  private static final long OWN_WAITING_BYTES = 32_000;
  private static final long MAX_WAITING_BYTES = 4_000_000;

  private final Connections connections;
  private final Executor workers;
  private final ClientLog log;
  private final Map<Connection, Queue<Turn>> waiting = new HashMap<>();
  private final Set<Connection> served = new HashSet<>();
  private @Nullable Connection demanding;
  private long waitingBytes;

  /** Answers a request, at once or when there is something to publish. */
  public interface Work {
    /** Starts it. */
    CompletableFuture<UaResponseMessageType> start() throws UaException;
  }

  private record Turn(
      Connection connection,
      long bytes,
      Work work,
      CompletableFuture<UaResponseMessageType> answer) {}

  /** Takes the workers on which requests run after they have waited. */
  public Turns(Connections connections, Executor workers, ClientLog log) {
    this.connections = connections;
    this.workers = workers;
    this.log = log;
  }

  /** Does the work now or in its turn. If too much is waiting, it fails with BadServerTooBusy. */
  public CompletableFuture<UaResponseMessageType> submit(ServiceRequestContext request, Work work) {
    Connection connection = connections.of(request).orElse(null);
    if (connection == null) {
      return CompletableFuture.failedFuture(new UaException(StatusCodes.Bad_SecureChannelClosed));
    }
    Turn turn = new Turn(connection, connection.claim(request), work, new CompletableFuture<>());
    boolean now;
    synchronized (this) {
      now = !waiting.containsKey(connection) && begin(connection);
      if (!now && !enqueue(turn)) {
        log.warn(
            "Refused requests from %s, which sends more than its share",
            request.clientAddress().getHostAddress());
        return CompletableFuture.failedFuture(new UaException(StatusCodes.Bad_ServerTooBusy));
      }
    }
    if (now) {
      serve(turn);
    }
    return turn.answer();
  }

  /** Starts the requests whose turn has come. */
  public synchronized void advance() {
    if (waiting.isEmpty()) {
      return;
    }
    Map<Connection, Double> shares = new HashMap<>();
    waiting.keySet().forEach(connection -> shares.put(connection, connection.share()));
    for (var next : shares.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
      Connection connection = next.getKey();
      Queue<Turn> turns = Objects.requireNonNull(waiting.get(connection));
      if (!connection.isOpen()) {
        waitingBytes -= bytesOf(turns);
        turns.clear();
      } else if (begin(connection)) {
        Turn turn = turns.remove();
        waitingBytes -= turn.bytes();
        workers.execute(() -> serve(turn));
      }
      if (turns.isEmpty()) {
        waiting.remove(connection);
      }
    }
  }

  private boolean begin(Connection connection) {
    if (served.contains(connection) || !connection.mayBeServed()) {
      return false;
    }
    if (connection.share() > MODEST_SHARE) {
      if (demanding != null || connections.share() > MAX_SHARE || isOutranked(connection)) {
        return false;
      }
      demanding = connection;
    }
    return served.add(connection);
  }

  private boolean isOutranked(Connection connection) {
    return waiting.keySet().stream()
        .anyMatch(
            other ->
                !other.equals(connection)
                    && !served.contains(other)
                    && other.mayBeServed()
                    && 2 * other.share() < connection.share());
  }

  private boolean enqueue(Turn turn) {
    Queue<Turn> turns = waiting.getOrDefault(turn.connection(), new ArrayDeque<>());
    if (turns.size() >= MAX_WAITING_EACH
        || (waitingBytes + turn.bytes() > MAX_WAITING_BYTES
            && bytesOf(turns) + turn.bytes() > OWN_WAITING_BYTES)) {
      return false;
    }
    waiting.put(turn.connection(), turns);
    waitingBytes += turn.bytes();
    return turns.add(turn);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It is the turn's answer.
  private void serve(Turn turn) {
    long start = ProcessorTime.ofThread();
    try {
      FutureUtils.complete(turn.answer()).with(turn.work().start());
    } catch (UaException e) {
      turn.answer().completeExceptionally(e);
    } catch (RuntimeException e) {
      // Milo would leave the client without an answer.
      log.warn("A request failed: %s", e);
      turn.answer().completeExceptionally(new UaException(StatusCodes.Bad_InternalError, e));
    } finally {
      turn.connection().charge(ProcessorTime.ofThread() - start);
      finish(turn.connection());
    }
  }

  private synchronized void finish(Connection connection) {
    served.remove(connection);
    if (connection.equals(demanding)) {
      demanding = null;
    }
    advance();
  }

  private static long bytesOf(Queue<Turn> turns) {
    return turns.stream().mapToLong(Turn::bytes).sum();
  }
}
