package org.deepc.opcua.server.milo;

import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deepc.opcua.server.budget.Cost;
import org.deepc.opcua.server.budget.Demand;
import org.deepc.opcua.server.budget.Demands;
import org.deepc.opcua.server.budget.SubscriptionBudget;
import org.deepc.opcua.server.directory.Directory;
import org.deepc.opcua.server.events.EventFilters;
import org.deepc.opcua.server.ua.Refusal;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultMonitoredItemServiceSet;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.types.structured.SetTriggeringRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.SetTriggeringResponse;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/** Revises monitored items to what their session's budget holds, before Milo makes them. */
final class CheckedItemService extends DefaultMonitoredItemServiceSet {
  private final OpcUaServer server;
  private final Directory directory;
  private final SubscriptionBudget subscriptionBudget;
  private final EventFilters filters;

  /** One item of a request, and what becomes of it. */
  private static final class Item {
    final MonitoringParameters asked;
    Optional<Demand> demand = Optional.empty();
    StatusCode refusal = new StatusCode(StatusCodes.Bad_TooManyMonitoredItems);

    Item(Demands demands, @Nullable ReadValueId what, MonitoringParameters asked) {
      this.asked = asked;
      try {
        if (what == null) {
          throw new Refusal(StatusCodes.Bad_MonitoredItemIdInvalid, "there is no such item");
        }
        demand = Optional.of(demands.of(what, asked));
      } catch (Refusal e) {
        refusal = e.status();
      }
    }
  }

  CheckedItemService(
      OpcUaServer server, Directory directory, SubscriptionBudget subscriptionBudget) {
    super(server);
    this.server = server;
    this.directory = directory;
    this.subscriptionBudget = subscriptionBudget;
    this.filters = new EventFilters(server.getStaticEncodingContext());
  }

  @Override
  public CreateMonitoredItemsResponse onCreateMonitoredItems(
      ServiceRequestContext context, CreateMonitoredItemsRequest request) throws UaException {
    Subscription subscription =
        subscription(context, request.getRequestHeader(), request.getSubscriptionId());
    List<MonitoredItemCreateRequest> asked = checked(request.getItemsToCreate());
    Demands demands = new Demands(directory, subscription, filters);
    List<Item> items =
        asked.stream()
            .map(each -> new Item(demands, each.getItemToMonitor(), each.getRequestedParameters()))
            .toList();
    MonitoredItemCreateResult[] results =
        items.stream()
            .map(item -> new MonitoredItemCreateResult(item.refusal, uint(0), 0.0, uint(0), null))
            .toArray(MonitoredItemCreateResult[]::new);
    synchronized (subscriptionBudget) {
      int[] granted = grant(subscription, items, Cost.NONE);
      if (granted.length > 0) {
        MonitoredItemCreateRequest[] revised =
            IntStream.of(granted)
                .mapToObj(
                    i ->
                        new MonitoredItemCreateRequest(
                            asked.get(i).getItemToMonitor(),
                            asked.get(i).getMonitoringMode(),
                            revised(items.get(i))))
                .toArray(MonitoredItemCreateRequest[]::new);
        var passed =
            new CreateMonitoredItemsRequest(
                request.getRequestHeader(),
                subscription.getId(),
                request.getTimestampsToReturn(),
                revised);
        var made =
            Objects.requireNonNull(super.onCreateMonitoredItems(context, passed).getResults());
        for (int i = 0; i < granted.length; i++) {
          results[granted[i]] = made[i];
          reserve(
              subscription,
              made[i].getStatusCode(),
              made[i].getMonitoredItemId(),
              items.get(granted[i]));
        }
        subscriptionBudget.fitMessages(subscription);
      }
    }
    return new CreateMonitoredItemsResponse(createResponseHeader(request), results, null);
  }

  @Override
  public ModifyMonitoredItemsResponse onModifyMonitoredItems(
      ServiceRequestContext context, ModifyMonitoredItemsRequest request) throws UaException {
    Subscription subscription =
        subscription(context, request.getRequestHeader(), request.getSubscriptionId());
    List<MonitoredItemModifyRequest> asked = checked(request.getItemsToModify());
    Demands demands = new Demands(directory, subscription, filters);
    List<Item> items = new ArrayList<>();
    for (MonitoredItemModifyRequest each : asked) {
      MonitoredItem existing = subscription.getMonitoredItems().get(each.getMonitoredItemId());
      items.add(
          new Item(
              demands,
              existing == null ? null : existing.getReadValueId(),
              each.getRequestedParameters()));
    }
    MonitoredItemModifyResult[] results =
        items.stream()
            .map(item -> new MonitoredItemModifyResult(item.refusal, 0.0, uint(0), null))
            .toArray(MonitoredItemModifyResult[]::new);
    synchronized (subscriptionBudget) {
      Cost freed =
          IntStream.range(0, items.size())
              .filter(i -> items.get(i).demand.isPresent())
              .mapToObj(i -> asked.get(i).getMonitoredItemId())
              .distinct()
              .map(id -> subscriptionBudget.reserved(subscription, id.longValue()))
              .reduce(Cost.NONE, Cost::plus);
      int[] granted = grant(subscription, items, freed);
      if (granted.length > 0) {
        MonitoredItemModifyRequest[] revised =
            IntStream.of(granted)
                .mapToObj(
                    i ->
                        new MonitoredItemModifyRequest(
                            asked.get(i).getMonitoredItemId(), revised(items.get(i))))
                .toArray(MonitoredItemModifyRequest[]::new);
        var passed =
            new ModifyMonitoredItemsRequest(
                request.getRequestHeader(),
                subscription.getId(),
                request.getTimestampsToReturn(),
                revised);
        var made =
            Objects.requireNonNull(super.onModifyMonitoredItems(context, passed).getResults());
        for (int i = 0; i < granted.length; i++) {
          results[granted[i]] = made[i];
          reserve(
              subscription,
              made[i].getStatusCode(),
              revised[i].getMonitoredItemId(),
              items.get(granted[i]));
        }
        subscriptionBudget.fitMessages(subscription);
      }
    }
    return new ModifyMonitoredItemsResponse(createResponseHeader(request), results, null);
  }

  @Override
  public DeleteMonitoredItemsResponse onDeleteMonitoredItems(
      ServiceRequestContext context, DeleteMonitoredItemsRequest request) throws UaException {
    Subscription subscription =
        subscription(context, request.getRequestHeader(), request.getSubscriptionId());
    List<UInteger> ids = checked(request.getMonitoredItemIds());
    DeleteMonitoredItemsResponse response = super.onDeleteMonitoredItems(context, request);
    ids.stream()
        .filter(id -> id.longValue() != SubscriptionBudget.TIMER)
        .forEach(id -> subscriptionBudget.release(subscription, id.longValue()));
    return response;
  }

  @Override
  public SetTriggeringResponse onSetTriggering(
      ServiceRequestContext context, SetTriggeringRequest request) throws UaException {
    Subscription subscription =
        subscription(context, request.getRequestHeader(), request.getSubscriptionId());
    UInteger[] links = request.getLinksToAdd();
    if (links != null && !subscriptionBudget.link(subscription, links.length)) {
      throw new UaException(StatusCodes.Bad_TooManyOperations);
    }
    return super.onSetTriggering(context, request);
  }

  /** Cuts the items' demands down to the budget, and returns the indices of those granted. */
  private int[] grant(Subscription subscription, List<Item> items, Cost freed) {
    List<Item> valid = items.stream().filter(item -> item.demand.isPresent()).toList();
    Iterator<Optional<Demand>> granted =
        subscriptionBudget
            .grant(
                subscription.getSession(),
                valid.stream().map(item -> item.demand.orElseThrow()).toList(),
                freed)
            .iterator();
    valid.forEach(item -> item.demand = granted.next());
    return IntStream.range(0, items.size()).filter(i -> items.get(i).demand.isPresent()).toArray();
  }

  private MonitoringParameters revised(Item item) {
    Demand demand = item.demand.orElseThrow();
    return new MonitoringParameters(
        item.asked.getClientHandle(),
        demand.interval(),
        filters
            .of(item.asked)
            .map(filters::lenient)
            .map(filters::encode)
            .orElse(item.asked.getFilter()),
        uint(demand.queue()),
        item.asked.getDiscardOldest());
  }

  private void reserve(Subscription subscription, StatusCode result, UInteger id, Item item) {
    if (result.isGood()) {
      subscriptionBudget.reserve(subscription, id.longValue(), item.demand.orElseThrow());
    }
  }

  private Subscription subscription(
      ServiceRequestContext context, RequestHeader header, UInteger id) throws UaException {
    return CheckedSubscriptionService.subscription(
        server.getSessionManager().getSession(context, header), id);
  }

  // Milo announces this limit, but does not keep to it.
  private <T> List<T> checked(T @Nullable [] operations) throws UaException {
    if (operations == null || operations.length == 0) {
      throw new UaException(StatusCodes.Bad_NothingToDo);
    }
    if (operations.length
        > server.getConfig().getLimits().getMaxMonitoredItemsPerCall().intValue()) {
      throw new UaException(StatusCodes.Bad_TooManyOperations);
    }
    return List.of(operations);
  }
}
