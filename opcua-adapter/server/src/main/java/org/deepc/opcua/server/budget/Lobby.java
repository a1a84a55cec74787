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
 * only creates sessions would end everybody's login. Here one whose client has gone gives way
 * first, and then the oldest of the client that has the most.
 */
public final class Lobby {
  /** Room for the sessions that other threads are creating meanwhile. */
  static final int MARGIN = 8;

  private final Connections connections;
  private final List<Guest> guests = new ArrayList<>();

  private record Guest(Session session, NodeId token, String address) {}

  Lobby(Connections connections) {
    this.connections = connections;
  }

  /** Takes in a session that has just been created, and keeps room for the next. */
  public synchronized void enter(
      OpcUaServer server, ServiceRequestContext request, CreateSessionResponse created) {
    SessionManager sessions = server.getSessionManager();
    List<Session> all = sessions.getAllSessions();
    String address = request.clientAddress().getHostAddress();
    all.stream()
        .filter(session -> session.getSessionId().equals(created.getSessionId()))
        .forEach(
            session -> guests.add(new Guest(session, created.getAuthenticationToken(), address)));
    guests.removeIf(guest -> guest.session.getIdentity() != null || !all.contains(guest.session));
    int most = server.getConfig().getLimits().getMaxSessions().intValue() - MARGIN;
    for (int count = all.size(); count > most && !guests.isEmpty(); count--) {
      close(leastDeserving(), sessions, request);
    }
  }

  private Guest leastDeserving() {
    return guests.stream()
        .filter(guest -> connections.of(guest.session).isEmpty())
        .findFirst()
        .orElseGet(
            () ->
                Crowds.largest(
                        Crowds.largest(guests, Guest::address),
                        guest -> guest.session.getSecureChannelId())
                    .get(0));
  }

  /** To use a session before it is activated closes it (Part 4, 5.7.3). Milo has no other way. */
  private void close(Guest guest, SessionManager sessions, ServiceRequestContext request) {
    guests.remove(guest);
    try {
      sessions.getSession(
          request,
          new RequestHeader(guest.token, DateTime.now(), uint(0), uint(0), null, uint(0), null));
    } catch (UaException closed) {
      // That is the purpose.
    }
  }
}
