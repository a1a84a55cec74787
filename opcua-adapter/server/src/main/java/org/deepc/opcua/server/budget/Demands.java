package org.deepc.opcua.server.budget;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.deepc.opcua.server.directory.Directory;
import org.deepc.opcua.server.directory.Published;
import org.deepc.opcua.server.events.EventFilters;
import org.deepc.opcua.server.model.VariableMember;
import org.deepc.opcua.server.tags.Tag;
import org.deepc.opcua.server.tags.ValueType;
import org.deepc.opcua.server.ua.Ids;
import org.deepc.opcua.server.ua.Refusal;
import org.deepc.opcua.server.ua.Sizes;
import org.deepc.opcua.server.ua.Texts;
import org.eclipse.milo.opcua.sdk.server.AddressSpace;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;

/** Works out what the monitored items of one request demand, within the limits for one item. */
public final class Demands {
  /** The longest queue of a signal that has a value in every cycle, and of events. */
  public static final int MAX_QUEUE = 2_000;

  /** The longest queue of any other value. */
  public static final int MAX_STATUS_QUEUE = 100;

  // Items on one tag share its reading; the others, and Milo's own nodes, are read one by one.
  private static final double STATUS_WEIGHT = 0.25;
  private static final double OTHER_WEIGHT = 10;
  private static final int STANDARD_NODE_MILLIS = 100;
  private static final int TEXT_BYTES = 1_000;

  private final Directory directory;
  private final Subscription subscription;
  private final EventFilters filters;
  private final Map<ReadValueId, Long> sizes = new HashMap<>();
  private final Map<String, Double> periods = new HashMap<>();

  /** Takes the subscription that the items are for. */
  public Demands(Directory directory, Subscription subscription, EventFilters filters) {
    this.directory = directory;
    this.subscription = subscription;
    this.filters = filters;
  }

  /** Returns an item's demand. */
  public Demand of(ReadValueId what, MonitoringParameters asked) throws Refusal {
    String range = Objects.requireNonNullElse(what.getIndexRange(), "");
    if (!Texts.isBrief(range + what.getDataEncoding())) {
      throw new Refusal(StatusCodes.Bad_DataEncodingInvalid, "the range or encoding is too long");
    }
    long queue = Math.max(1, asked.getQueueSize().longValue());
    Optional<EventFilter> filter = filters.of(asked);
    if (filter.isPresent() && AttributeId.EventNotifier.isEqual(what.getAttributeId())) {
      int fields = filters.weigh(filter.get());
      // Part 4: for events, 0 and 1 ask for the server's own sizes and not for a queue of one.
      return new Demand(
          0,
          0,
          1,
          queue == 1 ? MAX_QUEUE : Math.min(queue, MAX_QUEUE),
          fields,
          3L * TEXT_BYTES + 50L * fields);
    }
    double interval =
        asked.getSamplingInterval() >= 0
            ? asked.getSamplingInterval()
            : subscription.getPublishingInterval();
    NodeId id = what.getNodeId();
    Optional<? extends Tag<?>> tag =
        directory
            .find(Ids.root(id))
            .flatMap(object -> object.tag(Ids.path(id)))
            .filter(found -> AttributeId.Value.isEqual(what.getAttributeId()) && range.isEmpty());
    if (tag.isPresent() && tag.get().source() == Tag.Source.CYCLES) {
      return new Demand(
          1,
          interval,
          periods.computeIfAbsent(Ids.root(id), this::period),
          Math.min(queue, MAX_QUEUE),
          0,
          Sizes.SHORT);
    }
    double least = Ids.isOurs(id) ? VariableMember.STATUS_INTERVAL_MILLIS : STANDARD_NODE_MILLIS;
    boolean isShort = tag.isPresent() && !tag.get().type().equals(ValueType.STRING);
    return new Demand(
        tag.isPresent() ? STATUS_WEIGHT : OTHER_WEIGHT,
        Math.max(interval, least),
        least,
        Math.min(queue, MAX_STATUS_QUEUE),
        0,
        isShort ? Sizes.SHORT : sizes.computeIfAbsent(what, this::size));
  }

  private double period(String root) {
    return directory
        .find(root)
        .flatMap(Published::unit)
        .map(unit -> unit.status().ratings().period().toNanos() / 1e6)
        .orElse(1.0);
  }

  private long size(ReadValueId what) {
    Session session = subscription.getSession();
    AddressSpace.ReadContext context = new AddressSpace.ReadContext(session.getServer(), session);
    Variant present =
        session
            .getServer()
            .getAddressSpaceManager()
            .read(context, 0.0, TimestampsToReturn.Neither, List.of(what))
            .get(0)
            .value();
    return Math.max(TEXT_BYTES, 2 * Sizes.of(present));
  }
}
