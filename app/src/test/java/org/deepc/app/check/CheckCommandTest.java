package org.deepc.app.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.app.harness.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final Path NOISY = Path.of("src/test/resources/solve/noisy.csv");
  private static final Path LINEAR = Path.of("src/test/resources/solve/linear.csv");

  @TempDir Path folder;

  @Test
  void findsTheOrderOfAnExactPlantAndPredictsIt() throws IOException {
    JsonNode result = check(LINEAR, "1,2", "3,4,5,6");

    assertThat(result.get("order").asInt()).isEqualTo(5);
    assertThat(result.get("suggestedTIni").asInt()).isEqualTo(4);
    assertThat(result.get("fitStepN").asDouble()).isGreaterThan(99.99);
    assertThat(result.get("singularValues").get(2 * 18 + 4).asDouble()).isGreaterThan(1e-3);
    assertThat(result.get("singularValues").get(2 * 18 + 5).asDouble()).isLessThan(1e-9);
    assertThat(result.get("period").isNull()).isTrue();
    assertThat(result.get("grade").asText()).isEqualTo("good");
  }

  // The figures are those of the same rule written in numpy, window by window.
  @Test
  void agreesWithAnIndependentImplementationWhateverTheUnits() throws IOException {
    List<String> lines = Files.readAllLines(NOISY);
    Path rescaled =
        table(
            "dOmega,IdRef,IqRef,Vq,P,Q",
            500,
            row -> {
              double[] v =
                  Arrays.stream(lines.get(row + 1).split(","))
                      .mapToDouble(Double::parseDouble)
                      .toArray();
              return new double[] {
                50 + v[0] / 100, v[1] * 1e-6, v[2], v[3] - 230, v[4] * 1e9, v[5]
              };
            });

    for (Path file : List.of(NOISY, rescaled)) {
      JsonNode result = check(file, "dOmega,IdRef,IqRef", "Vq,P,Q");
      assertThat(result.get("rows").asInt()).isEqualTo(500);
      assertThat(result.get("persistentlyExciting").asBoolean()).isTrue();
      assertThat(result.get("fitStep1").asDouble()).isCloseTo(43.6, within(0.06));
      assertThat(result.get("fitStepN").asDouble()).isCloseTo(35.8, within(0.06));
      assertThat(result.get("grade").asText()).isEqualTo("usable");
    }
  }

  @Test
  void namesTheInputsThatTellNothingAndTheOutputThatIsNoise() throws IOException {
    Random random = new Random(1);
    Path file =
        table(
            "rich,still,twin,sine,y,noise",
            400,
            row -> {
              double rich = random.nextGaussian();
              return new double[] {
                rich, 7, 3 - 2 * rich, Math.sin(row), rich, random.nextGaussian()
              };
            });

    JsonNode still = check(file, "rich,still", "y");
    assertThat(still.get("persistentlyExciting").asBoolean()).isFalse();
    assertThat(still.get("constant").toString()).isEqualTo("[\"still\"]");
    assertThat(still.get("verdict").asText()).contains("not good enough", "still");
    assertThat(check(file, "rich,sine,twin", "y").get("collinear").toString())
        .isEqualTo("[[\"rich\",\"twin\"]]");
    assertThat(check(file, "rich,sine", "y").get("excitationProblem").asText()).contains("sine");
    assertThat(check(file, "rich", "y,noise").get("verdict").asText())
        .contains("noise cannot be predicted");
    assertThat(check(file, "rich", "y,still").get("verdict").asText())
        .contains("still does not move");
  }

  @Test
  void noWindowSpansAGap() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(LINEAR));
    lines.subList(150, 153).clear();
    lines.set(150, "Bad,0,0,0,0,0");
    JsonNode result =
        check(Files.write(folder.resolve("gap.csv"), lines), "1,2", "3,4,5,6", "--t-ini=3");

    assertThat(result.get("segments").asInt()).isEqualTo(2);
    assertThat(result.get("fitStepN").asDouble()).isGreaterThan(99.99);
    assertThat(result.get("warnings").get(0).asText()).isEqualTo("line 151: u1 is 'Bad'");
  }

  @Test
  void pointsToAWildValue() throws IOException {
    Path spike = table("u,y", 100, row -> new double[] {row % 7, row == 30 ? 5000 : row % 3});
    assertThat(check(spike, "u", "y").get("warnings").toString()).contains("y is 5000 in row 31");

    Path absurd = table("u,y", 100, row -> new double[] {row % 7, row == 80 ? 1e30 : row % 3});
    Invocation.of("check", absurd, "--inputs=u", "--outputs=y").fails(2, "--missing");
  }

  @Test
  void warnsOfFeedback() throws IOException {
    Random random = new Random(2);
    double[] y = {0};
    Path file =
        table(
            "u,y",
            600,
            row -> {
              double u = -0.8 * y[0] + 0.3 * random.nextGaussian();
              y[0] = 0.9 * y[0] + u + random.nextGaussian();
              return new double[] {u, y[0]};
            });

    assertThat(check(file, "u", "y").get("warnings").toString()).contains("under feedback");
    assertThat(check(LINEAR, "1,2", "3,4,5,6").get("warnings")).isEmpty();
  }

  @Test
  void aGoodFitIsNoGoodGrade() throws IOException {
    Random random = new Random(4);
    Path file =
        table(
            "sine,rich,wave",
            200,
            row ->
                new double[] {
                  Math.rint(2000 * Math.sin(0.37 * row)) / 1000,
                  random.nextGaussian(),
                  Math.rint(1000 * Math.sin(0.37 * row - 1)) / 1000
                });

    JsonNode sine = check(file, "sine", "wave");
    assertThat(sine.get("persistentlyExciting").asBoolean()).isFalse();
    assertThat(sine.get("verdict").asText()).contains("sine is too regular");
    JsonNode unrelated = check(file, "rich", "wave");
    assertThat(unrelated.get("verdict").asText()).contains("the inputs do not move wave");
    for (JsonNode result : List.of(sine, unrelated)) {
      assertThat(result.get("fitStepN").asDouble()).isGreaterThan(99);
      assertThat(result.get("grade").asText()).isEqualTo("poor");
    }
  }

  @Test
  void theRemedyForDeadTimeWorksAndAStuckStretchHasItsLine() throws IOException {
    double[] u = new Random(5).doubles(310, -1, 1).toArray();
    Path late = table("u [A],y", 300, row -> new double[] {u[row + 10], u[row + 1] + u[row] / 2});

    assertThat(check(late, "u", "y").get("verdict").asText())
        .contains("delay of 9 rows", "--t-ini to 13");
    JsonNode mended = check(late, "u", "y", "--t-ini=13");
    assertThat(mended.get("grade").asText()).isEqualTo("good");
    assertThat(mended.get("inputUnits").toString()).isEqualTo("[\"A\"]");
    Path stuck =
        table(
            "u,y", 300, row -> new double[] {u[row + 1], row / 60 == 1 ? 0 : u[row] + u[row + 1]});
    assertThat(check(stuck, "u", "y").get("warnings").toString())
        .contains("y is stuck at 0 from row 61 (line 62)");
  }

  @Test
  void saysHowManyRowsItNeeds() throws IOException {
    List<String> lines = Files.readAllLines(NOISY);
    JsonNode few =
        check(Files.write(folder.resolve("few.csv"), lines.subList(0, 178)), "1,2,3", "4,5,6");
    JsonNode enough =
        check(Files.write(folder.resolve("more.csv"), lines.subList(0, 179)), "1,2,3", "4,5,6");

    assertThat(few.get("fitStep1").isNull()).isTrue();
    assertThat(few.get("verdict").asText()).contains("at least 178");
    assertThat(enough.get("fitStep1").isNumber()).isTrue();
  }

  @Test
  void theReportKeepsNamesAsText() throws IOException {
    Random random = new Random(3);
    Path file = table("<script>u,y", 200, row -> new double[] {random.nextDouble(), Math.sin(row)});
    Path report = folder.resolve("new/report.html");

    assertThat(Invocation.of("check", file, "--inputs=1", "--outputs=2", "--report", report).done())
        .contains("Rows             200", "This recording is");
    assertThat(Files.readString(report))
        .contains("&lt;script&gt;u", "Singular values", "12 steps ahead")
        .doesNotContain("<script", "NaN");
  }

  @Test
  void anOutputThatCopiesAnInputIsNotGood() throws IOException {
    Random random = new Random(1);
    Path file =
        table(
            "u,y",
            400,
            row -> {
              double input = random.nextGaussian();
              return new double[] {input, Math.rint(2500 * input) / 1000 + 7};
            });

    JsonNode result = check(file, "u", "y");
    assertThat(result.get("grade").asText()).isEqualTo("usable");
    assertThat(result.get("verdict").asText()).contains("y is a scaled copy of input u");
  }

  @Test
  void refusesWrongCalls() {
    Invocation.of("check", NOISY, "--inputs=x", "--outputs=P").fails(2, "its columns are 'dOmega'");
    Invocation.of("check", NOISY, "--inputs=1", "--outputs=dOmega").fails(2, "asked for twice");
    Invocation.of("check", NOISY, "--inputs=1", "--outputs=4", "--horizon=9999")
        .fails(2, "limit of 1500");
    Invocation.of("check", NOISY, "--inputs=1", "--outputs=4", "--period=0ms")
        .fails(2, "above zero");
    Invocation.of("check", NOISY, "--inputs=1", "--outputs=4", "--report", NOISY)
        .fails(2, "overwrite");
    Invocation.of("check", folder.resolve("none.csv"), "--inputs=1", "--outputs=2")
        .fails(2, "no such file");
  }

  private static JsonNode check(Path file, String inputs, String outputs, String... more)
      throws IOException {
    Stream<Object> call = Stream.of(file, "--inputs", inputs, "--outputs", outputs, "--json");
    return new ObjectMapper()
        .readTree(Invocation.of("check", Stream.concat(call, Stream.of(more)).toArray()).done());
  }

  private Path table(String header, int rows, IntFunction<double[]> row) throws IOException {
    Stream<String> lines =
        IntStream.range(0, rows)
            .mapToObj(row)
            .map(values -> Arrays.toString(values).replaceAll("[\\[\\]]", ""));
    return Files.write(
        folder.resolve("table.csv"), Stream.concat(Stream.of(header), lines).toList());
  }
}
