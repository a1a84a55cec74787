package org.deepc.api.config;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The {@link Field fields} that a record declares, each named by its path, such as {@code
 * gains.pllKp}. It takes such a record apart into named values and puts one together from them. An
 * optional record is a field that is true or false, followed by its own fields if it is true.
 */
public final class Fields<R> {
  private final Class<R> type;
  private final Constructor<R> constructor;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /**
   * One field.
   *
   * @param name its path
   * @param type of its value
   * @param declared all else that is known of it
   */
  public record Entry(String name, Type type, Field declared) {
    /** Returns its default, if one is declared. */
    public Optional<Object> standard() {
      return Optional.of(declared.standard()).filter(text -> !text.isEmpty()).map(this::parse);
    }

    /**
     * Reads a value as it is written in a unit's file.
     *
     * @throws ConfigException if it is not of the field's type or is outside its range
     */
    public Object parse(String text) {
      String key = declared.key().isEmpty() ? name : declared.key();
      return ConfigValues.parse(key, text, (Class<?>) type, declared.min(), declared.max());
    }

    /** Returns its default, or else what stands for "not known": NaN, zero, false or nothing. */
    public Object standardOrBlank() {
      return standard().orElseGet(this::blank);
    }

    private Object blank() {
      if (!(type instanceof Class<?> plain)) {
        return Collections.nCopies(declared.size()[0], Double.NaN);
      }
      if (plain.isEnum()) {
        return plain.getEnumConstants()[0];
      }
      return plain == double.class ? Double.NaN : parse(plain == String.class ? "" : "0");
    }
  }

  private record Part(String name, Method accessor, boolean optional, Optional<Fields<?>> group) {}

  private Fields(Class<R> type, String prefix) {
    this.type = type;
    RecordComponent[] components = type.getRecordComponents();
    if (components == null) {
      throw new IllegalArgumentException(prefix + " is no record, and so needs a @Field");
    }
    try {
      constructor =
          type.getConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type + " must be public", e);
    }
    for (RecordComponent component : components) {
      add(prefix + component.getName(), component);
    }
  }

  /** Reads a record's declaration. That is slow, so keep the result. */
  public static <R extends Record> Fields<R> of(Class<R> type) {
    return new Fields<>(type, "");
  }

  private void add(String name, RecordComponent component) {
    Field declared = component.getAnnotation(Field.class);
    boolean optional = component.getType() == Optional.class;
    Type held = component.getGenericType();
    if (declared != null) {
      entries.put(name, new Entry(name, optional ? boolean.class : held, declared));
    }
    Optional<Fields<?>> group = Optional.empty();
    if (declared == null || optional) {
      Type inner = optional ? ((ParameterizedType) held).getActualTypeArguments()[0] : held;
      Fields<?> fields = new Fields<>((Class<?>) inner, name + ".");
      entries.putAll(fields.entries);
      group = Optional.of(fields);
    }
    parts.add(new Part(name, component.getAccessor(), optional, group));
  }

  /** Returns the fields in the order of their declaration. */
  public List<Entry> all() {
    return List.copyOf(entries.values());
  }

  /** Returns the field of this name, if there is one. */
  public Optional<Entry> named(String name) {
    return Optional.ofNullable(entries.get(name));
  }

  /** Returns a new map of a record's values by name, in the order of their declaration. */
  public Map<String, Object> values(R record) {
    Map<String, Object> values = new LinkedHashMap<>();
    collect(record, values);
    return values;
  }

  private void collect(Object record, Map<String, Object> values) {
    for (Part part : parts) {
      Object value = read(part, record);
      if (part.group.isEmpty()) {
        values.put(part.name, value);
      } else if (value instanceof Optional<?> optional) {
        values.put(part.name, optional.isPresent());
        optional.ifPresent(present -> part.group.get().collect(present, values));
      } else {
        part.group.get().collect(value, values);
      }
    }
  }

  /** Returns the value of one field, which must not lie in an optional record. */
  public Object value(R record, String name) {
    return find(record, name);
  }

  private Object find(Object record, String name) {
    for (Part part : parts) {
      if (name.equals(part.name)) {
        return read(part, record);
      }
      if (part.group.isPresent() && part.group.get().entries.containsKey(name)) {
        return part.group.get().find(read(part, record), name);
      }
    }
    throw new IllegalArgumentException(type.getSimpleName() + " has no field " + name);
  }

  /** Returns a new map of every field's {@link Entry#standardOrBlank default or blank}. */
  public Map<String, Object> blanks() {
    return entries.values().stream().collect(Collectors.toMap(Entry::name, Entry::standardOrBlank));
  }

  /**
   * Makes a record from values by name. A field that is not among them gets its default.
   *
   * @throws IllegalArgumentException if a name is unknown, a field without a default is missing, or
   *     the record rejects a value
   */
  public R build(Map<String, ?> values) {
    for (String name : values.keySet()) {
      if (!entries.containsKey(name)) {
        throw new IllegalArgumentException(type.getSimpleName() + " has no field " + name);
      }
    }
    return make(values);
  }

  private R make(Map<String, ?> values) {
    try {
      return constructor.newInstance(parts.stream().map(part -> make(part, values)).toArray());
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException(e.getTargetException().getMessage(), e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot make a " + type, e);
    }
  }

  private Object make(Part part, Map<String, ?> values) {
    if (part.group.isPresent() && !part.optional) {
      return part.group.get().make(values);
    }
    Object value =
        Optional.<Object>ofNullable(values.get(part.name))
            .or(() -> named(part.name).flatMap(Entry::standard))
            .orElseThrow(() -> new IllegalArgumentException(part.name + " is missing"));
    return part.optional
        ? part.group.filter(group -> (Boolean) value).map(group -> group.make(values))
        : value;
  }

  private static Object read(Part part, Object record) {
    try {
      return part.accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + part.name, e);
    }
  }
}
