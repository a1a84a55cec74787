package org.deepc.app.generated;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.deepc.api.config.Field;
import org.deepc.api.config.Fields;
import org.deepc.api.config.Range;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A configuration key as the manual and the default files show it. What it lacks is empty. */
record Key(String name, String standard, String unit, String allowed, String meaning) {
  static Key of(Fields.Entry field) {
    Field declared = field.declared();
    return new Key(
        declared.key(),
        spelling(field.standard().orElseThrow()),
        declared.unit(),
        allowed((Class<?>) field.type(), declared.min(), declared.max()),
        declared.value());
  }

  /** Reads a Config annotation. Only its Metatype file has the order and the descriptions. */
  static List<Key> of(String annotation) {
    try (InputStream metatype =
        Key.class.getResourceAsStream("/OSGI-INF/metatype/" + annotation + ".xml")) {
      Class<?> type = Class.forName(annotation);
      NodeList attributes =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(metatype)
              .getElementsByTagName("AD");
      List<Key> keys = new ArrayList<>();
      for (int i = 0; i < attributes.getLength(); i++) {
        Element attribute = (Element) attributes.item(i);
        String name = attribute.getAttribute("id");
        Method method = type.getDeclaredMethod(name.replace('.', '_'));
        keys.add(of(name, method, attribute.getAttribute("description")));
      }
      return keys;
    } catch (IOException
        | ReflectiveOperationException
        | ParserConfigurationException
        | SAXException e) {
      throw new IllegalStateException("cannot read the keys of " + annotation, e);
    }
  }

  private static Key of(String name, Method method, String description) {
    Range range = method.getAnnotation(Range.class);
    return new Key(
        name,
        spelling(method.getDefaultValue()),
        range == null ? "" : range.unit(),
        range == null
            ? allowed(method.getReturnType(), -Double.MAX_VALUE, Double.MAX_VALUE)
            : allowed(method.getReturnType(), range.min(), range.max()),
        description.replaceFirst("\\.$", ""));
  }

  /** Returns the part of its name before the first dot; empty if there is no dot. */
  String section() {
    return name.substring(0, Math.max(0, name.indexOf('.')));
  }

  private static String allowed(Class<?> type, double min, double max) {
    if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .map(Key::spelling)
          .collect(Collectors.joining(", "));
    }
    return max < Double.MAX_VALUE ? spelling(min) + " to " + spelling(max) : "";
  }

  private static String spelling(Object value) {
    if (value instanceof Enum<?> choice) {
      return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    if (value instanceof String[] texts) {
      return String.join(", ", texts);
    }
    if (!value.toString().matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")) {
      return value.toString();
    }
    BigDecimal number = new BigDecimal(value.toString()).stripTrailingZeros();
    String plain = number.toPlainString();
    return plain.length() < 8 ? plain : number.toString().replaceFirst("E\\+?", "e");
  }
}
