package org.deepc.opcua.link;

import static org.deepc.opcua.link.PinnedSession.attribute;

import java.util.List;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.jspecify.annotations.Nullable;

/**
 * A tag as one session of the plant knows it.
 *
 * @param type null for the one tag that is a Boolean
 */
record BoundTag(PlantTag tag, TagAddress address, NodeId node, @Nullable NumberType type) {
  /** Looks the tag up, and checks that it can do its job. */
  static BoundTag find(
      PinnedSession session, List<String> namespaces, PlantTag tag, TagAddress address)
      throws LinkException, InterruptedException {
    int index = namespaces.indexOf(address.namespace());
    if (index < 0) {
      throw new LinkException(
          "it has no namespace %s; set link.namespace to one of %s"
              .formatted(address.namespace(), namespaces));
    }
    NodeId node = address.node().withNamespaceIndex(Unsigned.ushort(index));
    DataValue[] found =
        session.read(
            attribute(node, AttributeId.DataType),
            attribute(node, AttributeId.Value),
            attribute(node, AttributeId.UserAccessLevel));
    if (found[0].statusCode().isBad()) {
      throw new LinkException(
          "it has no tag %s (%s); set %s.node"
              .formatted(address, PinnedSession.nameOf(found[0].statusCode()), tag.key()));
    }
    if (tag.isWritten()
        && found[2].value().value() instanceof UByte level
        && !AccessLevel.fromValue(level).contains(AccessLevel.CurrentWrite)) {
      throw new LinkException(
          "its tag %s is read-only; allow writing there, or set link.user".formatted(address));
    }
    Object dataType = found[0].value().value();
    Object value = found[1].value().value();
    NumberType type = NumberType.of(dataType, value).orElse(null);
    boolean isFlag = tag == PlantTag.REMOTE_CONTROL;
    boolean fits =
        isFlag ? NodeIds.Boolean.equals(dataType) || value instanceof Boolean : type != null;
    if (!fits) {
      throw new LinkException(
          "its tag %s is not a %s; check %s.node"
              .formatted(address, isFlag ? "Boolean" : "number", tag.key()));
    }
    return new BoundTag(tag, address, node, type);
  }

  /** Returns a value in per unit, a Boolean as 0 or 1, and NaN for all that is not good. */
  double decode(DataValue read) {
    if (!read.statusCode().isGood()) {
      return Double.NaN;
    }
    Object value = read.value().value();
    if (value instanceof Boolean flag && type == null) {
      return flag ? 1 : 0;
    }
    double perUnit =
        value instanceof Number number ? address.toPerUnit(number.doubleValue()) : Double.NaN;
    return Double.isFinite(perUnit) ? perUnit : Double.NaN;
  }

  /** Returns the write of a value as {@link #decode} gives it: bare, as PLCs demand. */
  WriteValue encode(double value) {
    Variant variant;
    if (type == null) {
      variant = new Variant(value != 0);
    } else if (tag.isAnalogue()) {
      variant = type.encode(address.toTagValue(value));
    } else {
      variant = type.encodeCounter((long) value);
    }
    return new WriteValue(node, AttributeId.Value.uid(), null, DataValue.valueOnly(variant));
  }
}
