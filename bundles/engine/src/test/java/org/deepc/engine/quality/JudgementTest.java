package org.deepc.engine.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;
import org.deepc.engine.data.Shape;
import org.deepc.engine.quality.Finding.Cause;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** Each kind of recording is made anew for three seeds, on a lag with a random pole. */
class JudgementTest {
  private static final int ROWS = 300;

  private Random random;
  private double pole;

  @BeforeEach
  void seed(RepetitionInfo repetition) {
    random = new Random(repetition.getCurrentRepetition());
    pole = random.nextDouble(0.5, 0.9);
  }

  @RepeatedTest(3)
  void findsNothingInUsefulData() {
    double[] white = noise(1);
    double[] dithered = sum(sine(0.3), noise(0.05));
    double[] steps = held(noise(1), 12);
    double[] limited = map(white, u -> Math.max(-1, Math.min(1, u)));
    for (double[] u :
        List.of(
            white, dithered, steps, limited, map(held(noise(1), 3), Math::signum), lag(white, 0))) {
      assertThat(judge(1, u, measured(u, 1))).isEmpty();
      assertThat(judge(1, u, rounded(lag(u, 0)))).isEmpty();
    }
    assertThat(judge(1, white, measured(white, 5))).isEmpty();
    assertThat(judge(1, loop(0.1, 0.3, false))).isEmpty();
    assertThat(judge(1, loop(0.1, 0.3, true))).isEmpty();
  }

  @RepeatedTest(3)
  void roundingAndNoiseAreNoExcitation() {
    double[] sines = sum(sine(random.nextDouble(0.1, 0.5)), sine(1.3));

    assertFirst(
        Cause.TOO_REGULAR,
        "u1 is too regular: above its rounding",
        judge(1, rounded(sines), rounded(lag(sines, 0))));
    assertFirst(
        Cause.TOO_REGULAR, "of order 4", judge(1, sum(sines, noise(0.02)), measured(sines, 0)));
  }

  @RepeatedTest(3)
  void knowsFeedbackWithoutATestSignal() {
    for (double integral : List.of(0.0, 0.1)) {
      assertFirst(Cause.FEEDBACK, "earlier outputs", judge(1, loop(integral, 0, false)));
      assertFirst(Cause.FEEDBACK, "y1 in the same row", judge(1, loop(integral, 0, true)));
    }
  }

  @RepeatedTest(3)
  void namesTheColumnThatHasNoPartInThePlant() {
    double[] u = noise(1);
    double[] y = measured(u, 0);

    assertFirst(Cause.NO_EFFECT, "do not move y1", judge(1, u, sum(sine(0.05), noise(0.003))));
    assertFirst(Cause.NO_EFFECT, "do not move y2", judge(1, u, y, measured(noise(1), 0)));
    assertFirst(Cause.IDLE_INPUT, "u2 does not move", judge(2, u, noise(1), y));
    assertFirst(Cause.COLLINEAR, "u2 follows from u1", judge(2, u, sum(u, noise(0.03)), y));
  }

  @RepeatedTest(3)
  void measuresDeadTime() {
    double[] u = noise(1);
    double[] other = noise(1);

    assertFirst(
        Cause.DEAD_TIME,
        "delay of 20 rows, a dead time beyond T_ini = 6; raise tIni to 24",
        judge(1, u, measured(u, 20)));
    assertFirst(
        Cause.DEAD_TIME,
        "y1 follows u2 after a delay of 9",
        judge(2, other, u, sum(lag(other, 0), measured(u, 9))));
  }

  @RepeatedTest(3)
  void namesTheRowsInWhichASignalIsStuckOrClipped() {
    double[] u = noise(1);
    double[] y = measured(u, 0);

    assertFirst(Cause.STUCK, "from row 101 to row 112", judge(1, u, frozen(y)));
    assertFirst(Cause.STUCK, "u1 is stuck", judge(1, frozen(u), y));
    assertFirst(
        Cause.CLIPPED, "y1 is clipped at 0.2 in", judge(1, u, map(y, v -> Math.min(v, 0.2))));
    assertFirst(Cause.CLIPPED, "u1 is clipped at -1 in", judge(1, map(u, v -> Math.max(v, -1)), y));
  }

  @RepeatedTest(1)
  void judgesALongRecordingByTheRowsThatWereExcited() {
    double[] u = new double[20_000];
    System.arraycopy(noise(1), 0, u, 7300, ROWS);

    assertThat(judge(1, u, map(lag(u, 0), y -> y + 0.01 * random.nextGaussian()))).isEmpty();
  }

  private static void assertFirst(Cause cause, String text, List<Finding> findings) {
    assertThat(findings).isNotEmpty();
    assertThat(findings.get(0).text()).contains(text);
    assertThat(findings.get(0).cause()).isEqualTo(cause);
  }

  private static List<Finding> judge(int inputs, double[]... columns) {
    double[] values = new double[columns.length * columns[0].length];
    Arrays.setAll(values, i -> columns[i % columns.length][i / columns.length]);
    List<String> names =
        IntStream.range(0, columns.length)
            .mapToObj(i -> i < inputs ? "u" + (i + 1) : "y" + (i - inputs + 1))
            .toList();
    return Judgement.of(
        new ScaledRows(List.of(new Segment(columns.length, values, 0, columns[0].length))),
        new Shape(inputs, columns.length - inputs, 6, 12),
        new Judgement.Context(names, false, row -> "row " + (row + 1), "tIni"));
  }

  // A PI controller on a disturbed lag; in the same row it sees the output that it acts on.
  private double[][] loop(double integralGain, double testSignal, boolean sameRow) {
    double[] u = new double[ROWS];
    double[] y = new double[ROWS];
    double state = 0;
    double integral = 0;
    for (int k = 0; k < ROWS; k++) {
      integral += state;
      u[k] = -0.7 * state - integralGain * integral + testSignal * random.nextGaussian();
      double next = 0.9 * state + 0.3 * u[k] + 0.1 * random.nextGaussian();
      y[k] = sameRow ? state : next;
      state = next;
    }
    return new double[][] {rounded(u), rounded(y)};
  }

  private double[] lag(double[] u, int delay) {
    double[] y = new double[u.length];
    Arrays.setAll(y, k -> k <= delay ? 0 : pole * y[k - 1] + (1 - pole) * u[k - delay]);
    return y;
  }

  private double[] measured(double[] u, int delay) {
    return sum(lag(u, delay), noise(0.01));
  }

  private double[] noise(double deviation) {
    return DoubleStream.generate(() -> deviation * random.nextGaussian()).limit(ROWS).toArray();
  }

  private static double[] sine(double radiansPerRow) {
    return IntStream.range(0, ROWS).mapToDouble(k -> Math.sin(radiansPerRow * k)).toArray();
  }

  private static double[] held(double[] values, int rows) {
    return IntStream.range(0, ROWS).mapToDouble(k -> values[k / rows]).toArray();
  }

  private static double[] frozen(double[] values) {
    return IntStream.range(0, ROWS)
        .mapToDouble(k -> values[k > 100 && k < 112 ? 100 : k])
        .toArray();
  }

  private static double[] sum(double[] one, double[] other) {
    return IntStream.range(0, ROWS).mapToDouble(k -> one[k] + other[k]).toArray();
  }

  private static double[] rounded(double[] values) {
    return map(values, value -> Math.rint(1000 * value) / 1000);
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }
}
