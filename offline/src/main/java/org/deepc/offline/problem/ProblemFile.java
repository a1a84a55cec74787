package org.deepc.offline.problem;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.control.Limits;
import org.deepc.common.Defaults;
import org.deepc.engine.Formulation;
import org.deepc.engine.Regulariser;
import org.deepc.engine.data.Shape;
import org.deepc.engine.data.Structure;
import org.deepc.offline.json.JsonFile;
import org.deepc.offline.json.JsonValue;

/** What a problem file says, checked. Sizes and weights that it leaves out are the paper's. */
public final class ProblemFile {
  private static final int MAX_RECORDINGS = 10_000;

  /** The inputs' columns, then the outputs'. */
  public final List<String> columns = new ArrayList<>();

  /** The recordings, each one file or a file for each channel. */
  public final List<List<Path>> data;

  public final Shape shape;
  public final Structure structure;
  public final int plantOrder;
  public final Formulation formulation;
  public final double[] outputWeights;
  public final double lambdaG;
  public final Regulariser regulariser;
  public final Limits limits;
  public final double[] parameters;

  /** Reads and checks a file. */
  public static ProblemFile read(Path path) {
    return new ProblemFile(JsonFile.read(path), path);
  }

  private ProblemFile(JsonValue json, Path path) {
    json.allowOnly(
        "data",
        "inputs",
        "outputs",
        "uIni",
        "yIni",
        "reference",
        "tIni",
        "horizon",
        "r",
        "q",
        "lambdaG",
        "lambdaY",
        "regulariser",
        "matrix",
        "plantOrder",
        "uMin",
        "uMax",
        "uPolytope",
        "uRate",
        "yMin",
        "yMax",
        "yPolytope");
    refuseNullWeights(json);
    data = recordings(json.get("data"), path);
    int inputs = addColumns(json.get("inputs"));
    int outputs = addColumns(json.get("outputs"));
    int past = json.get("tIni").integer(1, Shape.MAX_ROWS, Defaults.T_INI);
    int horizon = json.get("horizon").integer(1, Shape.MAX_ROWS, Defaults.HORIZON);
    try {
      shape = new Shape(inputs, outputs, past, horizon);
    } catch (IllegalArgumentException tooLarge) {
      throw json.refuse(String.valueOf(tooLarge.getMessage()));
    }
    structure = json.get("matrix").choice(Structure.HANKEL);
    plantOrder = json.get("plantOrder").integer(0, Shape.MAX_ROWS / inputs, 0);
    double[] q = weights(json.get("q"), outputs, "output", Defaults.Q);
    outputWeights = IntStream.range(0, outputs).mapToDouble(i -> q[i % q.length]).toArray();
    formulation =
        Formulation.paper(
            shape,
            weights(json.get("r"), inputs, "input", Defaults.R),
            q,
            weight(json.get("lambdaY"), Defaults.LAMBDA_Y));
    lambdaG = json.get("lambdaG").number(Defaults.LAMBDA_G);
    if (lambdaG <= 0) {
      throw json.get("lambdaG").refuse("must be above 0; 1e-8 is as good as none");
    }
    regulariser = json.get("regulariser").choice(Regulariser.QUADRATIC);
    limits = LimitKeys.read(json, shape);
    parameters =
        Stream.of(
                window(json.get("uIni"), past, inputs, "input"),
                window(json.get("yIni"), past, outputs, "output"),
                json.get("reference").list(outputs, "output"))
            .flatMap(List::stream)
            .mapToDouble(JsonValue::number)
            .toArray();
  }

  /** In a limit null means none. Here it would silently mean the default. */
  private static void refuseNullWeights(JsonValue json) {
    for (String key : List.of("r", "q", "lambdaG", "lambdaY")) {
      if (json.keys().contains(key) && !json.get(key).isPresent()) {
        throw json.get(key).refuse("is null; give a number, or leave the key out for its default");
      }
    }
  }

  private static List<List<Path>> recordings(JsonValue value, Path problem) {
    return entries(value).stream().map(recording -> files(recording, problem)).toList();
  }

  private static List<JsonValue> entries(JsonValue value) {
    List<JsonValue> names = value.isList() ? value.list() : List.of(value);
    if (names.isEmpty() || names.size() > MAX_RECORDINGS) {
      throw value.refuse("must name from 1 to " + MAX_RECORDINGS + " files");
    }
    return names;
  }

  private static List<Path> files(JsonValue value, Path problem) {
    try {
      return entries(value).stream().map(name -> problem.resolveSibling(name.text())).toList();
    } catch (InvalidPathException invalid) {
      throw value.refuse("is no file name: " + invalid.getReason());
    }
  }

  private int addColumns(JsonValue value) {
    List<JsonValue> names = value.list();
    if (names.isEmpty() || names.size() > Shape.MAX_ROWS) {
      throw value.refuse("must name from 1 to " + Shape.MAX_ROWS + " columns");
    }
    for (JsonValue name : names) {
      if (name.text().isBlank()) {
        throw name.refuse("must name a column");
      }
      if (columns.contains(name.text())) {
        throw name.refuse("names a column for the second time");
      }
      columns.add(name.text());
    }
    return names.size();
  }

  private static double[] weights(JsonValue value, int count, String each, double fallback) {
    if (!value.isList()) {
      return new double[] {weight(value, fallback)};
    }
    return value.list(count, each).stream().mapToDouble(v -> weight(v, v.number())).toArray();
  }

  private static double weight(JsonValue value, double fallback) {
    double weight = value.number(fallback);
    if (weight < 0) {
      throw value.refuse("must not be negative");
    }
    return weight;
  }

  private static List<JsonValue> window(JsonValue value, int past, int signals, String each) {
    return value.list(past, "period of tIni").stream()
        .flatMap(row -> row.list(signals, each).stream())
        .toList();
  }
}
