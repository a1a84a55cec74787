package org.deepc.opcua.server.milo;

import org.deepc.opcua.server.requests.Calls;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.SimpleAddressSpaceFilter;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/**
 * Claims the runtime's namespace, and from Milo's own what it does not do well enough: writes,
 * which must be audited, events, and the conditions' methods.
 */
final class RuntimeFilter extends SimpleAddressSpaceFilter {
  @Override
  protected boolean filterNode(NodeId id) {
    return Ids.isOurs(id);
  }

  @Override
  protected boolean filterMonitoredItem(NodeId id) {
    return Ids.isOurs(id);
  }

  @Override
  public boolean filterWrite(OpcUaServer server, WriteValue write) {
    return true;
  }

  @Override
  public boolean filterCall(OpcUaServer server, CallMethodRequest call) {
    return Calls.serves(call.getObjectId());
  }

  @Override
  public boolean filterOnEventItemsCreated(OpcUaServer server, ReadValueId item) {
    return true;
  }

  @Override
  public boolean filterOnEventItemsModified(OpcUaServer server, ReadValueId item) {
    return true;
  }

  @Override
  public boolean filterOnEventItemsDeleted(OpcUaServer server, ReadValueId item) {
    return true;
  }
}
