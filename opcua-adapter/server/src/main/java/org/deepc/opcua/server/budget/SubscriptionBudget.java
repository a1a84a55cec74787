package org.deepc.opcua.server.budget;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.deepc.opcua.server.ua.Sizes;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.sdk.server.subscriptions.SubscriptionManager;
import org.eclipse.milo.opcua.stack.core.channel.EncodingLimits;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteSubscriptionsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifySubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;

/**
 * What each subscription has been granted. A request beyond the budget gets longer intervals and
 * shorter queues, as Part 4 lets a server revise them. Hold its lock from {@link #grant} to {@link
 * #reserve}.
 */
public final class SubscriptionBudget {
  /** Stands for a subscription's own timer, in place of an item's id. */
  public static final long TIMER = 0;

  /** No number of sessions is assured more than this many are. */
  private static final int ASSURED_SESSIONS = 100;

  private final Map<UInteger, Reservation> reservations = new HashMap<>();
  private final Connections connections;
  private final ClientLog log;

  private static final class Reservation {
    final Map<Long, Demand> demands = new HashMap<>();
    Cost cost = Cost.NONE;
    long askedPerPublish;
  }

  /** Starts with nothing reserved. */
  public SubscriptionBudget(Connections connections, ClientLog log) {
    this.connections = connections;
    this.log = log;
  }

  /**
   * Returns each demand as far as it is granted, or empty for events that there is no room for.
   *
   * @param freed what the demands replace
   */
  public synchronized List<Optional<Demand>> grant(
      Session session, List<Demand> demands, Cost freed) {
    Cost wanted = demands.stream().map(Demand::cost).reduce(Cost.NONE, Cost::plus);
    Cost room = room(session, wanted, freed, demands.size());
    if (!wanted.fitsIn(room)) {
      log.warn("%s subscribes to more than its share, and gets less", ClientLog.name(session));
    }
    List<Optional<Demand>> granted = new ArrayList<>();
    double fieldsLeft = room.fields();
    for (Demand demand : demands) {
      boolean fits = demand.fields() <= fieldsLeft;
      fieldsLeft -= fits ? demand.fields() : 0;
      granted.add(fits ? Optional.of(demand.within(room, wanted)) : Optional.empty());
    }
    return granted;
  }

  /** Reserves links between items for as long as their subscription lasts, if there is room. */
  public synchronized boolean link(Subscription subscription, int count) {
    Demand links = Demand.links(count);
    boolean fits = links.cost().fitsIn(room(subscription.getSession(), links.cost(), Cost.NONE, 0));
    if (fits) {
      reservation(subscription).cost = reservation(subscription).cost.plus(links.cost());
    }
    return fits;
  }

  /** Returns what has been reserved for an item. */
  public synchronized Cost reserved(Subscription subscription, long item) {
    Demand demand = reservation(subscription).demands.get(item);
    return demand == null ? Cost.NONE : demand.cost();
  }

  /** Reserves a demand in place of the item's earlier one. */
  public synchronized void reserve(Subscription subscription, long item, Demand demand) {
    release(subscription, item);
    Reservation reservation = reservation(subscription);
    reservation.demands.put(item, demand);
    reservation.cost = reservation.cost.plus(demand.cost());
  }

  /** Frees what an item had. */
  public synchronized void release(Subscription subscription, long item) {
    Reservation reservation = reservation(subscription);
    reservation.cost = reservation.cost.minus(reserved(subscription, item));
    reservation.demands.remove(item);
  }

  /** Notes the most notifications that the client wants in one message; 0 for any number. */
  public synchronized void limitMessages(Subscription subscription, long asked) {
    reservation(subscription).askedPerPublish = asked;
    fitMessages(subscription);
  }

  /** Limits the notifications in a message, so that it fits. MoreNotifications carries the rest. */
  public synchronized void fitMessages(Subscription subscription) {
    Session session = subscription.getSession();
    long largest =
        connections
            .of(session)
            .map(Connection::maxResponseBytes)
            .orElse((long) EncodingLimits.DEFAULT_MAX_MESSAGE_SIZE);
    long ofSession = session.getMaxResponseMessageSize().longValue();
    // Half, since the lengths of texts are only expected.
    long room = (ofSession == 0 ? largest : Math.min(largest, ofSession)) / 2;
    Reservation reservation = reservation(subscription);
    long longest = Sizes.SHORT;
    long allLong = 0;
    for (Demand demand : reservation.demands.values()) {
      longest = Math.max(longest, demand.bytes());
      allLong += demand.bytes() > Sizes.SHORT ? demand.queue() * demand.bytes() : 0;
    }
    // It fits if all are of the longest, or if short ones fill what all the long ones leave.
    long count = Math.max(1, Math.max(room / longest, (room - allLong) / Sizes.SHORT));
    subscription.modifySubscription(
        new ModifySubscriptionRequest(
            null,
            subscription.getId(),
            subscription.getPublishingInterval(),
            uint(subscription.getLifetimeCount()),
            uint(subscription.getMaxKeepAliveCount()),
            uint(
                reservation.askedPerPublish == 0
                    ? count
                    : Math.min(count, reservation.askedPerPublish)),
            ubyte(subscription.getPriority())));
  }

  /**
   * Returns a session's room, after deleting subscriptions whose connections are gone if need be.
   */
  private Cost room(Session session, Cost wanted, Cost freed, int items) {
    OpcUaServer server = session.getServer();
    OpcUaServerConfigLimits limits = server.getConfig().getLimits();
    reservations.keySet().retainAll(server.getSubscriptions().keySet());
    Cost own = sum(session.getSubscriptionManager().getSubscriptions()).minus(freed);
    Cost ownRoom = Cost.PER_SESSION.minus(own);
    while (true) {
      Cost all = sum(server.getSubscriptions().values()).minus(freed);
      Cost assured =
          Cost.ASSURED
              .minus(own)
              .min(Cost.IN_ALL.plus(Cost.ASSURED.times(ASSURED_SESSIONS)).minus(all));
      Cost room = ownRoom.min(Cost.IN_ALL.minus(all)).max(assured);
      boolean full =
          !wanted.min(ownRoom).fitsIn(room)
              || server.getMonitoredItemCount().get() + items
                  > limits.getMaxMonitoredItems().longValue()
              || server.getSubscriptions().size() >= limits.getMaxSubscriptions().longValue();
      if (!full || !dropAbandoned(server)) {
        return room;
      }
    }
  }

  private boolean dropAbandoned(OpcUaServer server) {
    Set<Session> present =
        server.getSessionManager().getAllSessions().stream()
            .filter(session -> connections.of(session).isPresent())
            .collect(Collectors.toSet());
    Subscription oldest =
        server.getSubscriptions().values().stream()
            .filter(subscription -> !present.contains(subscription.getSession()))
            .min(Comparator.comparing(Subscription::getId))
            .orElse(null);
    if (oldest == null) {
      return false;
    }
    log.warn(
        "Deleted a subscription of %s, whose connection is gone, to make room",
        ClientLog.name(oldest.getSession()));
    // The manager of a session that has ended forgets its subscriptions, which run on.
    SubscriptionManager manager = oldest.getSubscriptionManager();
    manager.addSubscription(oldest);
    RequestHeader header =
        new RequestHeader(
            NodeId.NULL_VALUE, DateTime.NULL_VALUE, uint(0), uint(0), null, uint(0), null);
    return manager
        .deleteSubscriptions(
            new DeleteSubscriptionsRequest(header, new UInteger[] {oldest.getId()}))
        .isDone();
  }

  private Cost sum(Collection<Subscription> subscriptions) {
    return subscriptions.stream().map(each -> reservation(each).cost).reduce(Cost.NONE, Cost::plus);
  }

  private Reservation reservation(Subscription subscription) {
    return reservations.computeIfAbsent(subscription.getId(), first -> new Reservation());
  }
}
