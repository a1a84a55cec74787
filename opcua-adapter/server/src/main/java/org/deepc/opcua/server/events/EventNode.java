package org.deepc.opcua.server.events;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.core.nodes.ObjectTypeNode;
import org.eclipse.milo.opcua.sdk.server.model.objects.BaseEventTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/**
 * Shows an {@link Event} to Milo's event filters, which walk nodes. Milo's own event factory adds
 * dozens of nodes to the address space for each event; here a field becomes a node only when a
 * filter asks for it.
 */
public final class EventNode extends BaseEventTypeNode {
  private final Event event;
  private final Map<String, UaNode> made = new HashMap<>();

  /** Wraps an event, for one thread. */
  public EventNode(UaNodeContext context, Event event) {
    super(
        context,
        event.conditionId(),
        QualifiedName.NULL_VALUE,
        LocalizedText.NULL_VALUE,
        LocalizedText.NULL_VALUE,
        uint(0),
        uint(0),
        null,
        null,
        null);
    this.event = event;
  }

  @Override
  public ObjectTypeNode getTypeDefinitionNode() {
    return (ObjectTypeNode) getManagedNode(event.type()).orElseThrow();
  }

  @Override
  public Optional<UaNode> findNode(
      QualifiedName name, Predicate<UaNode> nodes, Predicate<Reference> references) {
    return field("", name);
  }

  private Optional<UaNode> field(String prefix, QualifiedName name) {
    String path = prefix + name.name();
    return Optional.ofNullable(event.fields().get(path))
        .filter(value -> name.namespaceIndex().intValue() == 0)
        .map(value -> made.computeIfAbsent(path, first -> new Field(name, path, value)));
  }

  private final class Field extends UaVariableNode {
    private final String path;

    Field(QualifiedName name, String path, Object value) {
      super(
          EventNode.this.getNodeContext(),
          NodeId.NULL_VALUE,
          name,
          LocalizedText.NULL_VALUE,
          LocalizedText.NULL_VALUE,
          uint(0),
          uint(0));
      this.path = path;
      setValue(
          DataValue.valueOnly(value instanceof Variant variant ? variant : new Variant(value)));
    }

    @Override
    public Optional<UaNode> findNode(
        QualifiedName name, Predicate<UaNode> nodes, Predicate<Reference> references) {
      return field(path + ".", name);
    }
  }
}
