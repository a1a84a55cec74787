package org.deepc.offline.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.common.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where files state units, settings and times. A tilde ends a line, and ROWS are eight samples. */
class HeadingsTest {
  private static final String VALUES = "1.5 2; -3 4.5; 2 -1; 0.5 7; 4 3; -2 6; 8 -4; 1 0.25";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          Model,Scope~Vertical Units,A,kW~TIME,u,y~ROWS       => A, kW
          Vertical Units,V~TIME,u,y~ROWS                      => V, V
          Vertical Units,u:A y:V~t,u,y~ROWS                   => A, V
          `# units: s, A, kW~t,u,y~ROWS`                      => A, kW
          `# u in A, y in kW~t,u,y~ROWS`                      => A, kW
          `# u and y are in kW~t,u,y~ROWS`                    => kW, kW
          u: current (A)~y: power in kW~t,u,y~ROWS            => A, kW
          No,Name,Unit~1,u,A~2,y,kW~~t,u,y~ROWS               => A, kW
          Channel,u~Unit,A~Channel,y~Unit,kW~t,u,y~ROWS       => A, kW
          s,A,kW~t,u,y~ROWS                                   => A, kW
          t,u,y~s,per unit,kW~ROWS                            => per unit, kW
          t,u,y~s,furlong,peck~ROWS                           => furlong, peck
          t,u,y~Time [s],Current [A],Power [kW]~ROWS          => A, kW
          t,u,y~Gain,1,1~Min,-3,-4~Eenheid,A,kW~ROWS          => A, kW
          t,u,y~Усиление,1,1~单位,A,kW~ROWS                    => A, kW
          t,u,y~ROWS~Units,A,kW~Gain,1,1                      => A, kW
          t,u,y [kW]~s,A,W~ROWS                               => A, kW or W
          t,"Data".u[%MD20],y [kW] (mean)~ROWS                => , kW
          Rated power,1500 W~Unit,Bay2~t,u,y~Unit,(None),~ROWS => ,
          """)
  void keepsAUnitWhereverItIsStated(String text, String units) throws IOException {
    Table table = read(text, "0.002", Tables.options("u,y"));

    assertThat(Tables.text(table)).isEqualTo(VALUES);
    assertThat(table.signals().get(0).unit() + ", " + table.signals().get(1).unit())
        .isEqualToIgnoringWhitespace(units);
    assertThat(table.period()).hasValue(0.002);
  }

  @Test
  void tellsOfAUnitThatItCannotPlace() throws IOException {
    Table table = read("# currents in A~t,u,y~ROWS", "1", Tables.options("u,y"));

    assertThat(table.strayUnits()).containsExactly("'currents in A'");
    assertThat(table.warnings()).singleElement().asString().contains("not of which column");
  }

  @Test
  void readsUnitsBesideTheValues() throws IOException {
    Table table = read("t,u,y,Unit~0 ms,1 A,900,mV~2 ms,2 A,1.1,V", "", Tables.options("u,y"));

    assertThat(Tables.text(table)).isEqualTo("1 900; 2 1100");
    assertThat(table.summary()).startsWith("2 rows, 0.002 s apart, of u [A], y [mV]");
  }

  // The second value is the step of the first column, which "-" leaves empty.
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Name,u,y~SampleTime[ms],2,2~Port,851,852~Unit Offset,0,0~~ROWS  => 2      => 0.002
          Name,u,y~SampleTime[ms],4,4~Size,4,4~ROWS                       => 1      => 0.004
          TraceName,u,y~BlockSize,8,8~SampleRate,5000,5000~HOffset,0,0~ROWS => -    => 0.0002
          Size,9~TraceName,u,y~HResolution,2,2~HUnit,ms,ms~ROWS           => -      => 0.002
          Sample rate,2,kSa/s~n,u,y~ROWS                                  => 1      => 0.0005
          Horizontal Units,us~TIME,u,y~ROWS                               => 20     => 0.00002
          X(ms) [05.02.2026 08:30:00 250 UTC],u,y~ROWS                    => 10     => 0.01
          Note: time in ms~t,u,y~ROWS                                     => 5      => 0.005
          Time [100ns],u,y~ROWS                                           => 500    => 0.00005
          """)
  void takesThePeriodFromSettingsAndNeverASample(String text, String step, double period)
      throws IOException {
    for (String columns : List.of("u,y", "2,3")) {
      Table table = read(text, step, Tables.options(columns));

      assertThat(Tables.text(table)).isEqualTo(VALUES);
      assertThat(table.signals()).extracting(Signal::name).containsExactly("u", "y");
      assertThat(table.period()).hasValue(period);
      assertThat(table.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "134170989000000000, 134170989000000500, 0.00005",
    "639082221000000000, 639082221000020000, 0.002",
    "1772625300000000000, 1772625300000001000, 0.000001",
    "740045.4965277778, 740045.4965393519, 1"
  })
  void knowsTheCountsThatTellADate(String first, String second, double period) throws IOException {
    Table table = read("time,u,y~" + first + ",1,2~" + second + ",3,4", "", Tables.options("u,y"));

    assertThat(table.period().orElseThrow()).isCloseTo(period, within(1e-5 * period));
    assertThat(table.start()).hasValue(Instant.parse("2026-03-04T11:55:00Z"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Rate,1~Sample rate,500~Interval,0.001~,u,y~ROWS => u,y => both 0.001 s and 0.002 s; choose with --period
          Time [cycles],u,y~0,1,2~2,3,4                   => u,y => give --time-unit
          time,u,y~826000000000000000,1,2~826000000002000000,3,4 => u,y => give --time-unit
          x-axis,1,2~second,Volt,Volt~0,1,2~0.1,3,4       => 1,2 => --columns-by name or --columns-by number
          """)
  void namesTheOptionThatChoosesBetweenTwoReadings(String text, String columns, String message) {
    assertThatThrownBy(() -> read(text, "-", Tables.options(columns)))
        .hasMessageContaining(message);
  }

  @Test
  void numbersAreNamesWhereOnlyThatFitsOrTheUserSaysSo() throws IOException {
    ReadOptions byName = Tables.options("1,2");
    byName.columnsBy = ReadOptions.ColumnsBy.NAME;

    assertThat(Tables.text(read("x-axis,1,2~ROWS", "0.1", byName))).isEqualTo(VALUES);
    assertThat(Tables.text(read("x-axis,1,2~ROWS", "0.1", Tables.options("2,3"))))
        .isEqualTo(VALUES);
    assertThat(Tables.text(read("Time,101,102~ROWS", "0.1", Tables.options("101,102"))))
        .isEqualTo(VALUES);
  }

  @ParameterizedTest
  @CsvSource({"'begin 0,1,2'", "'a0,1,2'", "'begin,0,1,2'"})
  void aFirstRowWithAWordBeforeItsTimeIsNotLeftOutInSilence(String first) throws IOException {
    Table table = read("t,u,y~" + first + "~ROWS", "0.1", Tables.options("u,y"));

    assertThat(Tables.text(table)).isEqualTo(VALUES);
    assertThat(table.warnings()).singleElement().asString().contains("line 2", "is left out");
  }

  @Test
  void eachGroupOfChannelsHasItsOwnTime() throws IOException {
    String rows =
        IntStream.range(0, 200)
            .mapToObj(
                k ->
                    "~"
                        + k / 2.0
                        + ";"
                        + k % 7
                        + (k < 50 ? ";" + 2 * k + ";" + k % 3 + ";" + k % 5 : ""))
            .collect(Collectors.joining());
    String text =
        "Name;Fast;Name;u;y~SampleTime[ms];0.5;SampleTime[ms];2;2~Unit;V;Unit;A;(None)" + rows;

    assertThat(read(text, "", Tables.options("u,y")).summary())
        .startsWith("50 rows, 0.002 s apart, of u [A], y (");
    assertThatThrownBy(() -> read(text, "", Tables.options("Fast,y")))
        .hasMessageContaining("every 0.002 s, and another signal every 0.0005 s");
  }

  private Table read(String text, String step, ReadOptions options) throws IOException {
    List<String> rows = new ArrayList<>();
    for (String row : VALUES.split("; ", -1)) {
      String time =
          step.matches("[\\d.]+")
              ? new BigDecimal(step).multiply(BigDecimal.valueOf(rows.size())).toString()
              : "";
      rows.add(time + "," + row.replace(' ', ','));
    }
    String whole = text.replace("ROWS", String.join("~", rows)).replace('~', '\n');
    return RecordingReader.read(Files.writeString(folder.resolve("table.csv"), whole), options);
  }
}
