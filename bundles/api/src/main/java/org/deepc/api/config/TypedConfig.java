package org.deepc.api.config;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Reads properties into a configuration annotation, as Declarative Services does, but strictly and
 * all at once: a wrong value or an unknown key is refused before anything has been applied.
 *
 * <p>An underscore in a method's name is a dot in its key. Keys are matched in any letter case. An
 * absent or empty key has the method's default.
 */
public final class TypedConfig {
  private static final Pattern FRAMEWORK_KEY =
      Pattern.compile("(service|component|felix|osgi|org\\.apache)\\..*|.*\\.target|[.:].*");

  private TypedConfig() {}

  /**
   * Reads a configuration that belongs to one component alone.
   *
   * @throws ConfigException if a key is unknown or a value is wrong
   */
  public static <A> A read(Class<A> type, Map<String, ?> properties) {
    return read(type, properties, key -> true);
  }

  /**
   * Reads one component's part of a shared configuration.
   *
   * @param mine which keys, in lower case, belong to the component and so must be known to it
   * @throws ConfigException if a key is unknown or a value is wrong
   */
  public static <A> A read(Class<A> type, Map<String, ?> properties, Predicate<String> mine) {
    return read(type, properties, mine, List.of());
  }

  /**
   * Reads a component's part, where that also has keys which {@link #readFields} reads.
   *
   * @throws ConfigException if a key is unknown or a value is wrong
   */
  public static <A> A read(
      Class<A> type, Map<String, ?> properties, Predicate<String> mine, List<Fields.Entry> fields) {
    Map<String, Object> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Method method : type.getDeclaredMethods()) {
      String key = keyOf(method.getName());
      values.put(
          key,
          text(properties, key)
              .map(text -> ConfigValues.parse(key, text, method))
              .orElseGet(method::getDefaultValue));
    }
    Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    known.addAll(values.keySet());
    fields.forEach(field -> known.add(field.declared().key()));
    for (String key : properties.keySet()) {
      String lower = key.toLowerCase(Locale.ROOT);
      if (!known.contains(key) && mine.test(lower) && !FRAMEWORK_KEY.matcher(key).matches()) {
        throw unknown(key, known);
      }
    }
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "toString" -> values.toString();
                  case "hashCode" -> System.identityHashCode(proxy);
                  case "equals" -> proxy == arguments[0];
                  case "annotationType" -> type;
                  default -> values.get(keyOf(method.getName()));
                }));
  }

  /**
   * Returns the values of fields that have a {@link Field#key key}, by the fields' names.
   *
   * @throws ConfigException if a value is wrong
   */
  public static Map<String, Object> readFields(
      List<Fields.Entry> fields, Map<String, ?> properties) {
    Map<String, Object> values = new TreeMap<>();
    for (Fields.Entry field : fields) {
      Field declared = field.declared();
      values.put(
          field.name(), field.parse(text(properties, declared.key()).orElse(declared.standard())));
    }
    return values;
  }

  /** Returns a key's value without blanks, quotes or a comment after it; empty if there is none. */
  public static Optional<String> text(Map<String, ?> properties, String key) {
    List<String> given =
        properties.entrySet().stream()
            .filter(entry -> entry.getKey().equalsIgnoreCase(key))
            .map(entry -> ConfigValues.clean(entry.getValue()))
            .filter(text -> !text.isEmpty())
            .distinct()
            .toList();
    if (given.size() > 1) {
      throw new ConfigException(key + " is set twice, in different letter cases; keep one");
    }
    return given.stream().findFirst();
  }

  private static String keyOf(String methodName) {
    return methodName.replace('_', '.');
  }

  private static ConfigException unknown(String key, Set<String> known) {
    String section = key.substring(0, key.indexOf('.') + 1);
    List<String> near = known.stream().filter(each -> each.startsWith(section)).toList();
    return new ConfigException(
        "unknown key '%s'; the keys are %s"
            .formatted(key, String.join(", ", near.isEmpty() ? known : near)));
  }
}
