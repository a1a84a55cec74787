package org.deepc.opcua.server.milo;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultMonitoredItemServiceSet;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.FilterOperator;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElement;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ElementOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.FilterOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.LiteralOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Milo sends no event at all to a filter with one field that it cannot find in the very type named,
 * such as an inherited one, and alarm viewers select dozens of those. Fields are therefore asked of
 * BaseEventType, for which Part 4 leaves the path unchecked and a missing field is null.
 */
final class LenientEventService extends DefaultMonitoredItemServiceSet {
  private final OpcUaServer server;

  LenientEventService(OpcUaServer server) {
    super(server);
    this.server = server;
  }

  @Override
  public CreateMonitoredItemsResponse onCreateMonitoredItems(
      ServiceRequestContext context, CreateMonitoredItemsRequest request) throws UaException {
    MonitoredItemCreateRequest[] items =
        each(request.getItemsToCreate())
            .map(
                item ->
                    new MonitoredItemCreateRequest(
                        item.getItemToMonitor(),
                        item.getMonitoringMode(),
                        lenient(item.getRequestedParameters())))
            .toArray(MonitoredItemCreateRequest[]::new);
    return super.onCreateMonitoredItems(
        context,
        new CreateMonitoredItemsRequest(
            request.getRequestHeader(),
            request.getSubscriptionId(),
            request.getTimestampsToReturn(),
            items));
  }

  @Override
  public ModifyMonitoredItemsResponse onModifyMonitoredItems(
      ServiceRequestContext context, ModifyMonitoredItemsRequest request) throws UaException {
    MonitoredItemModifyRequest[] items =
        each(request.getItemsToModify())
            .map(
                item ->
                    new MonitoredItemModifyRequest(
                        item.getMonitoredItemId(), lenient(item.getRequestedParameters())))
            .toArray(MonitoredItemModifyRequest[]::new);
    return super.onModifyMonitoredItems(
        context,
        new ModifyMonitoredItemsRequest(
            request.getRequestHeader(),
            request.getSubscriptionId(),
            request.getTimestampsToReturn(),
            items));
  }

  private MonitoringParameters lenient(MonitoringParameters asked) {
    if (!(decode(asked.getFilter()) instanceof EventFilter filter)) {
      return asked;
    }
    SimpleAttributeOperand[] fields =
        each(filter.getSelectClauses())
            .map(LenientEventService::lenient)
            .toArray(SimpleAttributeOperand[]::new);
    List<ContentFilterElement> conditions =
        each(filter.getWhereClause().getElements()).map(this::lenient).toList();
    return new MonitoringParameters(
        asked.getClientHandle(),
        asked.getSamplingInterval(),
        encode(new EventFilter(fields, orRefreshMarkers(conditions))),
        asked.getQueueSize(),
        asked.getDiscardOldest());
  }

  // Part 9: the markers of a refresh pass every filter. The old root moves to the end, so that the
  // other elements keep their indices.
  private ContentFilter orRefreshMarkers(List<ContentFilterElement> conditions) {
    List<ContentFilterElement> all = new ArrayList<>(conditions);
    if (!all.isEmpty()) {
      int root = all.size();
      all.add(all.get(0));
      all.add(
          element(
              FilterOperator.OfType,
              new LiteralOperand(new Variant(NodeIds.RefreshStartEventType))));
      all.add(
          element(
              FilterOperator.OfType, new LiteralOperand(new Variant(NodeIds.RefreshEndEventType))));
      all.add(either(root + 1, root + 2));
      all.set(0, either(root, root + 3));
    }
    return new ContentFilter(all.toArray(ContentFilterElement[]::new));
  }

  private ContentFilterElement either(int first, int second) {
    return element(
        FilterOperator.Or, new ElementOperand(uint(first)), new ElementOperand(uint(second)));
  }

  private ContentFilterElement element(FilterOperator operator, FilterOperand... operands) {
    return new ContentFilterElement(
        operator, Stream.of(operands).map(this::encode).toArray(ExtensionObject[]::new));
  }

  private ContentFilterElement lenient(ContentFilterElement condition) {
    return new ContentFilterElement(
        condition.getFilterOperator(),
        each(condition.getFilterOperands())
            .map(
                o -> decode(o) instanceof SimpleAttributeOperand field ? encode(lenient(field)) : o)
            .toArray(ExtensionObject[]::new));
  }

  // The empty path asks for the ConditionId, which only its type tells from any other NodeId.
  private static SimpleAttributeOperand lenient(SimpleAttributeOperand field) {
    QualifiedName[] path = each(field.getBrowsePath()).toArray(QualifiedName[]::new);
    boolean keepsType = path.length == 0 && field.getTypeDefinitionId().isNotNull();
    return new SimpleAttributeOperand(
        keepsType ? field.getTypeDefinitionId() : NodeIds.BaseEventType,
        path,
        field.getAttributeId(),
        field.getIndexRange());
  }

  // What cannot be decoded is passed on as it is, for Milo to refuse.
  private @Nullable Object decode(@Nullable ExtensionObject encoded) {
    try {
      return encoded == null || encoded.isNull()
          ? null
          : encoded.decode(server.getStaticEncodingContext());
    } catch (UaSerializationException e) {
      return null;
    }
  }

  private ExtensionObject encode(UaStructuredType value) {
    return ExtensionObject.encode(server.getStaticEncodingContext(), value);
  }

  private static <T> Stream<T> each(T @Nullable [] array) {
    return array == null ? Stream.empty() : Stream.of(array);
  }
}
