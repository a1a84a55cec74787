package org.deepc.opcua.link;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deepc.link.TagType;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned;
import org.jspecify.annotations.Nullable;

/** The types that a plant's numeric tags may have. Plants refuse a write of any other. */
enum NumberType {
  FLOAT(OpcUaDataType.Float, -Float.MAX_VALUE, Float.MAX_VALUE),
  DOUBLE(OpcUaDataType.Double, -Double.MAX_VALUE, Double.MAX_VALUE),
  SBYTE(OpcUaDataType.SByte, Byte.MIN_VALUE, Byte.MAX_VALUE),
  BYTE(OpcUaDataType.Byte, 0, 0xff),
  INT16(OpcUaDataType.Int16, Short.MIN_VALUE, Short.MAX_VALUE),
  UINT16(OpcUaDataType.UInt16, 0, 0xffff),
  INT32(OpcUaDataType.Int32, Integer.MIN_VALUE, Integer.MAX_VALUE),
  UINT32(OpcUaDataType.UInt32, 0, 0x1p32 - 1),
  INT64(OpcUaDataType.Int64, -0x1p63, 0x1p63),
  UINT64(OpcUaDataType.UInt64, 0, 0x1p63);

  private final OpcUaDataType type;
  private final double min;
  private final double max;

  NumberType(OpcUaDataType type, double min, double max) {
    this.type = type;
    this.min = min;
    this.max = max;
  }

  /**
   * Finds a tag's type by its DataType or else, since vendors declare subtypes of their own, by the
   * value that it holds.
   */
  static Optional<NumberType> of(@Nullable Object dataType, @Nullable Object value) {
    return find(type -> type.getNodeId().equals(dataType))
        .or(() -> find(type -> type.getBackingClass().isInstance(value)));
  }

  /** Returns the nearest value of this type. */
  Variant encode(double value) {
    double inside = Math.max(min, Math.min(max, value));
    long whole = Math.round(inside);
    Object encoded =
        switch (this) {
          case FLOAT -> Float.valueOf((float) inside);
          case DOUBLE -> Double.valueOf(inside);
          case SBYTE -> Byte.valueOf((byte) whole);
          case BYTE -> Unsigned.ubyte(whole);
          case INT16 -> Short.valueOf((short) whole);
          case UINT16 -> Unsigned.ushort((int) whole);
          case INT32 -> Integer.valueOf((int) whole);
          case UINT32 -> Unsigned.uint(whole);
          case INT64 -> Long.valueOf(whole);
          case UINT64 -> Unsigned.ulong(whole);
        };
    return new Variant(encoded);
  }

  TagType describe(boolean writable, TagAddress address) {
    boolean whole = this != FLOAT && this != DOUBLE;
    return new TagType(type.name(), min, max, whole, writable, address.scale(), address.offset());
  }

  private static Optional<NumberType> find(Predicate<OpcUaDataType> wanted) {
    return Stream.of(values()).filter(each -> wanted.test(each.type)).findFirst();
  }
}
