package org.deepc.offline.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.common.CommandException;
import org.deepc.common.Text;

/**
 * A value in a {@link JsonFile}, or the absence of one. It knows its place, so each accessor
 * refuses a wrong value with a {@link CommandException} that names it. Null counts as absent.
 */
public final class JsonValue {
  private final String file;
  private final String path;
  private final JsonNode node;

  JsonValue(String file, String path, JsonNode node) {
    this.file = file;
    this.path = path;
    this.node = node;
  }

  /** Returns whether there is a value, other than null. */
  public boolean isPresent() {
    return !node.isMissingNode() && !node.isNull();
  }

  /** Returns whether it is a string. */
  public boolean isText() {
    return node.isTextual();
  }

  /** Returns whether it is true or false. */
  public boolean isFlag() {
    return node.isBoolean();
  }

  /** Returns whether it is an array. */
  public boolean isList() {
    return node.isArray();
  }

  /** Returns an object's member, which may be absent. An absent object has no members. */
  public JsonValue get(String key) {
    expect(node.isObject() || !isPresent(), "an object, { ... }");
    return new JsonValue(file, path.isEmpty() ? key : path + "." + key, node.path(key));
  }

  /** Returns an object's keys in the file's order; none if it is absent. */
  public List<String> keys() {
    expect(node.isObject() || !isPresent(), "an object, { ... }");
    return node.properties().stream().map(Map.Entry::getKey).toList();
  }

  /** Refuses an object with any other key, so that a misspelt one is not taken for a default. */
  public JsonValue allowOnly(String... known) {
    for (String key : keys()) {
      if (!List.of(known).contains(key)) {
        throw get(key).refuse("is no known key; use " + String.join(", ", known));
      }
    }
    return this;
  }

  /** Returns a finite number. */
  public double number() {
    expect(node.isNumber(), "a number");
    if (!Double.isFinite(node.doubleValue())) {
      throw refuse("is too large a number");
    }
    return node.doubleValue();
  }

  /** Returns a finite number, or the fallback if it is absent. */
  public double number(double fallback) {
    return isPresent() ? number() : fallback;
  }

  /** Returns a whole number within a range; 6.0 counts as 6. */
  public long whole(long min, long max) {
    expect(
        node.canConvertToExactIntegral()
            && node.canConvertToLong()
            && node.longValue() >= min
            && node.longValue() <= max,
        "a whole number from " + min + " to " + max);
    return node.longValue();
  }

  /** Returns a whole number within a range, or the fallback if it is absent. */
  public int integer(int min, int max, int fallback) {
    return isPresent() ? (int) whole(min, max) : fallback;
  }

  /** Returns true or false, or the fallback if it is absent. */
  public boolean flag(boolean fallback) {
    expect(node.isBoolean() || !isPresent(), "true or false");
    return node.asBoolean(fallback);
  }

  /** Returns a string. */
  public String text() {
    expect(node.isTextual(), "a text in double quotes");
    return node.textValue();
  }

  /** Returns the constant that a string names, in any case and with - for _, or the fallback. */
  public <E extends Enum<E>> E choice(E fallback) {
    if (!isPresent()) {
      return fallback;
    }
    E[] constants = fallback.getDeclaringClass().getEnumConstants();
    List<String> names =
        Stream.of(constants).map(c -> c.name().toLowerCase(Locale.ROOT).replace('_', '-')).toList();
    int index = names.indexOf(node.asText().toLowerCase(Locale.ROOT));
    expect(index >= 0, "one of " + String.join(", ", names));
    return constants[index];
  }

  /** Returns an array's elements. */
  public List<JsonValue> list() {
    expect(node.isArray(), "a list, [ ... ]");
    return IntStream.range(0, node.size())
        .mapToObj(i -> new JsonValue(file, path + "[" + i + "]", node.get(i)))
        .toList();
  }

  /**
   * Returns the elements of an array of a given length.
   *
   * @param each what there is one element for, such as "input"
   */
  public List<JsonValue> list(int length, String each) {
    List<JsonValue> elements = list();
    if (elements.size() != length) {
      throw refuse(
          "has %s entries; it needs %s, one for each %s".formatted(elements.size(), length, each));
    }
    return elements;
  }

  /** Returns the error "file: place reason", for a reason such as "must be above 0". */
  public CommandException refuse(String reason) {
    return CommandException.badInput(
        file + ": " + (path.isEmpty() ? "" : "\"" + Text.printable(path, 80) + "\" ") + reason);
  }

  private void expect(boolean satisfied, String wanted) {
    if (!satisfied) {
      throw refuse(
          node.isMissingNode()
              ? "is missing; it must be " + wanted
              : "must be " + wanted + ", not " + Text.printable(node.toString(), 40));
    }
  }
}
