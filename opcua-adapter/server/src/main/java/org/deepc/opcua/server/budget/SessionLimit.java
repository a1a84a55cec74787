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
 * Enforces the limit on sessions. At the limit, a session whose connection is gone is closed to
 * make room. If there is none, an operator with an account or with {@code ctl} gets one of the
 * reserved sessions, and the oldest of those is closed if they are all in use.
 */
public final class SessionLimit {
  /** The sessions beyond the limit that operators may have. */
  public static final int RESERVED = 4;

  /** The sessions that Milo must allow beyond the limit: those, and some not yet activated. */
  public static final int BEYOND_LIMIT = RESERVED + 20 + PendingSessions.MARGIN;

  private static final Comparator<Session> OLDEST =
      Comparator.comparingLong(session -> session.getConnectionTime().getUtcTime());

  private final int limit;
  private final Connections connections;
  private final Function<Session, Caller> callers;
  private final ClientLog log;
  private final List<Session> regular = new ArrayList<>();
  private final List<Session> reserved = new ArrayList<>();

  /** Takes the number of regular sessions. */
  public SessionLimit(
      int limit, Connections connections, Function<Session, Caller> callers, ClientLog log) {
    this.limit = limit;
    this.connections = connections;
    this.callers = callers;
    this.log = log;
  }

  /** At the limit, refuses early a client that does not encrypt, and so cannot log in. */
  public synchronized void checkNew(ServiceRequestContext request, ApplicationDescription client)
      throws UaException {
    if (regular.size() >= limit
        && abandoned(regular).isEmpty()
        && !isCtl(client)
        && request.getSecureChannel().getSecurityPolicy() == SecurityPolicy.None) {
      throw full(request.clientAddress().getHostAddress());
    }
  }

  /** Admits a session that has just been activated, or ends it. */
  public synchronized void admit(Session session) throws UaException {
    connections.of(session).ifPresent(Connection::markActivated);
    if (regular.contains(session) || reserved.contains(session)) {
      return;
    }
    if (regular.size() >= limit) {
      abandoned(regular).ifPresent(gone -> evict(gone, "whose connection is gone"));
    }
    Caller caller = callers.apply(session);
    boolean known =
        !caller.user().equals(Caller.ANONYMOUS) || isCtl(session.getClientDescription());
    if (regular.size() < limit) {
      regular.add(session);
    } else if (known && caller.may(Role.OPERATOR)) {
      if (reserved.size() >= RESERVED) {
        evict(abandoned(reserved).orElse(reserved.get(0)), "which had the oldest reserved session");
      }
      reserved.add(session);
    } else {
      session.getServer().getSessionManager().killSession(session.getSessionId(), true);
      throw full(ClientLog.name(session));
    }
    session.addLifecycleListener((closed, deleted) -> release(closed));
    // It may have ended before there was a listener.
    if (!session.getServer().getSessionManager().getAllSessions().contains(session)) {
      release(session);
    }
  }

  private synchronized void release(Session session) {
    regular.remove(session);
    reserved.remove(session);
  }

  private Optional<Session> abandoned(List<Session> sessions) {
    return sessions.stream()
        .sorted(OLDEST)
        .filter(session -> connections.of(session).isEmpty())
        .findFirst();
  }

  private void evict(Session session, String why) {
    log.warn(
        "The session limit is reached; closed the session of %s, %s", ClientLog.name(session), why);
    session.getServer().getSessionManager().killSession(session.getSessionId(), true);
    release(session);
  }

  private UaException full(String client) {
    log.warn(
        "Refused a session to %s: all %s are taken, the most by %s",
        client, limit, ClientLog.name(Quotas.ofLargestUser(regular, ClientLog::name).get(0)));
    return new UaException(StatusCodes.Bad_TooManySessions);
  }

  private static boolean isCtl(ApplicationDescription client) {
    return String.valueOf(client.getApplicationUri()).startsWith("urn:deepc:ctl");
  }
}
