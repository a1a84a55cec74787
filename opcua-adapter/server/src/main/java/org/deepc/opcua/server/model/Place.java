package org.deepc.opcua.server.model;

import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;

/**
 * Where a member is.
 *
 * @param path below the object, with dots
 * @param browseName its name, whose text is the path's last part
 * @param description for a person
 */
public record Place(String path, QualifiedName browseName, String description) {
  /** Returns the place of a member that the runtime names. */
  static Place own(String path, String description) {
    return new Place(path, Ids.name(lastPart(path)), description);
  }

  /** Returns the place of a member that the OPC UA standard names and describes. */
  static Place standard(String path) {
    return new Place(path, new QualifiedName(0, lastPart(path)), "");
  }

  /** Returns the path of its parent; empty for the object itself. */
  public String parent() {
    return path.substring(0, Math.max(0, path.lastIndexOf('.')));
  }

  private static String lastPart(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
