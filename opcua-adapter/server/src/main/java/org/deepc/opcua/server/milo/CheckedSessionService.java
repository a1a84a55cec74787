package org.deepc.opcua.server.milo;

import org.deepc.opcua.server.budget.Budgets;
import org.deepc.opcua.server.budget.PendingSessions;
import org.deepc.opcua.server.budget.SessionLimit;
import org.deepc.opcua.server.ua.Sizes;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultSessionServiceSet;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ApplicationDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionResponse;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Applies the session limit. Milo's own limit is set higher, since it would refuse operators too.
 */
final class CheckedSessionService extends DefaultSessionServiceSet {
  private static final int MAX_KEPT_BYTES = 20_000;

  private final OpcUaServer server;
  private final PendingSessions pendingSessions;
  private final SessionLimit sessionLimit;

  CheckedSessionService(OpcUaServer server, Budgets budgets) {
    super(server);
    this.server = server;
    this.pendingSessions = budgets.pendingSessions();
    this.sessionLimit = budgets.sessionLimit();
  }

  @Override
  public CreateSessionResponse onCreateSession(
      ServiceRequestContext context, CreateSessionRequest request) throws UaException {
    sessionLimit.checkNew(context, request.getClientDescription());
    // The session keeps these.
    ApplicationDescription client = request.getClientDescription();
    checkKept(
        request.getSessionName(),
        request.getServerUri(),
        client.getApplicationUri(),
        client.getProductUri(),
        client.getApplicationName(),
        client.getGatewayServerUri(),
        client.getDiscoveryProfileUri(),
        client.getDiscoveryUrls());
    CreateSessionResponse response = super.onCreateSession(context, request);
    pendingSessions.add(server, context, response);
    return response;
  }

  @Override
  public ActivateSessionResponse onActivateSession(
      ServiceRequestContext context, ActivateSessionRequest request) throws UaException {
    checkKept((Object) request.getLocaleIds());
    ActivateSessionResponse response = super.onActivateSession(context, request);
    sessionLimit.admit(server.getSessionManager().getSession(context, request.getRequestHeader()));
    return response;
  }

  private static void checkKept(@Nullable Object... texts) throws UaException {
    if (Sizes.of(texts) > MAX_KEPT_BYTES) {
      throw new UaException(StatusCodes.Bad_RequestTooLarge);
    }
  }
}
