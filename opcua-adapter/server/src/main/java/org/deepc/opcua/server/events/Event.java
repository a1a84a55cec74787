package org.deepc.opcua.server.events;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * One notification.
 *
 * @param type its standard event type
 * @param source the name of the unit or simulator that it is about; empty for the server itself
 * @param conditionId the condition whose state it reports, or the null NodeId
 * @param fields its values by dotted browse path, such as {@code ActiveState.Id}
 */
public record Event(NodeId type, String source, NodeId conditionId, Map<String, Object> fields) {
  /** Returns an event with the fields that all events have. Severity runs from 1 to 1000. */
  public static Event of(NodeId type, String source, DateTime time, int severity, String message) {
    return new Event(
        type,
        source,
        NodeId.NULL_VALUE,
        Map.of(
            "EventId",
            newId(),
            "EventType",
            type,
            "SourceNode",
            source.isEmpty() ? NodeIds.Server : Ids.of(source),
            "SourceName",
            source.isEmpty() ? "Server" : source,
            "Time",
            time,
            "ReceiveTime",
            time,
            "Severity",
            ushort(severity),
            "Message",
            LocalizedText.english(message)));
  }

  static ByteString newId() {
    UUID id = UUID.randomUUID();
    return ByteString.of(
        ByteBuffer.allocate(2 * Long.BYTES)
            .putLong(id.getMostSignificantBits())
            .putLong(id.getLeastSignificantBits())
            .array());
  }

  /** Returns a field that every event of its type has. */
  public <T> T field(String path, Class<T> kind) {
    return kind.cast(Objects.requireNonNull(fields.get(path), path));
  }

  /** Returns the event with further or other fields. */
  public Event with(Map<String, Object> more) {
    Map<String, Object> all = new HashMap<>(fields);
    all.putAll(more);
    return new Event(type, source, conditionId, all);
  }
}
