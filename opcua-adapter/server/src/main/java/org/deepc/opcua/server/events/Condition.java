package org.deepc.opcua.server.events;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;

/**
 * One alarm's state, as last reported.
 *
 * @param unit the unit's name
 * @param kind which alarm it is
 * @param eventId of the notification that reported this state
 * @param time of that notification
 * @param raisedAt when it last became active
 * @param active whether the cause is present
 * @param acknowledged whether an operator has seen the latest activation
 * @param message the cause, which stays after it has gone
 * @param comment the latest comment
 */
public record Condition(
    String unit,
    AlarmKind kind,
    ByteString eventId,
    DateTime time,
    DateTime raisedAt,
    boolean active,
    boolean acknowledged,
    String message,
    Comment comment) {

  private static final String RAISED_AT = "RaisedAt";

  /** Who last answered a condition, and the latest comment with the time at which it was made. */
  public record Comment(String user, LocalizedText text, DateTime time) {}

  static Condition quiet(String unit, AlarmKind kind, DateTime time) {
    Comment none = new Comment("", LocalizedText.english(""), time);
    return new Condition(
        unit, kind, Event.newId(), time, time, false, true, kind.description(), none);
  }

  /** Returns the state that an event reported. */
  static Condition of(Event event, AlarmKind kind) {
    return new Condition(
        event.source(),
        kind,
        event.field("EventId", ByteString.class),
        event.field("Time", DateTime.class),
        event.field(RAISED_AT, DateTime.class),
        event.field("ActiveState.Id", Boolean.class),
        event.field("AckedState.Id", Boolean.class),
        Objects.requireNonNullElse(event.field("Message", LocalizedText.class).text(), ""),
        new Comment(
            event.field("ClientUserId", String.class),
            event.field("Comment", LocalizedText.class),
            event.field("Comment.SourceTimestamp", DateTime.class)));
  }

  Condition raised(String cause, DateTime now) {
    return new Condition(unit, kind, Event.newId(), now, now, true, false, cause, comment);
  }

  Condition reworded(String cause) {
    return new Condition(unit, kind, eventId, time, raisedAt, active, acknowledged, cause, comment);
  }

  Condition cleared(DateTime now) {
    return new Condition(
        unit, kind, Event.newId(), now, raisedAt, false, acknowledged, message, comment);
  }

  Condition commented(Comment said, boolean acknowledges, DateTime now) {
    boolean seen = acknowledged || acknowledges;
    return new Condition(unit, kind, Event.newId(), now, raisedAt, active, seen, message, said);
  }

  /** Returns whether the condition still belongs on an alarm list. */
  boolean retained() {
    return active || !acknowledged;
  }

  Event toEvent() {
    Map<String, Object> fields = new HashMap<>();
    ConditionField.ALL.forEach(field -> fields.put(field.path(), field.value().apply(this)));
    fields.put(RAISED_AT, raisedAt);
    return new Event(NodeIds.AlarmConditionType, unit, Ids.of(unit, kind.conditionPath()), fields);
  }
}
