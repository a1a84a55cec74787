package org.deepc.api.law;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.deepc.api.control.Numbers;

/**
 * A value as words of 64 bits. A double is its IEEE bits; a whole number, a boolean, an enum's
 * ordinal and a duration in nanoseconds are integers. A record is its components in their order. A
 * list and {@link Numbers} are a count and then the elements.
 */
final class Words {
  private Words() {}

  static void write(Object value, LongConsumer words) {
    if (value instanceof Double number) {
      words.accept(Double.doubleToLongBits(number));
    } else if (value instanceof Number whole) {
      words.accept(whole.longValue());
    } else if (value instanceof Boolean truth) {
      words.accept(truth ? 1 : 0);
    } else if (value instanceof Duration time) {
      words.accept(time.toNanos());
    } else if (value instanceof Numbers numbers) {
      write(Arrays.stream(numbers.toArray()).boxed().toList(), words);
    } else if (value instanceof Enum<?> choice) {
      words.accept(choice.ordinal());
    } else if (value instanceof List<?> list) {
      words.accept(list.size());
      list.forEach(element -> write(element, words));
    } else {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        try {
          write(component.getAccessor().invoke(value), words);
        } catch (ReflectiveOperationException e) {
          throw new LinkageError("cannot read " + component, e);
        }
      }
    }
  }

  /** Throws {@link IllegalArgumentException} for a value that its type does not allow. */
  static Object read(Type type, ByteBuffer words) {
    if (type == double.class || type == Double.class) {
      return number(words);
    } else if (type == long.class) {
      return words.getLong();
    } else if (type == int.class) {
      return count(words, Integer.MAX_VALUE);
    } else if (type == boolean.class) {
      return count(words, 1) == 1;
    } else if (type == Duration.class) {
      return Duration.ofNanos(words.getLong());
    } else if (type == Numbers.class) {
      double[] values = new double[count(words, words.remaining() / Long.BYTES)];
      Arrays.setAll(values, i -> number(words));
      return Numbers.of(values);
    } else if (type instanceof ParameterizedType container) {
      return elements(container, words);
    }
    Object[] choices = ((Class<?>) type).getEnumConstants();
    return choices == null
        ? record((Class<?>) type, words)
        : choices[count(words, choices.length - 1)];
  }

  private static Object elements(ParameterizedType container, ByteBuffer words) {
    List<Object> elements = new ArrayList<>();
    for (int i = count(words, words.remaining() / Long.BYTES); i > 0; i--) {
      elements.add(read(container.getActualTypeArguments()[0], words));
    }
    return List.copyOf(elements);
  }

  private static Object record(Class<?> type, ByteBuffer words) {
    RecordComponent[] components = type.getRecordComponents();
    Object[] values = new Object[components.length];
    Arrays.setAll(values, i -> read(components[i].getGenericType(), words));
    try {
      return type.getConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(values);
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException(e.getTargetException().getMessage(), e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot make a " + type, e);
    }
  }

  private static double number(ByteBuffer words) {
    double number = words.getDouble();
    if (Double.isNaN(number)) {
      throw new IllegalArgumentException("a value is not a number");
    }
    return number;
  }

  private static int count(ByteBuffer words, int largest) {
    long count = words.getLong();
    if (count < 0 || count > largest) {
      throw new IllegalArgumentException("a count of " + count + " is out of range");
    }
    return (int) count;
  }
}
