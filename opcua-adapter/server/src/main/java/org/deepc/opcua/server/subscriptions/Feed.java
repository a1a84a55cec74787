package org.deepc.opcua.server.subscriptions;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.deepc.api.control.Interval;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.UnitStatus;
import org.deepc.opcua.server.tags.Action;
import org.deepc.opcua.server.tags.Trace;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.jspecify.annotations.Nullable;

/** The monitored items that want the same attribute at the same rate, and so share its values. */
final class Feed {
  /**
   * What the items want.
   *
   * @param what the attribute
   * @param intervalMillis the least time between two values
   * @param session whose role decides the value; empty for a value that all users share
   */
  record Key(ReadValueId what, double intervalMillis, Optional<Session> session) {
    static Key of(DataItem item) {
      ReadValueId what = item.getReadValueId();
      boolean shared =
          AttributeId.Value.isEqual(what.getAttributeId())
              && !Ids.path(what.getNodeId()).startsWith(Action.ALLOWED);
      return new Key(
          what,
          item.getSamplingInterval(),
          shared ? Optional.empty() : Optional.of(item.getSession()));
    }

    boolean isOfValue() {
      return session.isEmpty();
    }
  }

  private final Key key;
  private final String path;
  private final Set<DataItem> items = new LinkedHashSet<>();
  private final Set<DataItem> joining = new LinkedHashSet<>();
  private final SemanticsBit semantics = new SemanticsBit();
  private @Nullable DataValue last;
  private long lastLookNanos;
  private long cyclesSkipped;

  Feed(Key key) {
    this.key = key;
    this.path = Ids.path(key.what().getNodeId());
  }

  String path() {
    return path;
  }

  Key key() {
    return key;
  }

  void add(DataItem item) {
    joining.add(item);
  }

  /** Removes an item, and returns whether none is left. */
  boolean remove(DataItem item) {
    items.remove(item);
    joining.remove(item);
    semantics.forget(item);
    return items.isEmpty() && joining.isEmpty();
  }

  /** Takes the tag's present range. */
  void follow(Interval range) {
    semantics.follow(range, items);
  }

  /** Returns whether its interval has passed, or an item waits for its first value. */
  boolean isDue(long nowNanos) {
    return last == null
        || nowNanos - lastLookNanos >= key.intervalMillis() * 1e6
        || !joining.isEmpty();
  }

  /** Lets some cycles pass unseen if it wants none of them, and returns whether it did. */
  boolean skips(long cycles, UnitStatus.Ratings ratings) {
    boolean skips = joining.isEmpty() && cyclesSkipped + cycles < stride(ratings);
    cyclesSkipped += skips ? cycles : 0;
    return skips;
  }

  /** Looks at the present value once in each interval, and pushes it if it has changed. */
  void poll(Supplier<DataValue> present, long nowNanos) {
    if (isDue(nowNanos)) {
      DataValue value = present.get();
      if (last == null
          || semantics.isDue()
          || !value.value().equals(last.value())
          || !value.statusCode().equals(last.statusCode())) {
        push(value);
      }
      lastLookNanos = nowNanos;
      welcome(() -> value);
    }
  }

  /** Pushes every n-th cycle. Counting, unlike comparing times, loses none to jitter. */
  void offer(Trace trace, Cycle cycle, UnitStatus.Ratings ratings) {
    if (++cyclesSkipped >= stride(ratings)) {
      cyclesSkipped = 0;
      push(trace.sample(cycle, ratings));
    }
  }

  /** Gives the items that have just joined their first value. */
  void welcome(Supplier<DataValue> first) {
    if (!joining.isEmpty()) {
      DataValue value = first.get();
      if (items.isEmpty()) {
        cyclesSkipped = 0;
      }
      joining.forEach(item -> item.setValue(value));
      items.addAll(joining);
      joining.clear();
    }
  }

  void push(DataValue value) {
    last = value;
    semantics.send(value, items);
  }

  private long stride(UnitStatus.Ratings ratings) {
    return Math.round(key.intervalMillis() * 1e6 / ratings.period().toNanos());
  }
}
