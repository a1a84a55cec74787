package org.deepc.opcua.server.subscriptions;

import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.deepc.opcua.server.directory.Directory;
import org.deepc.opcua.server.ua.Caller;
import org.deepc.opcua.server.ua.Ids;
import org.deepc.opcua.server.ua.Ticks;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * Pushes values into monitored items. Milo's own sampler loses part of a 1 kHz signal; this reads
 * every cycle from the unit's log instead, and does nothing for what nobody has subscribed to.
 */
public final class Publisher {
  private final Map<String, ObjectFeeds> byRoot = new HashMap<>();
  private final Map<DataItem, Feed.Key> keys = new HashMap<>();
  private final Queue<NodeId> pressed = new ConcurrentLinkedQueue<>();
  private final Queue<DataItem> deleted = new ConcurrentLinkedQueue<>();
  private final Directory directory;
  private final Function<Session, Caller> callers;
  private final Clock clock;

  /** Takes how to tell who is behind a session. */
  public Publisher(Directory directory, Function<Session, Caller> callers, Clock clock) {
    this.directory = directory;
    this.callers = callers;
    this.clock = clock;
  }

  /** Follows items that are new, or whose rate or mode has changed, and gives each a value. */
  public synchronized void update(List<DataItem> items) {
    items.forEach(this::forget);
    for (DataItem item : items) {
      // Its session may have ended while it was being made.
      if (item.isSamplingEnabled()
          && item.getSession()
              .getServer()
              .getSubscriptions()
              .containsKey(item.getSubscriptionId())) {
        Feed.Key key = Feed.Key.of(item);
        keys.put(item, key);
        byRoot.computeIfAbsent(rootOf(key), root -> new ObjectFeeds(callers)).add(key, item);
      }
    }
    publish();
  }

  /** Stops following items. Ending a session must not wait for a round of publishing. */
  public void remove(List<DataItem> items) {
    deleted.addAll(items);
  }

  /** Notes that a command tag was written. It does not wait for a round of publishing to end. */
  public void buttonPressed(NodeId button) {
    pressed.add(button);
  }

  /** Pushes all that is new. */
  public synchronized void publish() {
    for (DataItem item = deleted.poll(); item != null; item = deleted.poll()) {
      forget(item);
    }
    if (byRoot.isEmpty()) {
      pressed.clear();
      return;
    }
    DateTime now = Ticks.now(clock);
    long nowNanos = System.nanoTime();
    for (NodeId button = pressed.poll(); button != null; button = pressed.poll()) {
      ObjectFeeds feeds = byRoot.get(Ids.root(button));
      if (feeds != null) {
        feeds.pulse(button, now);
      }
    }
    byRoot.forEach(
        (root, feeds) ->
            directory
                .find(root)
                .ifPresentOrElse(
                    object -> feeds.publish(object, now, nowNanos),
                    () -> feeds.publishAbsence(nowNanos)));
  }

  private void forget(DataItem item) {
    Feed.Key key = keys.remove(item);
    if (key != null) {
      byRoot.computeIfPresent(rootOf(key), (root, feeds) -> feeds.remove(key, item) ? null : feeds);
    }
  }

  private static String rootOf(Feed.Key key) {
    return Ids.root(key.what().getNodeId());
  }
}
