package org.deepc.opcua.server.budget;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionManager;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;

/**
 * The sessions that are not yet activated. At its limit Milo closes the oldest, so a client that
 * only creates sessions would end everybody's login. Here one whose connection is gone is closed
 * first, and then the oldest of the client that has the most.
 */
public final class PendingSessions {
  /** Room for the sessions that other threads are creating meanwhile. */
  static final int MARGIN = 8;

  private final Connections connections;
  private final List<Pending> pending = new ArrayList<>();

  private record Pending(Session session, NodeId token, String address) {}

  PendingSessions(Connections connections) {
    this.connections = connections;
  }

  /** Adds a session that has just been created, and keeps room for the next. */
  public synchronized void add(
      OpcUaServer server, ServiceRequestContext request, CreateSessionResponse created) {
    SessionManager sessions = server.getSessionManager();
    List<Session> all = sessions.getAllSessions();
    String address = request.clientAddress().getHostAddress();
    all.stream()
        .filter(session -> session.getSessionId().equals(created.getSessionId()))
        .forEach(
            session ->
                pending.add(new Pending(session, created.getAuthenticationToken(), address)));
    pending.removeIf(each -> each.session.getIdentity() != null || !all.contains(each.session));
    int most = server.getConfig().getLimits().getMaxSessions().intValue() - MARGIN;
    for (int count = all.size(); count > most && !pending.isEmpty(); count--) {
      close(nextToClose(), sessions, request);
    }
  }

  private Pending nextToClose() {
    return pending.stream()
        .filter(each -> connections.of(each.session).isEmpty())
        .findFirst()
        .orElseGet(
            () ->
                Quotas.ofLargestUser(
                        Quotas.ofLargestUser(pending, Pending::address),
                        each -> each.session.getSecureChannelId())
                    .get(0));
  }

  /** To use a session before it is activated closes it (Part 4, 5.7.3). Milo has no other way. */
  private void close(Pending evicted, SessionManager sessions, ServiceRequestContext request) {
    pending.remove(evicted);
    try {
      sessions.getSession(
          request,
          new RequestHeader(evicted.token, DateTime.now(), uint(0), uint(0), null, uint(0), null));
    } catch (UaException closed) {
      // That is the purpose.
    }
  }
}
