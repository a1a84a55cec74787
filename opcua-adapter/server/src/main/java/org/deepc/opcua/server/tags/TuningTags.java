package org.deepc.opcua.server.tags;

import java.util.List;
import java.util.stream.Collectors;
import org.deepc.api.operator.Outcome;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.server.ua.Refusal;
import org.eclipse.milo.opcua.stack.core.StatusCodes;

/** The controller's parameters. The unit checks each value and rebuilds in the background. */
final class TuningTags {
  private static final String LAMBDA_G = "lambdaG";
  private static final String AUTO = "auto";

  private TuningTags() {}

  static List<Tag<UnitView>> all() {
    return List.of(
        text("formulation", "Either paper or offset-free"),
        number(LAMBDA_G, "The regulariser's weight; writing ends LambdaGAuto"),
        Tag.<UnitView>flag(
                "Tuning.LambdaGAuto",
                "Whether builds choose LambdaG",
                v -> value(v, LAMBDA_G).equalsIgnoreCase(AUTO))
            .writable(Role.ENGINEER, TuningTags::setAuto),
        number("lambdaY", "The past outputs' slack weight"),
        integer("tIni", "Past periods in the initial condition"),
        integer("horizon", "The periods planned ahead"),
        integer("controlHorizon", "Moves applied per plan"),
        number("r", "The input weight"),
        number("q", "The tracking weight"),
        text("regulariser", "The regulariser: quadratic or projection"),
        text("matrix", "The data matrix: hankel, page or trajectory"),
        Tag.<UnitView>number(pathOf("minFit"), "The lowest fit accepted", v -> figure(v, "minFit"))
            .in(EngineeringUnit.PERCENT, 0, 100)
            .writable(Role.ENGINEER, tune("minFit")),
        number("offsetGain", "The offset estimator's gain, 0 to 1"),
        Tag.text("Tuning.Parameters", "All parameters; write one as key=value", TuningTags::list)
            .writable(Role.ENGINEER, TuningTags::assign));
  }

  private static Tag<UnitView> text(String key, String description) {
    return Tag.<UnitView>text(pathOf(key), description, v -> value(v, key))
        .writable(Role.ENGINEER, tune(key));
  }

  private static Tag<UnitView> number(String key, String description) {
    return Tag.<UnitView>number(pathOf(key), description, v -> figure(v, key))
        .writable(Role.ENGINEER, tune(key));
  }

  private static Tag<UnitView> integer(String key, String description) {
    return Tag.<UnitView>integer(pathOf(key), description, v -> (int) figure(v, key))
        .writable(Role.ENGINEER, tune(key));
  }

  private static String pathOf(String key) {
    return "Tuning." + Character.toUpperCase(key.charAt(0)) + key.substring(1);
  }

  private static Handler<UnitView> tune(String key) {
    return (view, request) -> view.unit().tune(key, request.text().strip());
  }

  private static String value(UnitView view, String key) {
    return view.status().model().tuning().values().getOrDefault(key, "");
  }

  /** Returns the number set, or else the one that the build chose, or else NaN. */
  private static double figure(UnitView view, String key) {
    String text = value(view, key);
    if (text.equalsIgnoreCase(AUTO)) {
      text = view.status().model().report().chosen().values().getOrDefault(key, "");
    }
    try {
      return text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static Outcome setAuto(UnitView view, Request request) throws Refusal {
    if (request.value(0, Boolean.class)) {
      return view.unit().tune(LAMBDA_G, AUTO);
    }
    double present = figure(view, LAMBDA_G);
    if (Double.isNaN(present)) {
      throw new Refusal(
          StatusCodes.Bad_InvalidState,
          "no build has chosen a value to keep; write a number to Tuning.LambdaG instead");
    }
    return view.unit().tune(LAMBDA_G, Double.toString(present));
  }

  private static String list(UnitView view) {
    return view.status().model().tuning().values().entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining("; "));
  }

  private static Outcome assign(UnitView view, Request request) throws Refusal {
    String[] parts = request.text().split("=", -1);
    if (parts.length != 2 || parts[0].isBlank()) {
      throw new Refusal(
          StatusCodes.Bad_OutOfRange, "write one parameter as key=value, such as lambdaG=10");
    }
    return view.unit().tune(parts[0].strip(), parts[1].strip());
  }
}
