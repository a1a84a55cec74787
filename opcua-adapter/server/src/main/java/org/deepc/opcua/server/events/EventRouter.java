package org.deepc.opcua.server.events;

import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.deepc.opcua.server.ua.Ids;
import org.deepc.opcua.server.ua.Ticks;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.items.EventItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** Hands each event to those who watch its source, and to those who watch the whole server. */
public final class EventRouter implements Consumer<Event> {
  private final Set<EventItem> items = ConcurrentHashMap.newKeySet();
  private final UaNodeContext context;
  private final Clock clock;

  /** Routes the events of one server. */
  public EventRouter(OpcUaServer server, Clock clock) {
    this.context = server.getOpcUaNamespace().getNodeContext();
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

  @Override
  public void accept(Event event) {
    deliver(event, items);
  }

  /** Replays the retained conditions to some items alone, between the two markers of a refresh. */
  public void refresh(Collection<EventItem> to, Collection<AlarmBoard> boards) {
    mark(NodeIds.RefreshStartEventType, "Refresh started", to);
    boards.forEach(board -> board.replay(event -> deliver(event, to)));
    mark(NodeIds.RefreshEndEventType, "Refresh ended", to);
  }

  private void mark(NodeId type, String message, Collection<EventItem> to) {
    EventNode marker = new EventNode(context, Event.of(type, "", Ticks.now(clock), 1, message));
    to.stream().filter(EventItem::isSamplingEnabled).forEach(item -> item.onEvent(marker));
  }

  private void deliver(Event event, Collection<EventItem> to) {
    EventNode node = new EventNode(context, event);
    NodeId source = Ids.of(event.source());
    for (EventItem item : to) {
      NodeId watched = item.getReadValueId().getNodeId();
      if (item.isSamplingEnabled() && (watched.equals(NodeIds.Server) || watched.equals(source))) {
        item.onEvent(node);
      }
    }
  }
}
