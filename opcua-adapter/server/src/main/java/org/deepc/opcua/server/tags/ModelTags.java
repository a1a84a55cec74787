package org.deepc.opcua.server.tags;

import static org.deepc.opcua.server.tags.EngineeringUnit.HERTZ;
import static org.deepc.opcua.server.tags.EngineeringUnit.PERCENT;
import static org.deepc.opcua.server.tags.EngineeringUnit.PER_UNIT;
import static org.deepc.opcua.server.tags.EngineeringUnit.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.deepc.api.control.ModelReport;
import org.deepc.api.control.Stability;
import org.deepc.api.plant.Converter;
import org.deepc.opcua.security.accounts.Role;

/** The recordings, and the model built from them. */
final class ModelTags {
  private ModelTags() {}

  static List<Tag<UnitView>> data() {
    return List.of(
        Tag.<UnitView>number(
                "Data.Progress",
                "The latest recording's progress",
                v -> v.status().data().progress())
            .in(PERCENT, 0, 100),
        Tag.integer(
            "Data.Samples", "The latest recording's rows", v -> v.status().data().samples()),
        Tag.text("Data.Name", "The latest saved recording", v -> v.status().data().name()),
        Tag.text(
            "Data.Message",
            "The latest recording's result, or a storage error",
            v -> v.status().data().message()),
        Tag.text(
            "Data.Available",
            "Stored recordings, oldest first, comma-separated",
            v -> join(v.status().data().available())),
        Tag.<UnitView>text(
                "Data.Selected",
                "The next build's recordings, comma-separated",
                v -> join(v.status().data().selected()))
            .writable(
                Role.OPERATOR, (v, request) -> v.unit().selectRecordings(split(request.text()))));
  }

  static List<Tag<UnitView>> model() {
    List<Tag<UnitView>> tags = new ArrayList<>(build());
    tags.add(fit("Model.Fit", "The fit on held-out data", ModelReport::fit));
    for (int i = 0; i < Converter.OUTPUTS; i++) {
      int output = i;
      String name = Converter.OUTPUT_NAMES.get(output);
      tags.add(fit("Model.Fit" + name, "The fit of " + name, r -> element(r.fits(), output)));
    }
    tags.addAll(margins());
    tags.addAll(robustness());
    for (int i = 0; i < Converter.INPUTS; i++) {
      tags.add(move(i));
    }
    return tags;
  }

  private static List<Tag<UnitView>> build() {
    return List.of(
        Tag.text(
            "Model.State",
            "The latest build: None, Building, Ready or Rejected",
            v -> v.status().model().state().label()),
        Tag.integer(
            "Model.Version",
            "The active model's number; 0 for none",
            v -> v.status().model().version()),
        Tag.text("Model.Message", "The latest build's result", v -> v.status().model().message()),
        Tag.text(
            "Model.Recordings",
            "The active model's recordings",
            v -> join(v.status().model().recordings())),
        Tag.<UnitView>text(
                "Model.Controller",
                "The next build's control method",
                v -> v.status().model().controller())
            .writable(
                Role.OPERATOR, (v, request) -> v.unit().selectController(request.text().strip())),
        Tag.text(
            "Model.Controllers",
            "The control methods deployed",
            v -> join(v.status().model().controllers())));
  }

  private static List<Tag<UnitView>> margins() {
    return List.of(
        margin(
            "GainMargin",
            "The factor by which the plant's response may grow",
            Stability::gainMargin),
        margin("DelayMargin", "The extra delay that the loop bears", Stability::delayMargin)
            .in(SECOND, 0, 1),
        margin("Damping", "The damping ratio of the loop's least damped mode", Stability::damping),
        margin("ModeFrequency", "The frequency of the least damped mode", Stability::modeFrequency)
            .in(HERTZ, 0, 1000),
        margin(
            "ShortCircuitRatio",
            "The grid's strength, as the recording shows it",
            Stability::shortCircuitRatio));
  }

  private static Tag<UnitView> margin(
      String name, String description, ToDoubleFunction<Stability> figure) {
    return Tag.number(
        "Model." + name,
        description,
        v -> v.status().model().report().stability().map(figure::applyAsDouble).orElse(Double.NaN));
  }

  private static List<Tag<UnitView>> robustness() {
    return List.of(
        Tag.number(
            "Model.Beta",
            "The robustness radius for the data",
            v -> v.status().model().report().beta()),
        Tag.number(
            "Model.BetaPrime",
            "The robustness radius for data and measurements",
            v -> v.status().model().report().betaPrime()),
        Tag.<UnitView>number(
                "Model.PredictionError",
                "The recent one-step error",
                v -> v.status().model().predictionError())
            .in(PER_UNIT, 0, 1));
  }

  private static Tag<UnitView> fit(
      String path, String description, ToDoubleFunction<ModelReport> figure) {
    return Tag.<UnitView>number(
            path, description, v -> figure.applyAsDouble(v.status().model().report()))
        .in(PERCENT, 0, 100);
  }

  private static Tag<UnitView> move(int input) {
    String name = Converter.INPUT_NAMES.get(input);
    double span = CycleTags.inputSpan(input);
    return Tag.<UnitView>number(
            "Model.Move." + name,
            "The " + name + " last planned, applied or not",
            v -> element(v.status().model().move(), input))
        .in(PER_UNIT, -span, span);
  }

  private static double element(List<Double> values, int index) {
    return index < values.size() ? values.get(index) : Double.NaN;
  }

  private static String join(List<String> names) {
    return String.join(", ", names);
  }

  private static List<String> split(String names) {
    return Stream.of(names.split(",", -1)).map(String::strip).filter(n -> !n.isEmpty()).toList();
  }
}
