package org.deepc.opcua.server.journal;

import java.util.Map;
import java.util.regex.Pattern;
import org.deepc.opcua.server.events.Event;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * A part of the journal with room of its own, so that a stream of setpoints or of refusals cannot
 * push last week's trip out. Events of one instant are read in this order: causes first.
 */
enum Topic {
  ACCESS,
  COMMANDS,
  SETPOINTS,
  STATES,
  ALARMS;

  private static final Pattern SETPOINT = Pattern.compile("SetPower|Setpoints\\.[PQ]0(_.*)?");

  static Topic of(Event event) {
    Map<String, Object> fields = event.fields();
    if (fields.containsKey("ToState")) {
      return STATES;
    }
    if (!(fields.get("Status") instanceof Boolean accepted)) {
      return ALARMS;
    }
    if (!accepted || event.source().isEmpty()) {
      return ACCESS;
    }
    return fields.getOrDefault("MethodId", fields.get("SourceNode")) instanceof NodeId target
            && SETPOINT.matcher(Ids.path(target)).matches()
        ? SETPOINTS
        : COMMANDS;
  }
}
