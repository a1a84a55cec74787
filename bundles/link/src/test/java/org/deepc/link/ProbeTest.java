package org.deepc.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProbeTest {
  private static final double GRID_OFFSET = 0.001;

  private final Bench bench = new Bench();
  private final Probe probe =
      new Probe(
          Bench.RULES, new InputLimits(0.1, 1.2), () -> bench.now, () -> bench.pass(Bench.PERIOD));
  private Random random = new Random(1);
  private double noise = 0.0005;
  private double lag = 2;
  private double angle;
  private double id;
  private double iq;
  private double largestMove;

  ProbeTest() {
    bench.scan = this::runConverter;
  }

  /** Its tags are per unit, whatever the link has been told. */
  private void runConverter() {
    if (!bench.isRemote()) {
      bench.tags.put(PlantTag.D_OMEGA, GRID_OFFSET - 0.3 * angle);
    }
    id += (bench.tags.get(PlantTag.ID_REF) - id) / lag;
    iq += (bench.tags.get(PlantTag.IQ_REF) - iq) / lag;
    angle += Math.PI / 10 * (bench.tags.get(PlantTag.D_OMEGA) - GRID_OFFSET);
    largestMove = Math.max(largestMove, Math.max(Math.abs(angle), Math.hypot(id, iq)));
    bench.tags.put(PlantTag.VQ, -Math.sin(angle) + noise * random.nextGaussian());
    bench.tags.put(PlantTag.P, id + noise * random.nextGaussian());
    bench.tags.put(PlantTag.Q, -iq + noise * random.nextGaussian());
  }

  private ProbeReport probe() throws Exception {
    ProbeReport survey = probe.survey(bench);
    assertThat(bench.writes).isEmpty();
    return probe.move(survey, bench.plant, 50);
  }

  private void configure(PlantTag tag, double scale, double offset) {
    bench.types.put(tag, new TagType("Float", -1e30, 1e30, false, true, scale, offset));
  }

  @Test
  void aSoundPlantPassesAndIsLeftAsItWasFound() throws Exception {
    lag = 30;
    ProbeReport report = probe();

    assertThat(report.problems()).isEmpty();
    assertThat(report.responses())
        .extracting(each -> each.delay().toMillis())
        .containsExactly(10L, 30L, 30L);
    assertThat(report.responses())
        .allSatisfy(each -> assertThat(each.gain()).isCloseTo(1, within(0.1)));
    assertThat(largestMove).isLessThan(0.051);
    assertThat(bench.tags)
        .containsEntry(PlantTag.REMOTE_CONTROL, 0.0)
        .containsEntry(PlantTag.IQ_REF, 0.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void noiseIsNoProblem(int seed) throws Exception {
    random = new Random(seed);
    noise = 0.01;

    assertThat(probe().problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Q       | -1   | 0    | its Q answers IqRef with the wrong sign; set link.Q.scale to 1, or else link.IqRef.scale to -1
          VQ      | -1   | 0    | set link.Vq.scale to 1,
          P       | 1500 | 0    | set link.P.scale to about 1,
          P       | 0.1  | 0    | 10 times as much as it should
          ID_REF  | 100  | 0    | or else link.IdRef.scale to 1
          D_OMEGA | 50   | 0    | or else link.dOmega.scale to 1
          D_OMEGA | 50   | 50   | link.dOmega.offset
          Q       | 1    | 0.25 | offset of link.Q
          VQ      | 1    | 0.1  | link.Vq.offset
          """)
  void aWrongKeyIsNamedAndTheMoveStaysSmall(
      PlantTag tag, double scale, double offset, String remedy) throws Exception {
    noise = 0.0001;
    configure(tag, scale, offset);

    assertThat(probe().problems()).singleElement().asString().contains(remedy);
    assertThat(largestMove).isLessThan(0.1);
    assertThat(bench.isRemote()).isFalse();
  }

  @Test
  void anOutputThatDoesNotAnswerIsNamed() throws Exception {
    lag = 1e12;

    assertThat(probe().problems())
        .hasSize(2)
        .first()
        .asString()
        .contains("its P does not answer IdRef");
  }

  @Test
  void aTypeThatCannotHoldTheLimitsIsFoundWithoutAWrite() throws Exception {
    bench.types.put(PlantTag.IQ_REF, new TagType("UInt16", 0, 65535, true, false, 1000, 0));

    assertThat(probe().problems()).hasSize(2).anyMatch(each -> each.contains("cannot hold -1.2"));
    assertThat(bench.writes).isEmpty();
  }

  @Test
  void aPlantThatHasAControllerIsNotMoved() throws Exception {
    bench.tags.put(PlantTag.REMOTE_CONTROL, 1.0);
    bench.tags.put(PlantTag.D_OMEGA, GRID_OFFSET);
    bench.scan = () -> bench.tags.merge(PlantTag.REMOTE_HEARTBEAT, 1.0, Double::sum);

    assertThat(probe().problems())
        .singleElement()
        .asString()
        .contains("another controller", "ctl release");
    assertThat(bench.writes).isEmpty();
  }
}
