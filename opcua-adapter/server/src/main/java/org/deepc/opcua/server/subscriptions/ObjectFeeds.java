package org.deepc.opcua.server.subscriptions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.deepc.api.operator.Alarm;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.Unit;
import org.deepc.api.operator.UnitStatus;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.server.budget.Demands;
import org.deepc.opcua.server.directory.Published;
import org.deepc.opcua.server.directory.Snapshot;
import org.deepc.opcua.server.tags.Tag;
import org.deepc.opcua.server.tags.Trace;
import org.deepc.opcua.server.ua.Caller;
import org.deepc.opcua.server.ua.CycleCursor;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/** The feeds of one object. They outlast it, and go on when it comes back after a redeployment. */
final class ObjectFeeds {
  private static final int MAX_BACKLOG = 2 * Demands.MAX_QUEUE;

  private final Map<Feed.Key, Feed> feeds = new LinkedHashMap<>();
  private final CycleCursor cursor = new CycleCursor();
  private final Function<Session, Caller> callers;

  private record Traced(Feed feed, Trace trace) {}

  ObjectFeeds(Function<Session, Caller> callers) {
    this.callers = callers;
  }

  void add(Feed.Key key, DataItem item) {
    feeds.computeIfAbsent(key, Feed::new).add(item);
  }

  /** Removes an item, and returns whether no feed is left. */
  boolean remove(Feed.Key key, DataItem item) {
    feeds.computeIfPresent(key, (same, feed) -> feed.remove(item) ? null : feed);
    return feeds.isEmpty();
  }

  /** Shows a command tag as true and then as false, so that HMIs see it set back. */
  void pulse(NodeId button, DateTime now) {
    for (Feed feed : feeds.values()) {
      if (feed.key().what().getNodeId().equals(button) && feed.key().isOfValue()) {
        feed.push(new DataValue(new Variant(true), StatusCode.GOOD, now));
        feed.push(new DataValue(new Variant(false), StatusCode.GOOD, now));
      }
    }
  }

  void publishAbsence(long nowNanos) {
    DataValue unknown = new DataValue(StatusCodes.Bad_NodeIdUnknown);
    feeds.values().forEach(feed -> feed.poll(() -> unknown, nowNanos));
  }

  void publish(Published<?> object, DateTime now, long nowNanos) {
    Snapshot<?> snapshot = object.at(now);
    List<Traced> traced = new ArrayList<>();
    for (Feed feed : feeds.values()) {
      Trace trace = traceOf(object, feed).orElse(null);
      if (trace != null) {
        traced.add(new Traced(feed, trace));
      } else if (feed.isDue(nowNanos)) {
        followRange(feed, snapshot);
        feed.poll(() -> read(snapshot, feed.key()), nowNanos);
      }
    }
    if (!traced.isEmpty()) {
      Unit unit = object.unit().orElseThrow();
      publishCycles(unit, traced, snapshot, nowNanos);
    }
  }

  private static void followRange(Feed feed, Snapshot<?> snapshot) {
    if (feed.key().isOfValue()) {
      snapshot.liveRange(feed.path()).ifPresent(feed::follow);
    }
  }

  private void publishCycles(Unit unit, List<Traced> traced, Snapshot<?> snapshot, long nowNanos) {
    UnitStatus status = unit.status();
    UnitStatus.Ratings ratings = status.ratings();
    if (status.alarms().containsKey(Alarm.CYCLE_STOPPED)) {
      // No cycle will come to say that the last values are stale.
      traced.forEach(each -> each.feed().poll(() -> read(snapshot, each.feed().key()), nowNanos));
      return;
    }
    CycleLog log = unit.cycles();
    long end = log.next();
    // On a machine that cannot keep up, each round would else be longer than the last.
    long fresh = cursor.before(log, end, MAX_BACKLOG);
    traced.removeIf(each -> each.feed().skips(fresh, ratings));
    traced.forEach(each -> followRange(each.feed(), snapshot));
    cursor.advance(
        log, end, cycle -> traced.forEach(each -> each.feed().offer(each.trace(), cycle, ratings)));
    for (Traced each : traced) {
      each.feed()
          .welcome(
              () ->
                  cursor
                      .latest()
                      .map(cycle -> each.trace().sample(cycle, ratings))
                      .orElseGet(() -> read(snapshot, each.feed().key())));
    }
  }

  private static Optional<Trace> traceOf(Published<?> object, Feed feed) {
    String range = feed.key().what().getIndexRange();
    return object
        .tag(feed.path())
        .filter(
            tag ->
                tag.source() == Tag.Source.CYCLES
                    && feed.key().isOfValue()
                    && (range == null || range.isEmpty()))
        .flatMap(Tag::history);
  }

  private DataValue read(Snapshot<?> snapshot, Feed.Key key) {
    Role role = key.session().map(callers).flatMap(Caller::role).orElse(Role.OBSERVER);
    return snapshot.read(key.what(), role);
  }
}
