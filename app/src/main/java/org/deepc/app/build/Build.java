package org.deepc.app.build;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deepc.api.config.Durations;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelReport;
import org.deepc.app.transfer.RecordingOptions.Scaled;
import org.deepc.offline.law.BuiltLaw;
import org.deepc.offline.read.Table;
import org.jspecify.annotations.Nullable;

/**
 * What came of a build.
 *
 * @param table the file as it was read
 * @param scaled the same, per unit
 * @param built the law, unless the model was rejected
 * @param message what a unit would show as {@code Model.Message}
 */
record Build(Table table, Scaled scaled, Optional<BuiltLaw> built, String message) {
  static Build of(Table table, Scaled scaled, Map<String, String> keys) {
    try {
      BuiltLaw built = BuiltLaw.of(keys, scaled.recording());
      return new Build(table, scaled, Optional.of(built), built.report().message());
    } catch (ModelRejectedException e) {
      return new Build(table, scaled, Optional.empty(), String.valueOf(e.getMessage()));
    }
  }

  Optional<ModelReport> report() {
    return built.map(BuiltLaw::report);
  }

  /** Returns what the terminal shows; a rejection is left to the error. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("Read " + table.summary());
    lines.addAll(scaled.formulas());
    if (built.isPresent()) {
      lines.add("The model is accepted: " + message);
    }
    return lines;
  }

  /** Returns the result for scripts. Every key is always there, and null where nothing is known. */
  String json() throws JsonProcessingException {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("accepted", built.isPresent());
    json.put("message", message);
    json.put("rows", scaled.recording().rows());
    json.put("period", Durations.seconds(scaled.recording().period()));
    json.put("fits", report().map(ModelReport::fits).orElse(null));
    json.put("chosen", report().map(report -> report.chosen().values()).orElse(null));
    json.put("warnings", table.warnings());
    return JsonMapper.builder()
        .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
        .build()
        .writerWithDefaultPrettyPrinter()
        .writeValueAsString(json);
  }
}
