package org.deepc.opcua.link;

import static org.deepc.opcua.link.PinnedSession.attribute;

import java.util.List;
import org.deepc.link.LinkException;
import org.deepc.link.LinkException.Kind;
import org.deepc.link.PlantTag;
import org.deepc.link.TagType;
import org.deepc.link.TagValues;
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
 * @param number null for the one tag that is a Boolean
 */
record BoundTag(PlantTag tag, NodeId node, @Nullable NumberType number, TagType type) {
  /** Looks the tag up, and checks that it can do its job. */
  static BoundTag find(
      PinnedSession session, List<String> namespaces, PlantTag tag, TagAddress address)
      throws LinkException, InterruptedException {
    int index = indexOf(address.namespace(), namespaces);
    NodeId node = address.node().withNamespaceIndex(Unsigned.ushort(index));
    DataValue[] found =
        session.readNow(
            attribute(node, AttributeId.DataType),
            attribute(node, AttributeId.Value),
            attribute(node, AttributeId.UserAccessLevel));
    if (found[0].statusCode().isBad()) {
      throw new LinkException(
          Kind.MISMATCH,
          "it has no tag %s (%s); set %s.node"
              .formatted(address, PinnedSession.nameOf(found[0].statusCode()), tag.key()));
    }
    boolean writable =
        !(found[2].value().value() instanceof UByte level)
            || AccessLevel.fromValue(level).contains(AccessLevel.CurrentWrite);
    Object dataType = found[0].value().value();
    Object value = found[1].value().value();
    NumberType number = NumberType.of(dataType, value).orElse(null);
    boolean isFlag = tag == PlantTag.REMOTE_CONTROL;
    boolean fits =
        isFlag ? NodeIds.Boolean.equals(dataType) || value instanceof Boolean : number != null;
    if (!fits) {
      throw new LinkException(
          Kind.MISMATCH,
          "its tag %s is not a %s; check %s.node"
              .formatted(address, isFlag ? "Boolean" : "number", tag.key()));
    }
    return isFlag || number == null
        ? new BoundTag(tag, node, null, new TagType("Boolean", 0, 1, true, writable, 1, 0))
        : new BoundTag(tag, node, number, number.describe(writable, address));
  }

  static int indexOf(String namespace, List<String> namespaces) throws LinkException {
    int index = namespaces.indexOf(namespace);
    if (index < 0) {
      throw new LinkException(
          Kind.MISMATCH,
          "it has no namespace %s; set link.namespace to one of %s"
              .formatted(namespace, namespaces));
    }
    return index;
  }

  /** Puts what was read into {@code values}. */
  void decode(DataValue read, TagValues values) {
    Object value = read.value().value();
    if (!read.statusCode().isGood()) {
      values.setBad(tag, PinnedSession.nameOf(read.statusCode()));
    } else if (value instanceof Boolean flag && number == null) {
      values.set(tag, flag ? 1 : 0);
    } else if (value instanceof Number shown) {
      values.set(tag, type.toPerUnit(shown.doubleValue()));
    }
  }

  /** Returns the write of a value as {@link #decode} gives it: bare, as PLCs demand. */
  WriteValue encode(double value) {
    Variant variant =
        number == null ? new Variant(value != 0) : number.encode(type.toTagValue(value));
    return new WriteValue(node, AttributeId.Value.uid(), null, DataValue.valueOnly(variant));
  }
}
