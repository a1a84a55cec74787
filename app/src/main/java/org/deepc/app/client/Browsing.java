package org.deepc.app.client;

import java.util.EnumSet;
import java.util.List;
import org.eclipse.milo.opcua.sdk.client.AddressSpace.BrowseOptions;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;

/** Lists a node's children by their string identifiers. */
final class Browsing {
  private Browsing() {}

  static List<String> children(OpcUaClient client, NodeId parent, NodeClass kind)
      throws UaException {
    BrowseOptions options = BrowseOptions.builder().setNodeClassMask(EnumSet.of(kind)).build();
    return client.getAddressSpace().browse(parent, options).stream()
        .map(reference -> reference.getNodeId().getIdentifier())
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .distinct()
        .toList();
  }
}
