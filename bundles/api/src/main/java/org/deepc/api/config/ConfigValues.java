package org.deepc.api.config;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the text of one configuration value into the type that its method declares. */
final class ConfigValues {
  private static final Pattern COMMENT = Pattern.compile("\\s+#.*");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private ConfigValues() {}

  static String clean(Object value) {
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> clean(Array.get(value, i)))
          .collect(Collectors.joining(", "));
    }
    String text = value.toString().replace('\u00a0', ' ').strip();
    int closing = text.startsWith("\"") ? text.lastIndexOf('"') : -1;
    return closing > 0 ? text.substring(1, closing) : COMMENT.matcher(text).replaceFirst("");
  }

  static Object parse(String key, String text, Method method) {
    Range range = method.getAnnotation(Range.class);
    return range == null
        ? parse(key, text, method.getReturnType(), -Double.MAX_VALUE, Double.MAX_VALUE)
        : parse(key, text, method.getReturnType(), range.min(), range.max());
  }

  static Object parse(String key, String text, Class<?> type, double min, double max) {
    try {
      return convert(text, type, min, max);
    } catch (ConfigException e) {
      throw new ConfigException(key + " = '" + text + "' " + e.getMessage());
    }
  }

  private static Object convert(String text, Class<?> type, double min, double max) {
    if (type == String.class) {
      return text;
    }
    if (type == String[].class) {
      return text.split("\\s*,\\s*", -1);
    }
    if (type == boolean.class) {
      return truth(text);
    }
    if (type.isEnum()) {
      return choice(text, type.getEnumConstants());
    }
    BigDecimal number = number(text, min, max);
    if (type == double.class) {
      return number.doubleValue();
    }
    if (THOUSANDS_OR_DECIMALS.matcher(text.replace('.', ',')).matches()) {
      throw new ConfigException("is ambiguous; write a whole number with digits only");
    }
    try {
      return type == int.class ? (Object) number.intValueExact() : (Object) number.longValueExact();
    } catch (ArithmeticException e) {
      throw new ConfigException("must be a whole number of ordinary size");
    }
  }

  private static boolean truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new ConfigException("must be true or false");
    };
  }

  private static Object choice(String text, Object[] constants) {
    for (Object constant : constants) {
      if (spelling(constant).equals(spelling(text))) {
        return constant;
      }
    }
    throw new ConfigException(
        "must be one of "
            + Arrays.stream(constants)
                .map(ConfigValues::spelling)
                .collect(Collectors.joining(", ")));
  }

  private static String spelling(Object choice) {
    return choice.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static BigDecimal number(String text, double min, double max) {
    String signed = text.replace('\u2212', '-');
    if (THOUSANDS_OR_DECIMALS.matcher(signed).matches()) {
      throw new ConfigException("is ambiguous; use a decimal point and no thousands separator");
    }
    if (!NUMBER.matcher(signed).matches()) {
      throw new ConfigException("is not a number; write it like 0.25 or 1e-7");
    }
    BigDecimal number = new BigDecimal(signed.replace(',', '.'));
    double value = number.doubleValue();
    if (Double.isInfinite(value) && max == Double.MAX_VALUE) {
      throw new ConfigException("is too large");
    }
    if (value < min || value > max) {
      throw new ConfigException("must be from " + plain(min) + " to " + plain(max));
    }
    return number;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
