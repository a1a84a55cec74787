package org.deepc.opcua.server.events;

import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.deepc.api.operator.Alarm;
import org.deepc.opcua.server.ua.Ids;
import org.deepc.opcua.server.ua.Refusal;
import org.deepc.opcua.server.ua.Ticks;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.jspecify.annotations.Nullable;

/**
 * One unit's alarms with their acknowledgements. Every change goes out as an event, but for one of
 * the text alone: a steady fault is one event.
 */
public final class UnitAlarms {
  private static final int ANSWERABLE_EVENTS = 16;

  private final Map<Alarm, Condition> conditions = new EnumMap<>(Alarm.class);
  // An operator may answer any notification of the present activation, not only the newest.
  private final Map<Alarm, Deque<ByteString>> answerable = new EnumMap<>(Alarm.class);
  private final EventLog events;
  private final Clock clock;

  /** Starts with the alarms as the log last saw them. */
  public UnitAlarms(String unit, EventLog events, Clock clock) {
    this.events = events;
    this.clock = clock;
    for (Alarm alarm : Alarm.values()) {
      AlarmKind kind = AlarmKind.of(alarm);
      Condition known =
          events
              .latest(Ids.of(unit, kind.conditionPath()))
              .map(event -> Condition.of(event, kind))
              .orElseGet(() -> Condition.quiet(unit, kind, Ticks.now(clock)));
      conditions.put(alarm, known);
      answerable(alarm).add(known.eventId());
    }
  }

  /** Raises and clears alarms so that exactly these are active, each with its message. */
  public synchronized void update(Map<Alarm, String> active) {
    for (Alarm alarm : Alarm.values()) {
      Condition condition = condition(alarm);
      String cause = active.get(alarm);
      if (cause != null && !condition.active()) {
        answerable(alarm).clear();
        report(alarm, condition.raised(cause, Ticks.now(clock)));
      } else if (cause == null && condition.active()) {
        report(alarm, condition.cleared(Ticks.now(clock)));
      } else if (cause != null && !cause.equals(condition.message())) {
        conditions.put(alarm, condition.reworded(cause));
      }
    }
  }

  /** Returns an alarm's state. */
  public synchronized Condition condition(Alarm alarm) {
    return Objects.requireNonNull(conditions.get(alarm));
  }

  /** Returns the alarms that are active or unacknowledged, the most severe first. */
  public synchronized List<Condition> listed() {
    return conditions.values().stream()
        .filter(Condition::retained)
        .sorted(Comparator.comparingInt(each -> -each.kind().severity()))
        .toList();
  }

  /** Returns how many alarms wait for an acknowledgement, active or not. */
  public synchronized int unacknowledged() {
    return (int) conditions.values().stream().filter(each -> !each.acknowledged()).count();
  }

  /** Acknowledges the activation that an event reported. */
  public synchronized void acknowledge(
      Alarm alarm, ByteString eventId, String user, LocalizedText comment) throws Refusal {
    Condition condition = reportedBy(alarm, eventId);
    if (condition.acknowledged()) {
      throw new Refusal(
          StatusCodes.Bad_ConditionBranchAlreadyAcked,
          "the alarm " + condition.kind().name() + " is already acknowledged");
    }
    answer(alarm, user, comment, true);
  }

  /** Acknowledges every alarm that waits for it, and returns how many did. */
  public synchronized int acknowledgeAll(String user) {
    int waiting = unacknowledged();
    for (Alarm alarm : Alarm.values()) {
      if (!condition(alarm).acknowledged()) {
        answer(alarm, user, LocalizedText.NULL_VALUE, true);
      }
    }
    return waiting;
  }

  /** Adds a comment to the activation that an event reported. */
  public synchronized void comment(
      Alarm alarm, ByteString eventId, String user, LocalizedText comment) throws Refusal {
    reportedBy(alarm, eventId);
    answer(alarm, user, comment, false);
  }

  /**
   * Takes every alarm off the subscribers' lists, as the unit leaves the runtime. The log keeps
   * them as they are, since nobody has acknowledged anything.
   */
  public synchronized void withdraw() {
    DateTime now = Ticks.now(clock);
    for (Condition listed : listed()) {
      events.announce(listed.cleared(now).commented(listed.comment(), true, now).toEvent());
    }
  }

  /** Repeats the latest event of each alarm that is active or unacknowledged. */
  public synchronized void replay(Consumer<Event> to) {
    listed().forEach(condition -> to.accept(condition.toEvent()));
  }

  private Condition reportedBy(Alarm alarm, ByteString eventId) throws Refusal {
    if (!answerable(alarm).contains(eventId)) {
      throw new Refusal(
          StatusCodes.Bad_EventIdUnknown,
          "the EventId is not of the latest " + AlarmKind.of(alarm).name() + " alarm");
    }
    return condition(alarm);
  }

  // Part 9: a comment with neither locale nor text leaves the one before it.
  private void answer(Alarm alarm, String user, LocalizedText text, boolean acknowledges) {
    Condition condition = condition(alarm);
    Condition.Comment old = condition.comment();
    DateTime now = Ticks.now(clock);
    Condition.Comment comment =
        isEmpty(text.locale()) && isEmpty(text.text())
            ? new Condition.Comment(user, old.text(), old.time())
            : new Condition.Comment(user, text, now);
    report(alarm, condition.commented(comment, acknowledges, now));
  }

  private static boolean isEmpty(@Nullable String text) {
    return text == null || text.isEmpty();
  }

  private void report(Alarm alarm, Condition changed) {
    conditions.put(alarm, changed);
    Deque<ByteString> ids = answerable(alarm);
    ids.addLast(changed.eventId());
    if (ids.size() > ANSWERABLE_EVENTS) {
      ids.removeFirst();
    }
    events.accept(changed.toEvent());
  }

  private Deque<ByteString> answerable(Alarm alarm) {
    return answerable.computeIfAbsent(alarm, key -> new ArrayDeque<>());
  }
}
