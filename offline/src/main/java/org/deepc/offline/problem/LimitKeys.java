package org.deepc.offline.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.deepc.api.control.HalfSpace;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Region;
import org.deepc.engine.data.Shape;
import org.deepc.offline.json.JsonValue;

/** Reads the limits of a problem file. An absent key, like a null in a list, is no limit. */
final class LimitKeys {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private LimitKeys() {}

  static Limits read(JsonValue json, Shape shape) {
    List<Double> rates = numbers(json.get("uRate"), shape.inputs(), "input", UNLIMITED);
    if (rates.stream().anyMatch(rate -> rate <= 0)) {
      throw json.get("uRate").refuse("must be above 0 for each input, or null for no limit");
    }
    return new Limits(
        region(json, "u", shape.inputs(), "input"),
        rates,
        region(json, "y", shape.outputs(), "output"));
  }

  private static Region region(JsonValue json, String prefix, int signals, String each) {
    List<Double> min = numbers(json.get(prefix + "Min"), signals, each, -UNLIMITED);
    List<Double> max = numbers(json.get(prefix + "Max"), signals, each, UNLIMITED);
    List<Interval> box = new ArrayList<>();
    for (int i = 0; i < signals; i++) {
      if (min.get(i) > max.get(i)) {
        throw json.get(prefix + "Min")
            .list()
            .get(i)
            .refuse("is %s, above the %s of %sMax".formatted(min.get(i), max.get(i), prefix));
      }
      box.add(new Interval(min.get(i), max.get(i)));
    }
    return new Region(box, faces(json.get(prefix + "Polytope"), signals, each));
  }

  private static List<HalfSpace> faces(JsonValue polytope, int signals, String each) {
    if (!polytope.isPresent()) {
      return List.of();
    }
    List<JsonValue> normals = polytope.allowOnly("a", "b").get("a").list();
    List<JsonValue> bounds = polytope.get("b").list(normals.size(), "row of a");
    List<HalfSpace> faces = new ArrayList<>();
    for (int i = 0; i < normals.size(); i++) {
      List<Double> normal =
          normals.get(i).list(signals, each).stream().map(JsonValue::number).toList();
      faces.add(new HalfSpace(normal, bounds.get(i).number(UNLIMITED)));
    }
    return faces;
  }

  private static List<Double> numbers(JsonValue value, int count, String each, double none) {
    return value.isPresent()
        ? value.list(count, each).stream().map(entry -> entry.number(none)).toList()
        : Collections.nCopies(count, none);
  }
}
