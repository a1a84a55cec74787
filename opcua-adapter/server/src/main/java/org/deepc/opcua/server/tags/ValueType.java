package org.deepc.opcua.server.tags;

import org.deepc.opcua.server.ua.Refusal;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.jspecify.annotations.Nullable;

/**
 * The type of a tag or of a method's argument.
 *
 * @param name its name in OPC UA
 * @param id its DataType
 * @param javaType the class of its values in Milo
 */
public record ValueType(String name, NodeId id, Class<?> javaType) {
  // Tags have only the first four, which every HMI knows.
  public static final ValueType BOOLEAN = new ValueType("Boolean", NodeIds.Boolean, Boolean.class);
  public static final ValueType INT32 = new ValueType("Int32", NodeIds.Int32, Integer.class);
  public static final ValueType DOUBLE = new ValueType("Double", NodeIds.Double, Double.class);
  public static final ValueType STRING = new ValueType("String", NodeIds.String, String.class);
  public static final ValueType BYTE_STRING =
      new ValueType("ByteString", NodeIds.ByteString, ByteString.class);
  public static final ValueType LOCALIZED_TEXT =
      new ValueType("LocalizedText", NodeIds.LocalizedText, LocalizedText.class);

  /** The most characters that a client may send as one value. */
  public static final int MAX_TEXT_LENGTH = 4096;

  /**
   * Returns a client's value if it is one scalar of this type, or a number that this type holds.
   * Part 4 asks for the very type, but many panels have only 32-bit reals or 16-bit integers.
   *
   * @param what names the tag or argument in a refusal
   */
  public Object require(String what, Variant sent) throws Refusal {
    Object value = sent.value() instanceof Number number ? converted(number) : sent.value();
    if (value == null || !javaType.isInstance(value)) {
      throw new Refusal(
          StatusCodes.Bad_TypeMismatch, what + " takes one " + name + ", not " + describe(sent));
    }
    if (characters(value) > MAX_TEXT_LENGTH) {
      throw new Refusal(
          StatusCodes.Bad_OutOfRange, what + " takes at most " + MAX_TEXT_LENGTH + " characters");
    }
    return value;
  }

  private Object converted(Number number) {
    // By its digits: the Float 0.3 is 0.30000001, which a limit of 0.3 would refuse.
    double real =
        number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
    if (javaType == Double.class) {
      return real;
    }
    return javaType == Integer.class && real == (int) real ? (Object) (int) real : number;
  }

  private static int characters(@Nullable Object value) {
    if (value instanceof LocalizedText localized) {
      return characters(localized.locale()) + characters(localized.text());
    }
    return value instanceof String text ? text.length() : 0;
  }

  private static String describe(Variant sent) {
    Object value = sent.value();
    if (value == null) {
      return "an empty value";
    }
    if (value.getClass().isArray() || value instanceof Matrix) {
      return "an array";
    }
    return "a value of type " + sent.getDataType().map(Enum::name).orElse("unknown");
  }
}
