package org.deepc.opcua.server.events;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** Where events go, to be sent and kept. By default nothing is kept. */
@FunctionalInterface
public interface EventLog extends Consumer<Event> {
  /** Sends an event without keeping it. */
  default void announce(Event event) {
    accept(event);
  }

  /** Returns the latest event kept of a condition. */
  default Optional<Event> latest(NodeId conditionId) {
    return Optional.empty();
  }

  /** Returns the time of the latest event kept of a unit's state. */
  default Optional<Long> lastStateTicks(String unit) {
    return Optional.empty();
  }

  /** Returns why events or audit entries are not being kept, while that is so. */
  default Optional<String> problem() {
    return Optional.empty();
  }
}
