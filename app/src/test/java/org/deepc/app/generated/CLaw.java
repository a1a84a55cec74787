package org.deepc.app.generated;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Map.entry;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.deepc.api.config.Field;
import org.deepc.api.config.Fields;
import org.deepc.api.law.CycleParameters.RideThroughRules;
import org.deepc.api.law.Law;
import org.deepc.api.law.LawFormat;

/** The C core's structures for a law, and the table by which its reader fills them. */
final class CLaw {
  private static final String SOURCE = "Law.java and the records in it";
  private static final String PROBLEM = "model.problem.";

  /**
   * Where fields lie whose place is not their name in snake case, by the start of that name. The
   * longest match counts. The solver lays out {@code problem} for itself, in deepc_plan.h.
   */
  private static final Map<String, String> PLACES =
      Map.ofEntries(
          entry("period", "settings.period_nanos"),
          entry("cycle", "settings"),
          entry("excitation", "settings.excitation"),
          entry("model.planning", "model"),
          entry("model.planning.past", PROBLEM + "past"),
          entry("model.planning.horizon", PROBLEM + "horizon"),
          entry("model.planning.gain", PROBLEM + "gain"),
          entry("model.planning.inverseHessian", PROBLEM + "inverse_hessian"),
          entry("model.planning.typicalSizes", PROBLEM + "typical"),
          entry("model.planning.limits.inputs.box", PROBLEM + "input_box"),
          entry("model.planning.limits.inputs.faces", PROBLEM + "faces"),
          entry("model.planning.limits.inputRates", PROBLEM + "rates"),
          entry("model.planning.limits.outputs.box", PROBLEM + "output_box"),
          entry("model.planning.limits.outputs.faces", PROBLEM + "faces"),
          entry("model.planning.maxPull", PROBLEM + "max_pull"),
          entry("model.planning.stiffness", PROBLEM + "stiffness"),
          entry("model.planning.maxWork", PROBLEM + "max_work"),
          entry("model.estimator", "model.estimation"),
          entry("model.estimator.prediction", "model.estimation"),
          entry("model.estimator.adaptation", "model.estimation"),
          entry("model.estimator.shaping", "model.estimation"),
          entry("model.estimator.shaping.far", "model.estimation.far_change"),
          entry("model.tests", "loader.tests"));

  /** The shapes and bounds, as law_field.h names them, that depend on the model's sizes. */
  private static final Map<String, String> SHAPES =
      Map.ofEntries(
          entry("model.planning.past", "ONE, MAX_PAST"),
          entry("model.planning.horizon", "ONE, MAX_HORIZON"),
          entry("model.planning.controlHorizon", "ONE, MAX_HORIZON"),
          entry("model.planning.gain", "GAIN, 0"),
          entry("model.planning.inverseHessian", "HESSIAN, 0"),
          entry("model.planning.typicalSizes", "TYPICAL, 0"),
          entry("model.planning.limits.inputs.faces", "FACES, 0"),
          entry("model.planning.limits.outputs.faces", "EMPTY, 0"),
          entry("model.planning.maxWork", "ONE, MAX_WORK"),
          entry("model.estimator.prediction.lags", "ONE, MAX_LAGS"),
          entry("model.estimator.prediction.coefficients", "COEFFICIENTS, 0"),
          entry("model.tests", "TESTS, 0"));

  /** The structures that the core names. The others are anonymous. */
  private static final Map<String, String> TYPES =
      Map.of(
          "settings", "deepc_settings",
          "settings.excitation", "deepc_excitation",
          "settings.frequency_droop", "deepc_droop",
          "settings.voltage_droop", "deepc_droop",
          "model", "deepc_model_law",
          "model.estimation", "deepc_estimation",
          "model.governor.recorded", "deepc_slew",
          "model.governor.weakest", "deepc_slew");

  private static final String PRELUDE =
      """
      #include "deepc_plan.h"

      enum {
        DEEPC_MAX_LAGS = DEEPC_MAX_PAST + 2,
        DEEPC_MAX_COEFFICIENTS = DEEPC_OUTPUTS * (DEEPC_MAX_LAGS * DEEPC_SIGNALS + DEEPC_INPUTS),
        DEEPC_MAX_CURVE_POINTS = %s,
        DEEPC_LONGEST_NAME = %s,
      };

      typedef struct {
        deepc_real voltage;
        int32_t periods;
      } deepc_curve_point;

      typedef struct {
        int32_t count;
        deepc_curve_point points[DEEPC_MAX_CURVE_POINTS];
      } deepc_curve;
      """
          .formatted(RideThroughRules.MOST_POINTS, LawFormat.LONGEST_NAME);

  private CLaw() {}

  static String header() {
    Map<String, String> typedefs = new LinkedHashMap<>();
    members("settings", "  ", typedefs);
    members("model", "  ", typedefs);
    return CSource.file(
        "deepc_settings.h",
        "A law as the core holds it: deepc_settings, and deepc_model_law for its model.",
        SOURCE,
        PRELUDE + String.join("", typedefs.values()));
  }

  static String table() {
    List<Fields.Entry> fields = LawFormat.fields();
    Set<Long> names = new HashSet<>();
    StringBuilder rows = new StringBuilder();
    for (Fields.Entry field : fields) {
      CRC32 crc = new CRC32();
      crc.update(field.name().getBytes(US_ASCII));
      require(
          names.add(crc.getValue()) && field.name().length() <= LawFormat.LONGEST_NAME,
          field,
          "needs another or a shorter name");
      String[] place = place(field).split("\\.", 2);
      rows.append("    /* %s */\n".formatted(field.name()))
          .append(
              "    {0x%08X, IN_%s(%s), %s, %s},\n"
                  .formatted(
                      crc.getValue(),
                      CSource.upper(place[0]),
                      place[1],
                      kind(field),
                      shape(field)));
    }
    String defaults =
        fields.stream()
            .skip(LawFormat.FIELDS_OF_VERSION_1)
            .map(
                field ->
                    "  %s = %s;\n"
                        .formatted(place(field).replaceFirst("\\.", "->"), standard(field)))
            .collect(Collectors.joining());
    return CSource.file(
        "law_table.h",
        "The fields of a law, in the order in which they are stored.",
        SOURCE,
        """
        #include "law_field.h"

        /* The first so many are in every law, but that one without a model ends before the model's. */
        enum { REQUIRED_FIELDS = %s };

        static const field FIELDS[] = {
        %s};

        /* The values of the fields that an older law lacks. */
        static void set_defaults(deepc_settings *settings, deepc_model_law *model) {
          (void)settings;
          (void)model;
        %s}
        """
            .formatted(LawFormat.FIELDS_OF_VERSION_1, rows, defaults));
  }

  /** Returns the members of the structure at a place, and adds the named types that they need. */
  private static String members(String place, String indent, Map<String, String> typedefs) {
    StringBuilder text = new StringBuilder();
    Set<String> done = new HashSet<>();
    for (Fields.Entry field : Fields.of(Law.class).all()) {
      if (!place(field).startsWith(place + ".")) {
        continue;
      }
      String[] rest = place(field).substring(place.length() + 1).split("\\.", 2);
      String inner = place + "." + rest[0];
      if (rest.length == 1) {
        text.append(CSource.member(indent, field.declared(), declaration(field, rest[0])));
      } else if (done.add(inner)) {
        text.append(indent + structure(inner, indent, typedefs) + " " + rest[0] + ";\n");
      }
    }
    if (TYPES.containsKey(place)) {
      typedefs.put(
          TYPES.get(place), "\ntypedef struct {\n" + text + "} " + TYPES.get(place) + ";\n");
    }
    return text.toString();
  }

  private static String structure(String place, String indent, Map<String, String> typedefs) {
    if (PROBLEM.equals(place + ".")) {
      return "deepc_problem";
    }
    if (TYPES.containsKey(place)) {
      members(place, "  ", typedefs);
      return TYPES.get(place);
    }
    return "struct {\n" + members(place, indent + "  ", typedefs) + indent + "}";
  }

  private static String place(Fields.Entry field) {
    if (field.name().equals("model")) {
      return "settings.has_model";
    }
    String start = field.name();
    while (!PLACES.containsKey(start) && start.contains(".")) {
      start = start.substring(0, start.lastIndexOf('.'));
    }
    return PLACES.getOrDefault(
            start, start.equals("model") ? start : "settings." + CSource.snake(start))
        + CSource.snake(field.name().substring(start.length()));
  }

  private static String declaration(Fields.Entry field, String member) {
    String type =
        switch (kind(field)) {
          case "FLAG" -> "bool";
          case "CHOICE", "WHOLE", "NATURAL" -> "int32_t";
          case "SEED" -> "uint64_t";
          case "INTERVAL" -> "deepc_interval";
          case "POINT" -> "deepc_curve";
          default -> "deepc_real";
        };
    String sizes =
        shape(field).startsWith("COEFFICIENTS")
            ? "[DEEPC_MAX_COEFFICIENTS]"
            : Arrays.stream(field.declared().size())
                .mapToObj(size -> "[" + size + "]")
                .collect(Collectors.joining());
    return type + " " + member + sizes;
  }

  /** The core checks a value's sign and finiteness. A key's range is checked where it is read. */
  private static String kind(Fields.Entry field) {
    if (field.type() instanceof Class<?> type && type.isEnum()) {
      return "CHOICE";
    }
    Field declared = field.declared();
    return switch (field.type().getTypeName().replaceAll(".*[.$]|>", "")) {
      case "boolean" -> "FLAG";
      case "int", "long", "Duration" -> wholeKind(field);
      case "Interval" -> "INTERVAL";
      case "CurvePoint" -> "POINT";
      case "HalfSpace" -> "FACE";
      case "double", "Double", "Numbers" ->
          declared.min() > 0
              ? (declared.max() == Field.UNLIMITED ? "LIMIT" : "POSITIVE")
              : (declared.min() == 0 ? "SIZE" : "FINITE");
      default -> throw new IllegalStateException("the core cannot hold " + field);
    };
  }

  private static String wholeKind(Fields.Entry field) {
    double min = field.declared().min();
    require(min >= 0 || field.type() == long.class, field, "needs a min of 0 or more");
    return min < 0 ? "SEED" : min == 0 ? "WHOLE" : "NATURAL";
  }

  private static String shape(Fields.Entry field) {
    int[] size = field.declared().size();
    if (field.type() instanceof Class<?> type && type.isEnum()) {
      return "ONE, " + type.getEnumConstants().length;
    }
    String plain =
        size.length > 0
            ? "FIXED, " + Arrays.stream(size).reduce(1, (a, b) -> a * b)
            : kind(field).equals("POINT") ? "CURVE, 0" : "ONE, 0";
    return SHAPES.getOrDefault(field.name(), plain);
  }

  private static String standard(Fields.Entry field) {
    require(
        field.type() instanceof Class<?> type
            && (type.isPrimitive() || type.isEnum())
            && field.standard().isPresent(),
        field,
        "is not in older laws, so it must be a number, a boolean or an enum, with a standard");
    Object value = field.standard().orElseThrow();
    if (value instanceof Enum<?> choice) {
      return CEnums.constant(choice);
    }
    return (value instanceof Double ? "(deepc_real)" : "") + value;
  }

  private static void require(boolean condition, Fields.Entry field, String otherwise) {
    if (!condition) {
      throw new IllegalStateException(field.name() + " " + otherwise);
    }
  }
}
