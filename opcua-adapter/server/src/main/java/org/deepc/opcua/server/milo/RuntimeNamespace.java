package org.deepc.opcua.server.milo;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.server.audit.Audit;
import org.deepc.opcua.server.directory.Directory;
import org.deepc.opcua.server.directory.Snapshot;
import org.deepc.opcua.server.events.EventRouter;
import org.deepc.opcua.server.requests.Calls;
import org.deepc.opcua.server.requests.ConditionRefresh;
import org.deepc.opcua.server.requests.Writes;
import org.deepc.opcua.server.subscriptions.Publisher;
import org.deepc.opcua.server.ua.Caller;
import org.deepc.opcua.server.ua.Ids;
import org.deepc.opcua.server.ua.Ticks;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceFragment;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.ServiceOperationContext;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.EventItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ViewDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** Answers Milo for {@code urn:deepc:runtime}, straight from the types and the units. */
public final class RuntimeNamespace implements AddressSpaceFragment {

  private final AddressSpaceFilter filter = new RuntimeFilter();
  private final Directory directory;
  private final EventRouter events;
  private final Function<Session, Caller> callers;
  private final Clock clock;
  private final Publisher publisher;
  private final Writes writes;
  private final Calls calls;
  private final ConditionRefresh refresh;

  /** Takes the index after the server's own namespace. */
  public RuntimeNamespace(
      OpcUaServer server,
      Directory directory,
      EventRouter events,
      Audit audit,
      Function<Session, Caller> callers,
      Clock clock) {
    if (server.getNamespaceTable().add(Ids.NAMESPACE_URI).intValue() != Ids.NAMESPACE) {
      throw new IllegalStateException("HMIs rely on the namespace's index, but it is taken");
    }
    this.directory = directory;
    this.events = events;
    this.callers = callers;
    this.clock = clock;
    this.publisher = new Publisher(directory, callers, clock);
    Predicate<NodeId> inMilo = id -> server.getAddressSpaceManager().getManagedNode(id).isPresent();
    this.writes = new Writes(directory, audit, inMilo, publisher::buttonPressed, clock);
    this.calls = new Calls(directory, audit, clock);
    this.refresh = new ConditionRefresh(directory, events);
  }

  /** Pushes what is new to the subscribers. */
  public void publish() {
    publisher.publish();
  }

  @Override
  public AddressSpaceFilter getFilter() {
    return filter;
  }

  @Override
  public List<ReferenceResult> browse(
      BrowseContext context, ViewDescription view, List<NodeId> ids) {
    return ids.stream().map(this::browse).toList();
  }

  private ReferenceResult browse(NodeId id) {
    return directory
        .owner(id)
        .<ReferenceResult>map(object -> ReferenceResult.of(object.tree().references(Ids.path(id))))
        .orElseGet(ReferenceResult::unknown);
  }

  @Override
  public ReferenceResult.ReferenceList gather(
      BrowseContext context, ViewDescription view, NodeId id) {
    return ReferenceResult.of(
        directory.all().stream()
            .flatMap(object -> object.tree().anchors().stream())
            .filter(anchor -> anchor.getTargetNodeId().equalTo(id))
            .flatMap(anchor -> anchor.invert(context.getServer().getNamespaceTable()).stream())
            .toList());
  }

  @Override
  public List<DataValue> read(
      ReadContext context, Double maxAge, TimestampsToReturn timestamps, List<ReadValueId> reads) {
    // Milo reads without a session while it answers a browse.
    Role role =
        context
            .getSession()
            .map(callers)
            .map(Caller::role)
            .orElse(Optional.of(Role.OBSERVER))
            .orElse(null);
    if (role == null) {
      return Collections.nCopies(reads.size(), new DataValue(StatusCodes.Bad_UserAccessDenied));
    }
    DateTime now = Ticks.now(clock);
    Map<String, Optional<Snapshot<?>>> snapshots = new HashMap<>();
    List<DataValue> values = new ArrayList<>(reads.size());
    for (ReadValueId read : reads) {
      DataValue value =
          snapshots
              .computeIfAbsent(
                  Ids.root(read.getNodeId()), root -> directory.find(root).map(o -> o.at(now)))
              .map(snapshot -> snapshot.read(read, role))
              .orElseGet(() -> new DataValue(StatusCodes.Bad_NodeIdUnknown));
      values.add(DataValue.derivedValue(value, timestamps));
    }
    return values;
  }

  @Override
  public List<StatusCode> write(WriteContext context, List<WriteValue> values) {
    Caller caller = caller(context);
    return values.stream().map(value -> writes.write(caller, entryId(context), value)).toList();
  }

  @Override
  public List<CallMethodResult> call(CallContext context, List<CallMethodRequest> requests) {
    return requests.stream()
        .map(
            request ->
                ConditionRefresh.isAskedBy(request)
                    ? refresh.call(context.getSession().orElseThrow(), request)
                    : calls.call(caller(context), entryId(context), request))
        .toList();
  }

  @Override
  public void onDataItemsCreated(List<DataItem> items) {
    publisher.update(items);
  }

  @Override
  public void onDataItemsModified(List<DataItem> items) {
    publisher.update(items);
  }

  @Override
  public void onDataItemsDeleted(List<DataItem> items) {
    publisher.remove(items);
  }

  @Override
  public void onMonitoringModeChanged(List<MonitoredItem> items) {
    publisher.update(
        items.stream().filter(DataItem.class::isInstance).map(DataItem.class::cast).toList());
  }

  @Override
  public void onEventItemsCreated(List<EventItem> items) {
    events.add(items);
  }

  @Override
  public void onEventItemsDeleted(List<EventItem> items) {
    events.remove(items);
  }

  private Caller caller(ServiceOperationContext<?> context) {
    return callers.apply(context.getSession().orElseThrow());
  }

  private static String entryId(ServiceOperationContext<?> context) {
    return Objects.requireNonNullElse(context.getAuditEntryId(), "");
  }
}
