package org.deepc.opcua.server.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.server.ua.Caller;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.structured.ApplicationDescription;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;

/**
 * Decides who gets a session once all are taken. One whose client has gone gives way. Failing that,
 * an operator with an account or with {@code ctl} gets a spare seat, if need be the oldest one.
 */
public final class Seats {
  /** The sessions beyond the limit that operators may have. */
  public static final int SPARE = 4;

  /** The sessions that Milo must allow beyond the limit: those, and some not yet activated. */
  public static final int BEYOND_LIMIT = SPARE + 20 + Lobby.MARGIN;

  private static final Comparator<Session> OLDEST =
      Comparator.comparingLong(session -> session.getConnectionTime().getUtcTime());

  private final int limit;
  private final Connections connections;
  private final Function<Session, Caller> callers;
  private final ClientLog log;
  private final List<Session> ordinary = new ArrayList<>();
  private final List<Session> spare = new ArrayList<>();

  /** Takes the number of ordinary seats. */
  public Seats(
      int limit, Connections connections, Function<Session, Caller> callers, ClientLog log) {
    this.limit = limit;
    this.connections = connections;
    this.callers = callers;
    this.log = log;
  }

  /** Refuses early a client that cannot come to have a seat, since it does not even encrypt. */
  public synchronized void checkNew(ServiceRequestContext request, ApplicationDescription client)
      throws UaException {
    if (ordinary.size() >= limit
        && abandoned(ordinary).isEmpty()
        && !isCtl(client)
        && request.getSecureChannel().getSecurityPolicy() == SecurityPolicy.None) {
      throw full(request.clientAddress().getHostAddress());
    }
  }

  /** Seats a session that has just been activated, or ends it. */
  public synchronized void seat(Session session) throws UaException {
    connections.of(session).ifPresent(Connection::admit);
    if (ordinary.contains(session) || spare.contains(session)) {
      return;
    }
    if (ordinary.size() >= limit) {
      abandoned(ordinary).ifPresent(gone -> evict(gone, "whose connection is gone"));
    }
    Caller caller = callers.apply(session);
    boolean known =
        !caller.user().equals(Caller.ANONYMOUS) || isCtl(session.getClientDescription());
    if (ordinary.size() < limit) {
      ordinary.add(session);
    } else if (known && caller.may(Role.OPERATOR)) {
      if (spare.size() >= SPARE) {
        evict(abandoned(spare).orElse(spare.get(0)), "which had the oldest spare seat");
      }
      spare.add(session);
    } else {
      session.getServer().getSessionManager().killSession(session.getSessionId(), true);
      throw full(ClientLog.name(session));
    }
    session.addLifecycleListener((closed, deleted) -> vacate(closed));
    // It may have ended before there was a listener.
    if (!session.getServer().getSessionManager().getAllSessions().contains(session)) {
      vacate(session);
    }
  }

  private synchronized void vacate(Session session) {
    ordinary.remove(session);
    spare.remove(session);
  }

  private Optional<Session> abandoned(List<Session> seated) {
    return seated.stream()
        .sorted(OLDEST)
        .filter(session -> connections.of(session).isEmpty())
        .findFirst();
  }

  private void evict(Session session, String why) {
    log.warn("All sessions are taken, so that of %s, %s, gives way", ClientLog.name(session), why);
    session.getServer().getSessionManager().killSession(session.getSessionId(), true);
    vacate(session);
  }

  private UaException full(String client) {
    log.warn(
        "Refused a session to %s: all %s are taken, the most by %s",
        client, limit, ClientLog.name(Crowds.largest(ordinary, ClientLog::name).get(0)));
    return new UaException(StatusCodes.Bad_TooManySessions);
  }

  private static boolean isCtl(ApplicationDescription client) {
    return String.valueOf(client.getApplicationUri()).startsWith("urn:deepc:ctl");
  }
}
