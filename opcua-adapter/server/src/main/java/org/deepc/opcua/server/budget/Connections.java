package org.deepc.opcua.server.budget;

import io.netty.channel.Channel;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.WriteBufferWaterMark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionManager;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;

/** The open sockets. Those that are too many, or hold too many bytes, are closed. */
public final class Connections {
  private static final int MAX_WITHOUT_SESSION = 100;
  private static final long MAX_BYTES_EACH = 12_000_000;
  private static final long MAX_BYTES = 48_000_000;
  private static final WriteBufferWaterMark UNSENT = new WriteBufferWaterMark(128_000, 256_000);

  private final Map<Channel, Connection> open = new LinkedHashMap<>();
  private final ProcessorTime time = new ProcessorTime();
  private final ReadBudget readBudget = new ReadBudget(System::nanoTime);
  private final ClientLog log;

  /** Starts with none. */
  public Connections(ClientLog log) {
    this.log = log;
  }

  /** Starts to track a socket that has just been accepted. */
  @SuppressWarnings("FutureReturnValueIgnored") // It is the future that is listened to.
  public void accept(ChannelPipeline pipeline) {
    Channel channel = pipeline.channel();
    Connection connection = new Connection(channel, time, readBudget, log);
    channel.config().setWriteBufferWaterMark(UNSENT);
    pipeline.addFirst(connection);
    connection.updateAutoRead();
    synchronized (this) {
      open.put(channel, connection);
    }
    channel.closeFuture().addListener(closed -> forget(channel));
  }

  /** Resumes reading where that is due, and closes what is beyond the limits. */
  public void review(SessionManager sessions) {
    List<Connection> all = all();
    readBudget.divide(all.stream().map(Connection::readUsage).toList());
    long bytes = 0;
    for (Connection connection : all) {
      connection.updateAutoRead();
      bytes += connection.bytesHeld();
    }
    if (bytes > MAX_BYTES_EACH) {
      Connection largest =
          all.stream().max(Comparator.comparingLong(Connection::bytesHeld)).orElseThrow();
      if (bytes > MAX_BYTES || largest.bytesHeld() > MAX_BYTES_EACH) {
        largest.end(StatusCodes.Bad_TcpNotEnoughResources);
      }
    }
    if (all.size() > MAX_WITHOUT_SESSION) {
      Set<Long> used =
          sessions.getAllSessions().stream()
              .map(Session::getSecureChannelId)
              .collect(Collectors.toSet());
      List<Connection> idle =
          new ArrayList<>(
              all.stream().filter(each -> !used.contains(each.secureChannelId())).toList());
      while (idle.size() > MAX_WITHOUT_SESSION) {
        Connection oldest = Quotas.ofLargestUser(idle, Connection::address).get(0);
        idle.remove(oldest);
        oldest.end(StatusCodes.Bad_TcpServerTooBusy);
      }
    }
  }

  /** Closes a session's socket, if it has one. */
  public void end(Session session, long status) {
    of(session).ifPresent(connection -> connection.end(status));
  }

  /** Returns the socket that a session is on; empty once its client has gone. */
  synchronized Optional<Connection> of(Session session) {
    return open.values().stream()
        .filter(each -> each.secureChannelId() == session.getSecureChannelId())
        .findAny();
  }

  synchronized Optional<Connection> of(ServiceRequestContext request) {
    return Optional.ofNullable(open.get(request.getChannel()));
  }

  /** Returns the share of a core that all clients' requests have taken of late. */
  double share() {
    return time.share();
  }

  private synchronized List<Connection> all() {
    return List.copyOf(open.values());
  }

  private synchronized void forget(Channel channel) {
    open.remove(channel);
  }
}
