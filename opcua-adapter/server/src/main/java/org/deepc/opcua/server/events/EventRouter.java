package org.deepc.opcua.server.events;

import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.deepc.opcua.server.ua.Ids;
import org.deepc.opcua.server.ua.Ticks;
import org.eclipse.milo.opcua.sdk.server.items.EventItem;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.slf4j.LoggerFactory;

/** Hands each event to those who watch its source, and to those who watch the whole server. */
public final class EventRouter implements Consumer<Event> {
  private final Set<EventItem> items = ConcurrentHashMap.newKeySet();

  private final Clock clock;

  /** Takes the clock that dates the markers of a refresh. */
  public EventRouter(Clock clock) {
    this.clock = clock;
  }

  /** Starts delivering to these monitored items. */
  public void add(List<EventItem> created) {
    items.addAll(created);
  }

  /** Stops delivering to these monitored items. */
  public void remove(List<EventItem> deleted) {
    deleted.forEach(items::remove);
  }

  /** Returns whether any client subscribes to events. */
  public boolean hasSubscribers() {
    return !items.isEmpty();
  }

  @Override
  public void accept(Event event) {
    deliver(event, items);
  }

  /** Replays the retained conditions to some items alone, between the two markers of a refresh. */
  public void refresh(Collection<EventItem> to, Collection<UnitAlarms> units) {
    mark(NodeIds.RefreshStartEventType, "Refresh started", to);
    units.forEach(alarms -> alarms.replay(event -> deliver(event, to)));
    mark(NodeIds.RefreshEndEventType, "Refresh ended", to);
  }

  private void mark(NodeId type, String message, Collection<EventItem> to) {
    send(Event.of(type, "", Ticks.now(clock), 1, message), to);
  }

  private void deliver(Event event, Collection<EventItem> to) {
    List<NodeId> notifiers = List.of(NodeIds.Server, Ids.of(event.source()));
    send(
        event,
        to.stream().filter(item -> notifiers.contains(item.getReadValueId().getNodeId())).toList());
  }

  private void send(Event event, Collection<EventItem> to) {
    EventNode node = null;
    for (EventItem item : to) {
      if (item.isSamplingEnabled()) {
        if (node == null) {
          node =
              new EventNode(
                  item.getSession().getServer().getOpcUaNamespace().getNodeContext(), event);
        }
        offer(item, node);
      }
    }
  }

  // One client's filter must not cost the others their event, or an operator the answer.
  private void offer(EventItem item, EventNode node) {
    try {
      item.onEvent(node);
    } catch (RuntimeException e) {
      items.remove(item);
      LoggerFactory.getLogger(item.getClass())
          .warn("An event filter failed, and gets no more events", e);
    }
  }
}
