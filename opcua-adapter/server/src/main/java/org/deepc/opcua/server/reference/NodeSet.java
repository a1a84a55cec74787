package org.deepc.opcua.server.reference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.server.model.Member;
import org.deepc.opcua.server.model.MethodMember;
import org.deepc.opcua.server.model.Place;
import org.deepc.opcua.server.model.Tree;
import org.deepc.opcua.server.model.Types;
import org.deepc.opcua.server.model.VariableMember;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;

/** The types and some objects as a NodeSet2 file (Part 6), from the nodes that the server has. */
final class NodeSet {
  private static final String UA = "http://opcfoundation.org/UA/";
  private static final String MODEL_VERSION = "1.0.0";

  /** The attributes that the file states as they are, each with the value that needs no stating. */
  private static final Map<AttributeId, String> PLAIN_ATTRIBUTES =
      Map.of(
          AttributeId.EventNotifier,
          "0",
          AttributeId.ValueRank,
          "-1",
          AttributeId.AccessLevel,
          "1",
          AttributeId.UserAccessLevel,
          "1",
          AttributeId.MinimumSamplingInterval,
          "0.0",
          AttributeId.Historizing,
          "false");

  private final Xml file = Xml.root("UANodeSet");

  private NodeSet() {
    file.set("xmlns", UA + "2011/03/UANodeSet.xsd").set("xmlns:ua", UA + "2008/02/Types.xsd");
    file.add("NamespaceUris").with("Uri", Ids.NAMESPACE_URI);
    file.add("Models")
        .add("Model")
        .set("ModelUri", Ids.NAMESPACE_URI)
        .set("Version", MODEL_VERSION)
        .set("PublicationDate", "2026-12-21T00:00:00Z")
        .add("RequiredModel")
        .set("ModelUri", UA)
        .set("Version", "1.04")
        .set("PublicationDate", "2017-11-22T00:00:00Z");
  }

  static String of(List<Tree<?>> objects) {
    NodeSet nodeSet = new NodeSet();
    Types.declarations().forEach(nodeSet::add);
    objects.forEach(nodeSet::add);
    return nodeSet.file.document();
  }

  private <V> void add(Tree<V> tree) {
    tree.members().forEach(member -> add(tree, member));
  }

  private <V> void add(Tree<V> tree, Member<V> member) {
    Function<AttributeId, Optional<Object>> attribute =
        id -> Optional.ofNullable(tree.attribute(member, id, Optional::empty, Role.ENGINEER));
    Place place = member.place();
    QualifiedName name = place.browseName();
    Xml node =
        file.add("UA" + attribute.apply(AttributeId.NodeClass).orElseThrow())
            .set("NodeId", text(Ids.of(tree.root(), place.path())))
            .set("BrowseName", (name.namespaceIndex().intValue() == 0 ? "" : "1:") + name.name())
            .with("DisplayName", name.name());
    if (!place.path().isEmpty()) {
      node.set("ParentNodeId", text(Ids.of(tree.root(), place.parent())));
    }
    if (!place.description().isEmpty()) {
      node.with("Description", place.description());
    }
    attribute.apply(AttributeId.DataType).ifPresent(id -> node.set("DataType", text((NodeId) id)));
    PLAIN_ATTRIBUTES.forEach(
        (id, usual) ->
            attribute
                .apply(id)
                .filter(value -> !value.toString().equals(usual))
                .ifPresent(value -> node.set(id.name(), value)));
    addReferences(node.add("References"), tree.references(place.path()));
    if (member instanceof MethodMember<V> method
        && !method.declaration().equals(Ids.of(tree.root(), place.path()))) {
      node.set("MethodDeclarationId", text(method.declaration()));
    }
    if (member instanceof VariableMember<V> variable) {
      variable.constant().ifPresent(value -> addValue(node, value));
    }
  }

  private static void addReferences(Xml list, List<Reference> references) {
    NamespaceTable namespaces = new NamespaceTable();
    for (Reference reference : references) {
      Xml entry = list.add("Reference").set("ReferenceType", text(reference.getReferenceTypeId()));
      if (reference.isInverse()) {
        entry.set("IsForward", false);
      }
      entry.text(text(reference.getTargetNodeId().toNodeId(namespaces).orElseThrow()));
    }
  }

  private static void addValue(Xml node, Object constant) {
    Xml value = node.add("Value");
    if (constant instanceof Range range) {
      structure(value, NodeIds.Range_Encoding_DefaultXml, "Range")
          .with("ua:Low", range.getLow())
          .with("ua:High", range.getHigh());
    } else if (constant instanceof EUInformation unit) {
      Xml fields =
          structure(value, NodeIds.EUInformation_Encoding_DefaultXml, "EUInformation")
              .with("ua:NamespaceUri", unit.getNamespaceUri())
              .with("ua:UnitId", unit.getUnitId());
      addText(fields, "DisplayName", unit.getDisplayName());
      addText(fields, "Description", unit.getDescription());
    } else if (constant instanceof Argument[] arguments) {
      node.set("ArrayDimensions", arguments.length);
      Xml list = value.add("ua:ListOfExtensionObject");
      Stream.of(arguments).forEach(argument -> addArgument(list, argument));
    } else {
      value.with("ua:" + new Variant(constant).getDataType().orElseThrow().name(), constant);
    }
  }

  private static void addArgument(Xml list, Argument argument) {
    Xml fields =
        structure(list, NodeIds.Argument_Encoding_DefaultXml, "Argument")
            .with("ua:Name", argument.getName());
    fields.add("ua:DataType").with("ua:Identifier", text(argument.getDataType()));
    fields.with("ua:ValueRank", argument.getValueRank()).add("ua:ArrayDimensions");
    addText(fields, "Description", argument.getDescription());
  }

  private static Xml structure(Xml parent, NodeId encoding, String type) {
    Xml wrapper = parent.add("ua:ExtensionObject");
    wrapper.add("ua:TypeId").with("ua:Identifier", text(encoding));
    return wrapper.add("ua:Body").add("ua:" + type);
  }

  private static void addText(Xml fields, String name, LocalizedText text) {
    fields.add("ua:" + name).with("ua:Locale", text.locale()).with("ua:Text", text.text());
  }

  // A file numbers its own namespaces from 1, whatever their index in a server.
  private static String text(NodeId id) {
    return (Ids.isOurs(id) ? "ns=1;s=" : "i=") + id.getIdentifier();
  }
}
