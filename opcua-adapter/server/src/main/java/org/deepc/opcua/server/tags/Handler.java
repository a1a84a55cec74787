package org.deepc.opcua.server.tags;

import org.deepc.api.operator.Outcome;
import org.deepc.opcua.server.ua.Refusal;

/** Carries out a write or a call on an object, of which {@code V} is a view. */
@FunctionalInterface
public interface Handler<V> {
  /**
   * Returns the answer, which the unit already shows as its last command.
   *
   * @throws Refusal if the request is turned down without the unit having seen it
   */
  Outcome handle(V view, Request request) throws Refusal;
}
