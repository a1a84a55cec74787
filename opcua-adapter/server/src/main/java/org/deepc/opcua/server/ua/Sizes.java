package org.deepc.opcua.server.ua;

import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.jspecify.annotations.Nullable;

/** Estimates how long a value is on the wire, without encoding it. */
public final class Sizes {
  /** The bytes of a number with its status and times, and roughly of any other short value. */
  public static final int SHORT = 40;

  private static final int STRUCTURE = 400;

  private Sizes() {}

  /** Returns the bytes of a value, a variant or an array of either. */
  public static long of(@Nullable Object value) {
    if (value instanceof Variant variant) {
      return of(variant.value());
    } else if (value instanceof LocalizedText text) {
      return of(text.text());
    } else if (value instanceof String text) {
      return (long) SHORT + text.length();
    } else if (value instanceof ByteString bytes) {
      return (long) SHORT + bytes.length();
    } else if (value instanceof Object[] array) {
      return Stream.of(array).mapToLong(Sizes::of).sum();
    }
    return value instanceof UaStructuredType || value instanceof ExtensionObject
        ? STRUCTURE
        : SHORT;
  }
}
