package org.deepc.supervisor.onboard;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.deepc.api.config.Fields;

/**
 * A device's status on the wire: the number of fields, and for each a head and its value. The head
 * holds the field's {@link #id} above 12 bits for the value's size in bytes. So a field that the
 * device lacks has its default, and one that the runtime lacks is skipped.
 */
public final class StatusCodec {
  private static final int SIZE_BITS = 12;
  private static final Map<String, Object> BLANKS = DeviceStatus.FIELDS.blanks();
  private static final Map<Integer, Fields.Entry> BY_ID =
      DeviceStatus.FIELDS.all().stream()
          .collect(
              Collectors.toMap(
                  StatusCodec::id,
                  field -> field,
                  (one, other) -> {
                    throw new IllegalStateException(other.name() + " has the id of " + one.name());
                  },
                  LinkedHashMap::new));

  private StatusCodec() {}

  /** Returns the upper 20 bits of the CRC-32 of a field's name. */
  public static int id(Fields.Entry field) {
    byte[] name = field.name().getBytes(StandardCharsets.US_ASCII);
    return Frame.checksum(name, name.length) >>> SIZE_BITS;
  }

  static void write(DeviceStatus status, ByteBuffer out) {
    Map<String, Object> values = DeviceStatus.FIELDS.values(status);
    out.putInt(BY_ID.size());
    BY_ID.forEach(
        (id, field) -> {
          int start = out.putInt(0).position();
          put(values.getOrDefault(field.name(), ""), out);
          out.putInt(start - Integer.BYTES, id << SIZE_BITS | (out.position() - start));
        });
  }

  /**
   * Reads a status. Its real numbers may be floats or doubles.
   *
   * @throws IllegalArgumentException with the reason, if a value cannot be one of its field
   */
  public static DeviceStatus read(ByteBuffer in) {
    Map<String, Object> values = new HashMap<>(BLANKS);
    for (int left = Frame.count(in, in.remaining()); left > 0; left--) {
      int head = in.getInt();
      int size = head & ((1 << SIZE_BITS) - 1);
      Frame.require(size <= in.remaining(), "it is too short");
      int end = in.position() + size;
      Fields.Entry field = BY_ID.get(head >>> SIZE_BITS);
      if (field != null) {
        values.put(field.name(), get(field, size, in));
        Frame.require(in.position() == end, "a field of the status has the wrong size");
      }
      in.position(end);
    }
    return DeviceStatus.FIELDS.build(values);
  }

  private static void put(Object value, ByteBuffer out) {
    if (value instanceof Double real) {
      out.putFloat(real.floatValue());
    } else if (value instanceof Long whole) {
      out.putLong(whole);
    } else if (value instanceof Boolean truth) {
      out.putInt(truth ? 1 : 0);
    } else if (value instanceof Enum<?> choice) {
      out.putInt(choice.ordinal());
    } else if (value instanceof String text) {
      Frame.putText(out, text);
    } else if (value instanceof List<?> reals) {
      reals.forEach(real -> put(real, out));
    } else {
      out.putInt((Integer) value);
    }
  }

  private static Object get(Fields.Entry field, int size, ByteBuffer in) {
    if (!(field.type() instanceof Class<?> type)) {
      int count = field.declared().size()[0];
      List<Double> reals = new ArrayList<>();
      while (reals.size() < count) {
        reals.add(real(size / count, in));
      }
      return List.copyOf(reals);
    } else if (type == double.class) {
      return real(size, in);
    } else if (type == long.class) {
      return in.getLong();
    } else if (type == int.class) {
      return in.getInt();
    } else if (type == boolean.class) {
      return Frame.count(in, 1) == 1;
    }
    return type.isEnum()
        ? Frame.choice(in.getInt(), List.of(type.getEnumConstants()))
        : Frame.text(in);
  }

  private static double real(int size, ByteBuffer in) {
    return size == Double.BYTES ? in.getDouble() : Frame.typed(in);
  }
}
