package org.deepc.app.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.deepc.app.harness.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected answers come from an independent numpy implementation that solves over all of g. */
class SolveCommandTest {
  private static final Path CASES = Path.of("src/test/resources/solve").toAbsolutePath();
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private static JsonNode answer(Invocation solved) throws IOException {
    return JSON.readTree(solved.done());
  }

  /** Solves a reference case with some members replaced; they are written with ' for ". */
  private Invocation solve(String name, String members, String... leftOut) throws IOException {
    ObjectNode problem = (ObjectNode) JSON.readTree(CASES.resolve(name + ".problem.json").toFile());
    problem.put("data", CASES.resolve(problem.get("data").asText()).toString());
    problem.setAll((ObjectNode) JSON.readTree("{" + members.replace('\'', '"') + "}"));
    problem.remove(List.of(leftOut));
    return Invocation.of(
        "solve", Files.writeString(folder.resolve("problem.json"), problem.toString()));
  }

  private static double[] numbers(JsonNode steps) {
    return steps
        .valueStream()
        .flatMap(JsonNode::valueStream)
        .mapToDouble(JsonNode::doubleValue)
        .toArray();
  }

  private static void assertMatches(JsonNode answer, String name) throws IOException {
    JsonNode expected = JSON.readTree(CASES.resolve(name + ".expected.json").toFile());
    for (String key : List.of("u", "y")) {
      assertThat(numbers(answer.get(key)))
          .containsExactly(numbers(expected.get(key)), within(1e-9));
    }
    for (String key : List.of("cost", "beta", "betaPrime")) {
      assertThat(answer.get(key).doubleValue())
          .isCloseTo(expected.get(key).doubleValue(), withinPercentage(1e-6));
    }
    assertThat(answer.get("activeConstraints")).isEqualTo(expected.get("activeConstraints"));
    assertThat(answer.get("softened").booleanValue()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper",
        "paper-noisy",
        "lambda-small",
        "lambda-large",
        "rank-deficient",
        "limits-inactive",
        "input-limits",
        "output-limits",
        "both-limits",
        "current-polytope",
        "rank-deficient-limits"
      })
  void matchesTheReference(String name) throws IOException {
    assertMatches(answer(Invocation.of("solve", CASES.resolve(name + ".problem.json"))), name);
  }

  @Test
  void defaultsAreThePapers() throws IOException {
    Invocation run =
        solve("paper", "'uMax':null", "tIni", "horizon", "r", "q", "lambdaG", "lambdaY");

    assertMatches(answer(run), "paper");
  }

  @Test
  void outputPolytopeCanStateABox() throws IOException {
    String faces = "'yMin':null,'yMax':null,'yPolytope':{'a':[[0,2,0],[0,0,-1]],'b':[0.52,-0.02]}";

    assertMatches(answer(solve("output-limits", faces)), "output-limits");
  }

  @Test
  void filesThatOverlapByAWindowLessOneRowGiveTheSameMosaic() throws IOException {
    List<String> lines = Files.readAllLines(CASES.resolve("clean.csv"));
    Files.write(folder.resolve("a.csv"), lines.subList(0, 201));
    Files.write(
        folder.resolve("b.csv"),
        Stream.concat(lines.stream().limit(1), lines.stream().skip(201 - 17)).toList());

    assertMatches(answer(solve("paper", "'data':['a.csv','b.csv']")), "paper");
  }

  @Test
  void rateLimitCountsFromTheLastInput() throws IOException {
    JsonNode u = answer(solve("paper", "'uRate':[null,0.01,null]")).get("u");

    assertThat(u.get(0).get(1).doubleValue()).isCloseTo(0.181381487625 + 0.01, within(1e-9));
  }

  @Test
  void warnsOfAPlanThatThePlantWouldNotFollow() throws IOException {
    saveLag("a.csv", "u [W],y [W]", 0.001);
    Invocation weak = solveLag("'a.csv'", 10);
    Invocation mended = solveLag("'a.csv'", 1e5);

    assertThat(weak.err()).contains("do not follow from the inputs", "lambdaG", "100000 would do");
    assertThat(numbers(answer(weak).get("y"))[0])
        .isGreaterThan(10 * 0.2 * numbers(answer(weak).get("u"))[0]);
    assertThat(mended.err()).isEmpty();
    assertThat(numbers(answer(mended).get("y"))[0])
        .isCloseTo(0.2 * numbers(answer(mended).get("u"))[0], within(5.0));
    assertThat(solve("paper", "").err() + solve("paper-noisy", "").err()).isEmpty();
  }

  @Test
  void refusesRecordingsWhosePeriodsOrUnitsDiffer() throws IOException {
    saveLag("a.csv", "u [W],y [W]", 0.001);
    saveLag("slow.csv", "u [W],y [W]", 0.01);
    saveLag("kilo.csv", "u [W],y [kW]", 0.001);
    saveLag("same.csv", "u (watts),y", 0.001);

    solveLag("['a.csv','slow.csv']", 1e5)
        .fails(2, "0.001 s (1 ms), and that of slow.csv is 0.01 s");
    solveLag("['a.csv','kilo.csv']", 1e5).fails(2, "y is in 'W' in a.csv, and in 'kW' in kilo.csv");
    solveLag("['a.csv',['same.csv']]", 1e5).done();
  }

  // y' = 0.8 y + 0.2 u, in hundreds of watts, measured with half a watt of noise.
  private void saveLag(String name, String header, double period) throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("t," + header));
    double y = 0;
    for (int k = 0; k < 150; k++) {
      double u = 500 * random.nextGaussian();
      y = 0.8 * y + 0.2 * u;
      lines.add(k * period + "," + u + "," + (y + 0.5 * random.nextGaussian()));
    }
    Files.write(folder.resolve(name), lines);
  }

  private Invocation solveLag(String data, double lambdaG) throws IOException {
    return solve(
        "paper",
        "'data':%s,'lambdaG':%s,'inputs':['u'],'outputs':['y'],'tIni':2,'horizon':4,"
                .formatted(data, lambdaG)
            + "'uIni':[[0],[0]],'yIni':[[0],[0]],'reference':[150]",
        "r",
        "q");
  }

  @Test
  void saysWhenOutputLimitsGiveWay() throws IOException {
    Invocation run = solve("rank-deficient-limits", "'yMin':[5,5,5,5],'yMax':[6,6,6,6]");

    assertThat(answer(run).get("softened").booleanValue()).isTrue();
    assertThat(Arrays.stream(numbers(answer(run).get("u")))).allMatch(u -> Math.abs(u) <= 0.1);
    assertThat(run.err()).contains("output limits cannot be met");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'lambdaG':0 | 2 | "lambdaG" must be above 0
          'lambdaY':null | 2 | "lambdaY" is null
          'lamdaG':1 | 2 | "lamdaG" is no known key
          'q':[1,-1,1] | 2 | "q[1]" must not be negative
          'r':[1,null,1] | 2 | "r[1]" must be a number, not null
          'reference':[0,1] | 2 | "reference" has 2 entries; it needs 3, one for each output
          'tIni':5 | 2 | "uIni" has 6 entries; it needs 5
          'horizon':1000 | 2 | above the limit of 1500
          'outputs':['Vq','P','IdRef'] | 2 | "outputs[2]" names a column for the second time
          'outputs':['Vq','P','Missing'] | 2 | Missing
          'data':'nowhere.csv' | 2 | nowhere.csv
          'uMin':[0,1,0],'uMax':[1,0,1] | 2 | "uMin[1]" is 1.0, above the 0.0 of uMax
          'uRate':[1,0,1] | 2 | "uRate" must be above 0
          'uPolytope':{'a':[[0,1,0],[0,-1,0]],'b':[0,-1]} | 2 | input limits contradict each other
          'matrix':'toeplitz' | 2 | one of hankel, page, trajectory
          'matrix':'page' | 1 | 500 rows, where at least 972 are needed
          'plantOrder':200 | 1 | too little data
          'reference':[0,1e300,0] | 1 | no accurate plan
          """)
  void refusesInOneLineThatNamesTheCause(String members, int status, String cause)
      throws IOException {
    Invocation run = solve("paper", members);

    assertThat(run.err()).contains(cause).hasLineCount(1);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
  }
}
