package org.deepc.opcua.server.model;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.jspecify.annotations.Nullable;

/** The nodes of one object, or those that declare its type; {@code V} is a view of the object. */
public final class Tree<V> {
  /** The EventNotifier of an object whose events can be subscribed to and read back. */
  public static final int SUBSCRIBE_AND_HISTORY = 1 | 4;

  private final String root;
  private final ObjectType<V> type;
  private final Member<V> top;

  private Tree(String root, String browseName, ObjectType<V> type) {
    this.root = root;
    this.type = type;
    Place place = new Place("", Ids.name(browseName), type.description());
    this.top = new ObjectMember<>(place, Ids.of(type.root()));
  }

  /** Returns the nodes of an object. */
  public static <V> Tree<V> instance(String name, ObjectType<V> type) {
    return new Tree<>(name, name, type);
  }

  static <V> Tree<V> declaration(ObjectType<V> type) {
    String root = type.root();
    return new Tree<>(root, root.substring(root.indexOf(':') + 1) + "Type", type);
  }

  /** Returns the name that begins each of its NodeIds. */
  public String root() {
    return root;
  }

  /** Returns the node at a path; the empty path is the top. */
  public Optional<Member<V>> member(String path) {
    return path.isEmpty() ? Optional.of(top) : type.member(path);
  }

  /** Returns all nodes, parents before their children. */
  public List<Member<V>> members() {
    return Stream.concat(Stream.of(top), type.members().stream()).toList();
  }

  /**
   * Returns any attribute of a node but its Value, or null if it has no such attribute.
   *
   * @see Member#attribute
   */
  public @Nullable Object attribute(
      Member<V> member, AttributeId id, Supplier<Optional<V>> view, Role role) {
    String path = member.place().path();
    if (id == AttributeId.NodeId) {
      return Ids.of(root, path);
    }
    if (!path.isEmpty()) {
      return member.attribute(id, view, role);
    }
    return switch (id) {
      case NodeClass -> isDeclaration() ? NodeClass.ObjectType : NodeClass.Object;
      case IsAbstract -> isDeclaration() ? false : null;
      case EventNotifier -> isDeclaration() ? null : ubyte(SUBSCRIBE_AND_HISTORY);
      default -> member.attribute(id, view, role);
    };
  }

  /** Returns a node's references, forward and inverse. */
  public List<Reference> references(String path) {
    NodeId id = Ids.of(root, path);
    List<Reference> references = new ArrayList<>();
    if (path.isEmpty()) {
      references.addAll(anchors());
    } else if (isDeclaration() && isInstantiated(path)) {
      references.add(
          reference(id, NodeIds.HasModellingRule, true, NodeIds.ModellingRule_Mandatory));
    }
    for (ObjectType.Link link : type.links(path)) {
      references.add(reference(id, link.type(), link.forward(), link.targetInRoot().apply(root)));
    }
    return references;
  }

  /** Returns the references that tie the top to the rest of the address space. */
  public List<Reference> anchors() {
    NodeId id = Ids.of(root);
    return isDeclaration()
        ? List.of(reference(id, NodeIds.HasSubtype, false, type.supertype()))
        : List.of(
            reference(id, NodeIds.Organizes, false, NodeIds.ObjectsFolder),
            reference(id, NodeIds.HasNotifier, false, NodeIds.Server),
            reference(id, NodeIds.HasTypeDefinition, true, Ids.of(type.root())));
  }

  /** Returns whether these nodes declare a type. */
  public boolean isDeclaration() {
    return root.equals(type.root());
  }

  // Part 16: states and transitions exist in the type alone, but their numbers are mandatory.
  private boolean isInstantiated(String path) {
    return !root.equals(Ids.STATE_MACHINE_TYPE) || path.contains(".");
  }

  private static Reference reference(NodeId from, NodeId type, boolean forward, NodeId to) {
    return new Reference(from, type, to.expanded(), forward);
  }
}
