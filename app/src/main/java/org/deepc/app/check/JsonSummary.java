package org.deepc.app.check;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Signal;
import org.deepc.engine.data.Shape;
import org.deepc.engine.quality.Prediction;
import org.deepc.engine.quality.Spectrum;
import org.deepc.engine.quality.Suggestion;
import org.deepc.offline.check.Assessment;
import org.deepc.offline.check.Verdict;
import org.deepc.offline.read.Table;
import org.jspecify.annotations.Nullable;

/** An assessment for scripts. Every key is always there, and is null where nothing is known. */
final class JsonSummary {
  private static final MathContext DIGITS = new MathContext(8);

  private JsonSummary() {}

  static String of(Assessment assessment) throws JsonProcessingException {
    Table table = assessment.table();
    Shape shape = assessment.shape();
    Optional<Prediction> prediction = assessment.prediction();
    Optional<Spectrum> spectrum = prediction.map(Prediction::spectrum);
    Optional<Suggestion> suggestion = prediction.map(Prediction::suggestion);
    List<String> names = table.signals().stream().map(Signal::name).toList();
    List<String> units = table.signals().stream().map(Signal::unit).toList();
    Verdict verdict = Verdict.on(assessment);

    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("rows", table.rows());
    json.put("segments", table.segments().size());
    json.put("period", table.period().isPresent() ? table.period().getAsDouble() : null);
    json.put("inputs", names.subList(0, shape.inputs()));
    json.put("outputs", names.subList(shape.inputs(), names.size()));
    json.put("inputUnits", units.subList(0, shape.inputs()));
    json.put("outputUnits", units.subList(shape.inputs(), units.size()));
    json.put("readAs", table.notes());
    json.put("tIni", shape.past());
    json.put("horizon", shape.horizon());
    json.put("persistentlyExciting", assessment.excitationProblem().isEmpty());
    json.put("excitationProblem", assessment.excitationProblem().orElse(null));
    json.put("constant", assessment.flaws().constant());
    json.put("collinear", assessment.flaws().collinear());
    json.put("fitStep1", prediction.map(known -> number(known.meanFit(1))).orElse(null));
    json.put(
        "fitStepN", prediction.map(known -> number(known.meanFit(shape.horizon()))).orElse(null));
    json.put("fits", prediction.map(known -> fits(known, shape)).orElse(null));
    json.put("singularValues", spectrum.map(known -> numbers(known.data().stream())).orElse(null));
    json.put(
        "stateSingularValues", spectrum.map(known -> numbers(known.state().stream())).orElse(null));
    json.put("order", spectrum.map(Spectrum::order).orElse(null));
    json.put("suggestedTIni", suggestion.map(Suggestion::past).orElse(null));
    json.put("suggestedLambdaG", suggestion.map(Suggestion::lambdaG).orElse(null));
    json.put("suggestedLambdaGScaled", suggestion.map(Suggestion::scaledLambdaG).orElse(null));
    json.put("suggestedKeys", assessment.suggestedKeys());
    json.put("warnings", assessment.warnings());
    json.put("grade", verdict.grade().word());
    json.put("verdict", verdict.text());
    return JsonMapper.builder()
        .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
        .build()
        .writerWithDefaultPrettyPrinter()
        .writeValueAsString(json);
  }

  private static List<List<@Nullable Double>> fits(Prediction prediction, Shape shape) {
    return IntStream.range(0, shape.outputs())
        .mapToObj(
            output ->
                numbers(
                    IntStream.rangeClosed(1, shape.horizon())
                        .mapToObj(step -> prediction.fit(output, step))))
        .toList();
  }

  private static List<@Nullable Double> numbers(Stream<Double> values) {
    return values.map(JsonSummary::number).toList();
  }

  private static @Nullable Double number(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : null;
  }
}
