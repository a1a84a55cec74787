package org.deepc.api.config;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A controller's parameters as text, the form in which they are configured and stored.
 *
 * @param values by key, such as {@code lambdaG}; sorted by key
 */
public record Tuning(Map<String, String> values) {
  /** No parameters. */
  public static final Tuning EMPTY = new Tuning(Map.of());

  /** Copies the values. */
  public Tuning {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** Returns this tuning with one value replaced or added. */
  public Tuning with(String key, String value) {
    return with(new Tuning(Map.of(key, value)));
  }

  /** Returns this tuning with the other's values laid over it. */
  public Tuning with(Tuning overrides) {
    Map<String, String> merged = new TreeMap<>(values);
    merged.putAll(overrides.values);
    return new Tuning(merged);
  }
}
