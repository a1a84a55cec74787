package org.deepc.app.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Segment;
import org.deepc.api.data.Signal;
import org.deepc.api.data.TripRecord;
import org.deepc.app.harness.Invocation;
import org.deepc.data.store.FileStore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransferCommandsTest {
  private static final String UNIT = "Converter1";
  private static final String SCOPE =
      """
      time [ms];f [Hz];id [A];IqRef;Vq [%];P [kW];q_var
      0;50;1;0,1;1;0,15;15
      1;51;2;0,2;2;0,3;30
      2;52;3;0,3;3;0,75;60
      3;Bad;0;0;0;0;0
      4;50;4;0,4;4;1,5;75
      5;50;5;0,5;5;3;150
      """;

  @TempDir Path home;
  private FileStore store;
  private Path scope;

  @BeforeEach
  void prepare() throws IOException {
    store = new FileStore(home.resolve("data"));
    scope = Files.writeString(home.resolve("scope.csv"), SCOPE);
  }

  @Test
  void mapsScalesAndShiftsEachSegment() throws IOException {
    assertThat(importScope("--timing=instant", "--base=idref=10", "--offset=dOmega=50").done())
        .contains("dOmega = (f - 50) / 50", "Imported 3 rows");

    assertThat(newest().segments())
        .containsExactly(
            Segment.of(
                new double[] {0, 0.1, 0.1, 0.02, 0.3 / 1.5, 0.02},
                new double[] {0.02, 0.2, 0.2, 0.03, 0.5, 0.04}),
            Segment.of(new double[] {0, 0.4, 0.4, 0.05, 2, 0.1}));
  }

  @Test
  void asksRatherThanGuesses() throws IOException {
    importScope("--timing=end", "--offset=dOmega=50").fails(2, "--base IdRef=VALUE");
    importScope("--base=IdRef=10", "--offset=dOmega=50").fails(2, "--timing instant");
    importScope("--timing=end", "--base=IdRef=10").fails(1, "--offset dOmega=VALUE");
    importScope("--timing=end", "--base=IdRef=0.1", "--offset=dOmega=50").fails(1, "IdRef reaches");
    importScope("--base=Id=10").fails(2, "--base takes a number for any of dOmega");
    importScope("--time=none").fails(2, "--period");
    importScope("--unit=Other").fails(2, "one of Converter1");
    Files.writeString(
        Files.createDirectory(home.resolve("config")).resolve("deepc.unit-A.cfg"), "period = 20ms");
    importScope().fails(1, "period is 1 ms and that of A is 20 ms");
    assertThat(store.units()).isEmpty();
  }

  @Test
  void takesNoValueAsPerUnitThatTheFileSaysIsNot() throws IOException {
    String rows =
        "TIME,dOmega,IdRef,IqRef,Vq,P,Q~0,0.5,1.44,0,0,0.3,0~0.001,0,0,0,0,0,0".replace("~", "\n");
    Files.writeString(scope, "Vertical Units,HZ,A,per unit,pu,KW,kvar\n" + rows);
    Invocation.of("import --timing=end --home", home, scope).fails(2, "IdRef is in 'A'");
    assertThat(Invocation.of("import --timing=end --base=IdRef=7.2 --home", home, scope).done())
        .contains("Read 2 rows, 0.001 s apart, of dOmega [HZ], IdRef [A]");
    assertThat(newest().segments().get(0).slice(0, 1))
        .isEqualTo(Segment.of(new double[] {0.01, 1.44 / 7.2, 0, 0, 0.3 / 1.5, 0}));

    Files.writeString(scope, "# currents in A\n" + rows);
    Invocation.of("import --timing=end --home", home, scope).fails(2, "says 'currents in A'");
  }

  @Test
  void anExportImportsUnchanged() throws IOException {
    importScope("--timing=end", "--base=IdRef=10", "--offset=dOmega=50").done();
    Recording original = newest();
    Path csv = home.resolve("out.csv");
    Path comtrade = home.resolve("out.cfg");

    Invocation.of("export", "--home", home, "--out", csv).done();
    assertThat(csv).hasContent(Invocation.of("export", "--home", home).done());
    Invocation.of("export", "--home", home, "--out", csv).fails(1, "--force");
    Invocation.of("import", csv, "--home", home).done();
    assertThat(newest().segments()).isEqualTo(original.segments());

    Invocation.of("export", "rec-0001", "--home", home, "--out", comtrade, "--binary").done();
    Invocation.of("import", comtrade, "--home", home).done();
    assertThat(newest().segments()).extracting(Segment::rows).containsExactly(3, 2);
    assertThat(newest().segments().get(0).get(1, 4)).isCloseTo(0.2, within(1e-4));
  }

  @Test
  void listsAndExportsTripRecords() throws IOException {
    Invocation.of("export", "--home", home).fails(1, "has no recordings");
    Segment rows = Segment.of(new double[] {1}, new double[] {Double.NaN}, new double[] {3});
    Instant start = Instant.parse("2026-03-04T11:55:00Z");
    store.saveTrip(
        UNIT,
        new TripRecord(
            "link lost", start, 1, Duration.ofMillis(10), Signal.perUnit(List.of("P")), rows));

    assertThat(Invocation.of("export", "--list", "--home", home).done())
        .contains("trip-0001-20260304-115500  3 rows at 10 ms: link lost");
    assertThat(Invocation.of("export", "trip", "--home", home).done())
        .endsWith("time,P\n-0.01,1.0\n0,\n0.01,3.0\n");
    Invocation.of("export", "trip", "--home", home, "--out", home.resolve("trip.cfg")).done();
    assertThat(Files.readString(home.resolve("trip.cfg")))
        .contains("100.0,3\r\n04/03/2026,11:55:00.000000\r\n04/03/2026,11:55:00.010000\r\nASCII");
    assertThat(Files.readAllLines(home.resolve("trip.dat")))
        .containsExactly("1,0,-99998", "2,1,99999", "3,2,99998");
    Invocation.of("export", "--home", home).fails(1, "--list");
  }

  private Invocation importScope(String... options) {
    Stream<Object> call = Stream.of(scope, "--home", home, "--inputs=f,id,IqRef");
    return Invocation.of("import", Stream.concat(call, Stream.of(options)).toArray());
  }

  private Recording newest() throws IOException {
    List<String> names = store.recordings(UNIT);
    return store.loadRecording(UNIT, names.get(names.size() - 1));
  }
}
