package org.deepc.engine.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.deepc.api.data.Segment;
import org.junit.jupiter.api.Test;

class PersistencyTest {
  private static final Shape SHAPE = new Shape(2, 1, 3, 5);

  private final Random random = new Random(1);

  /** The first input is noise; the second is a function of the row's number and of the first. */
  private Segment rows(int count, DoubleBinaryOperator second) {
    double[][] rows = new double[count][];
    for (int row = 0; row < count; row++) {
      double first = random.nextGaussian();
      rows[row] = new double[] {first, second.applyAsDouble(row, first), 0};
    }
    return Segment.of(rows);
  }

  private Segment noise(int count) {
    return rows(count, (row, first) -> random.nextGaussian());
  }

  private static Persistency check(Structure structure, Segment... segments) {
    return Persistency.check(SHAPE, structure, List.of(segments), 2, List.of("Id", "Iq"));
  }

  private static String problem(Segment... segments) {
    return check(Structure.HANKEL, segments).problem().orElse("none");
  }

  @Test
  void noiseIsExcitingWhateverItsUnitAndOffset() {
    Persistency found =
        check(Structure.HANKEL, rows(5000, (row, first) -> 1e-3 + 1e-9 * random.nextGaussian()));

    assertThat(found.exciting()).isTrue();
    assertThat(found.order()).isEqualTo(10);
    assertThat(found.rank()).isEqualTo(20);
    assertThat(found.margin()).isBetween(0.9, 1.0);
  }

  @Test
  void asksForExactlyTheRowsThatAreNeeded() {
    assertThat(problem(noise(28))).contains("28 rows, where at least 29 are needed");
    assertThat(problem(noise(29))).isEqualTo("none");
    assertThat(problem(noise(3))).contains("3 rows, where at least 29");
    assertThat(problem()).contains("0 rows, where at least 29");
    assertThat(problem(noise(15), noise(15))).contains("2 pieces give 12 of the 20 windows");
    assertThat(check(Structure.PAGE, noise(143)).problem().orElseThrow()).contains("at least 144");
    assertThat(check(Structure.PAGE, noise(144)).problem()).isEmpty();
    assertThat(check(Structure.TRAJECTORY, noise(500)).problem().orElseThrow())
        .contains("where 18 are needed");
  }

  @Test
  void namesTheInputThatIsToBlame() {
    assertThat(problem(rows(200, (row, first) -> 0.2))).contains("input Iq never changes");
    assertThat(problem(rows(200, (row, first) -> Math.sin(row))))
        .contains("input Iq is too regular", "order 2, where 10 is needed");
    assertThat(problem(rows(200, (row, first) -> 3 * first + 1)))
        .contains("input Iq follows from Id");
  }

  @Test
  void roundingInAFileIsNoExcitation() {
    assertThat(problem(rows(200, (row, first) -> Math.rint(1e6 * Math.sin(row)) / 1e6)))
        .contains("too regular");
  }
}
