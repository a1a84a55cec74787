package org.deepc.app.client;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.client.AddressSpace.BrowseOptions;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;

/** Lists a node's children by their string identifiers. */
final class Browsing {
  private Browsing() {}

  static List<String> children(OpcUaClient client, NodeId parent, NodeClass kind)
      throws UaException {
    return browse(client, parent, EnumSet.of(kind)).stream()
        .map(reference -> reference.getNodeId().getIdentifier())
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .distinct()
        .toList();
  }

  /** Lists the plain tags: the conditions and the state machine only repeat them. */
  static List<String> variablesBelow(OpcUaClient client, NodeId parent) throws UaException {
    List<String> found = new ArrayList<>();
    String prefix = parent.getIdentifier() + ".";
    for (ReferenceDescription child :
        browse(client, parent, EnumSet.of(NodeClass.Object, NodeClass.Variable))) {
      if (child.getNodeId().getIdentifier() instanceof String id && id.startsWith(prefix)) {
        if (child.getNodeClass() == NodeClass.Variable) {
          found.add(id);
        } else if (!id.endsWith(".Conditions") && !id.endsWith(".StateMachine")) {
          found.addAll(variablesBelow(client, new NodeId(parent.getNamespaceIndex(), id)));
        }
      }
    }
    return found;
  }

  private static List<ReferenceDescription> browse(
      OpcUaClient client, NodeId parent, Set<NodeClass> kinds) throws UaException {
    BrowseOptions options = BrowseOptions.builder().setNodeClassMask(kinds).build();
    return client.getAddressSpace().browse(parent, options);
  }
}
