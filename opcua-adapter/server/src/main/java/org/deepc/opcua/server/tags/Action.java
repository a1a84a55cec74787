package org.deepc.opcua.server.tags;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.deepc.opcua.security.accounts.Role;

/**
 * A method of an object, of which {@code V} is a view. Every one needs an operator.
 *
 * @param path below the object
 * @param description for a person
 * @param parameters its input arguments
 * @param allowed whether it would be accepted now
 * @param subject reads what it changes, for the audit trail
 * @param handler carries it out
 */
public record Action<V>(
    String path,
    String description,
    List<Parameter> parameters,
    Predicate<V> allowed,
    Function<V, String> subject,
    Handler<V> handler) {

  /** The lowest role that may call a method. */
  public static final Role ROLE = Role.OPERATOR;

  /** Begins the path of a tag that tells a user whether their call would be accepted. */
  public static final String ALLOWED = "Allowed.";

  /** An input argument. */
  public record Parameter(String name, ValueType type, String description) {}
}
