package org.deepc.opcua.server.milo;

import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultMethodServiceSet;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallResponse;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;

/** Has a call request that is refused as a whole audited. */
final class CheckedMethodService extends DefaultMethodServiceSet {
  private final OpcUaServer server;
  private final BatchLimit limit;

  CheckedMethodService(OpcUaServer server, BatchLimit limit) {
    super(server);
    this.server = server;
    this.limit = limit;
  }

  @Override
  public CallResponse onCall(ServiceRequestContext context, CallRequest request)
      throws UaException {
    Session session = server.getSessionManager().getSession(context, request.getRequestHeader());
    limit.check(session, request);
    return super.onCall(context, request);
  }
}
