package org.deepc.opcua.server.ua;

import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;

/** NodeIds of the runtime's namespace: a root's name, then a dotted path below it. */
public final class Ids {
  /** The namespace's URI. */
  public static final String NAMESPACE_URI = "urn:deepc:runtime";

  /** The namespace's index, which HMIs may store. */
  public static final int NAMESPACE = 2;

  // No unit's name holds a colon, so none can collide with a type.
  /** The root of the converters' ObjectType. */
  public static final String CONVERTER_TYPE = "Type:Converter";

  /** The root of the simulators' ObjectType. */
  public static final String SIMULATOR_TYPE = "Type:Simulator";

  /** The root of the ObjectType that holds the states and transitions. */
  public static final String STATE_MACHINE_TYPE = "Type:ConverterStateMachine";

  private Ids() {}

  /** Returns the NodeId of a root. */
  public static NodeId of(String root) {
    return new NodeId(NAMESPACE, root);
  }

  /** Returns the NodeId of a path below a root; the empty path is the root itself. */
  public static NodeId of(String root, String path) {
    return of(path.isEmpty() ? root : root + "." + path);
  }

  /** Returns a browse name in the runtime's namespace. */
  public static QualifiedName name(String name) {
    return new QualifiedName(NAMESPACE, name);
  }

  /** Returns whether the NodeId is in the runtime's namespace. */
  public static boolean isOurs(NodeId id) {
    return id.getNamespaceIndex().intValue() == NAMESPACE;
  }

  /** Returns the name of the NodeId's root; empty if the NodeId has another form. */
  public static String root(NodeId id) {
    String text = text(id);
    int dot = text.indexOf('.');
    return dot < 0 ? text : text.substring(0, dot);
  }

  /** Returns the NodeId's path below its root. */
  public static String path(NodeId id) {
    String text = text(id);
    int dot = text.indexOf('.');
    return dot < 0 ? "" : text.substring(dot + 1);
  }

  private static String text(NodeId id) {
    return isOurs(id) && id.getIdentifier() instanceof String text && !text.endsWith(".")
        ? text
        : "";
  }
}
