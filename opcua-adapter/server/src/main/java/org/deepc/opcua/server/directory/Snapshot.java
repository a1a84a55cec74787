package org.deepc.opcua.server.directory;

import java.util.Optional;
import org.deepc.api.control.Interval;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.server.model.Member;
import org.deepc.opcua.server.model.VariableMember;
import org.deepc.opcua.server.tags.Action;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.sdk.core.NumericRange;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.jspecify.annotations.Nullable;

/** Reads an object's nodes from one look at it, so that the values of one request agree. */
public final class Snapshot<V> {
  private final Published<V> object;
  private final ChangeTimes times;
  private final DateTime now;
  private @Nullable V view;

  Snapshot(Published<V> object, ChangeTimes times, DateTime now) {
    this.object = object;
    this.times = times;
    this.now = now;
  }

  /** Reads one attribute of one of the object's nodes, with both of its times. */
  public DataValue read(ReadValueId what, Role role) {
    Member<V> member = object.tree().member(Ids.path(what.getNodeId())).orElse(null);
    if (member == null) {
      return new DataValue(StatusCodes.Bad_NodeIdUnknown);
    }
    DataValue whole =
        AttributeId.from(what.getAttributeId())
            .map(attribute -> read(member, attribute, role))
            .orElseGet(() -> new DataValue(StatusCodes.Bad_AttributeIdInvalid));
    return whole.statusCode().isBad() ? whole : part(whole, what);
  }

  /** Returns a tag's range, if that is one that can change. */
  public Optional<Interval> liveRange(String path) {
    return object.tag(path).flatMap(tag -> view().flatMap(tag::liveRange));
  }

  private @Nullable DataValue read(Member<V> member, AttributeId attribute, Role role) {
    if (attribute == AttributeId.Value && member instanceof VariableMember<V> variable) {
      String path = member.place().path();
      DataValue value = variable.value(view(), now);
      return path.startsWith(Action.ALLOWED)
              && !role.includes(Action.ROLE)
              && value.value().isNotNull()
          ? times.dated(
              path + " " + role, new DataValue(new Variant(false), StatusCode.GOOD, now), now)
          : times.dated(path, value, now);
    }
    Object value = object.tree().attribute(member, attribute, this::view, role);
    if (value == null) {
      return null;
    }
    Variant variant = value instanceof Variant wrapped ? wrapped : new Variant(value);
    return new DataValue(variant, StatusCode.GOOD, null, now);
  }

  private static DataValue part(DataValue whole, ReadValueId what) {
    QualifiedName encoding = what.getDataEncoding();
    if (encoding != null && encoding.isNotNull() && !"Default Binary".equals(encoding.name())) {
      return new DataValue(StatusCodes.Bad_DataEncodingUnsupported);
    }
    return part(whole, what.getIndexRange());
  }

  /** Returns the part of a value that an index range names; the whole for no range. */
  public static DataValue part(DataValue whole, @Nullable String range) {
    if (range == null || range.isEmpty() || whole.statusCode().isBad()) {
      return whole;
    }
    try {
      Object part = NumericRange.readFromValueAtRange(whole.value(), NumericRange.parse(range));
      return whole.copy(value -> value.setValue(new Variant(part)));
    } catch (UaException e) {
      return new DataValue(Variant.NULL_VALUE, e.getStatusCode(), whole.sourceTime());
    }
  }

  private Optional<V> view() {
    if (view == null) {
      view = object.look().orElse(null);
    }
    return Optional.ofNullable(view);
  }
}
