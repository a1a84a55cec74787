package org.deepc.opcua.server.events;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deepc.opcua.server.ua.Refusal;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.FilterOperator;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElement;
import org.eclipse.milo.opcua.stack.core.types.structured.ElementOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.FilterOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.LiteralOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.jspecify.annotations.Nullable;

/**
 * Milo sends no event at all to a filter with one field that it cannot find in the very type named,
 * such as an inherited one, and alarm viewers select dozens of those. Fields are therefore asked of
 * BaseEventType, for which Part 4 leaves the path unchecked and a missing field is null.
 */
public final class EventFilters {
  /** The most fields that a filter may select, and the most operands that it may evaluate. */
  public static final int MAX_FIELDS = 500;

  private final EncodingContext encoding;

  /** Takes what decodes the filters' operands. */
  public EventFilters(EncodingContext encoding) {
    this.encoding = encoding;
  }

  /** Returns a monitored item's filter, if that is one of events. */
  public Optional<EventFilter> of(MonitoringParameters parameters) {
    return decode(parameters.getFilter()) instanceof EventFilter filter
        ? Optional.of(filter)
        : Optional.empty();
  }

  /**
   * Returns the fields and operands that a filter looks at in each event.
   *
   * @throws Refusal if there are none or too many, as in a condition that refers to itself
   */
  public int weigh(EventFilter filter) throws Refusal {
    List<ContentFilterElement> conditions = each(filter.getWhereClause().getElements()).toList();
    Deque<Integer> toVisit = new ArrayDeque<>(conditions.isEmpty() ? List.of() : List.of(0));
    int operands = 0;
    while (!toVisit.isEmpty() && operands <= MAX_FIELDS) {
      for (ExtensionObject operand :
          each(conditions.get(toVisit.remove()).getFilterOperands()).toList()) {
        operands++;
        if (decode(operand) instanceof ElementOperand next
            && next.getIndex().longValue() < conditions.size()) {
          toVisit.add(next.getIndex().intValue());
        }
      }
    }
    int fields = (int) each(filter.getSelectClauses()).count();
    if (fields == 0 || Math.max(fields, operands) > MAX_FIELDS) {
      throw new Refusal(StatusCodes.Bad_EventFilterInvalid, "the filter is empty or too large");
    }
    // What is kept counts too, whether it is looked at or not.
    return fields
        + Math.max(
            operands,
            encode(filter).getBody() instanceof ByteString body ? body.length() / 100 : 0);
  }

  /** Returns the filter that Milo is given in place of a client's. */
  public EventFilter lenient(EventFilter filter) {
    SimpleAttributeOperand[] fields =
        each(filter.getSelectClauses())
            .map(EventFilters::lenient)
            .toArray(SimpleAttributeOperand[]::new);
    List<ContentFilterElement> conditions =
        each(filter.getWhereClause().getElements()).map(this::lenient).toList();
    return new EventFilter(fields, orRefreshMarkers(conditions));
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
      return encoded == null || encoded.isNull() ? null : encoded.decode(encoding);
    } catch (UaSerializationException e) {
      return null;
    }
  }

  /** Encodes a filter or an operand. */
  public ExtensionObject encode(UaStructuredType value) {
    return ExtensionObject.encode(encoding, value);
  }

  private static <T> Stream<T> each(T @Nullable [] array) {
    return array == null ? Stream.empty() : Stream.of(array);
  }
}
