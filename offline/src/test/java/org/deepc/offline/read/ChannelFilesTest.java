package org.deepc.offline.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file for each channel. A tilde ends a line, and a question mark is the channel's number. */
class ChannelFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Vertical Units,V~Label,~TIME,CH?                  => %s,%s  => CH1,CH2   => CH1 [V], CH2 [V]
          Source,CH?~Second,Volt                            => %s,%s  => CH1,CH2   => CH1 [Volt], CH2 [Volt]
          x-axis,?~second,Volt                              => %s,%s  => 1,2       => 1 [Volt], 2 [Volt]
          Segments,1,SegmentSize,30~Time,Ampl               => %s,%s  => C1,C2     => C1Trace, C2Trace
          Time,Ampl                                         => %s,%s  => 1,C2Trace:Ampl => C1Trace, C2Trace
          Sample Interval,0.002,,0,1~Source,CH?,,0.002,2~Vertical Units,A,,0.004,3 => ,,,%s,%s, => CH1,CH2 => CH1 [A], CH2 [A]
          """)
  void joinsThemByName(String heading, String row, String columns, String labels)
      throws IOException {
    int from = row.startsWith(",") ? 3 : 0;
    List<Path> files =
        List.of(write(1, heading, row, from, 0.002), write(2, heading, row, from, 0.002));

    for (List<Path> given : List.of(files, List.of(folder))) {
      Table table = RecordingReader.read(given, Tables.options(columns));
      assertThat(table.summary()).startsWith("30 rows, 0.002 s apart, of " + labels + " (");
      assertThat(Tables.text(table)).endsWith("0 0; 1 2; 2 4");
      assertThat(table.warnings()).isEmpty();
    }
  }

  @Test
  void matchesRowsByTimeAndNotByOrder() throws IOException {
    List<Path> files =
        List.of(write(1, "t,u", "%s,%s", 0, 0.002), write(2, "t,y", "%s,%s", 2, 0.002));

    assertThat(Tables.text(RecordingReader.read(files, Tables.options("u,y"))))
        .startsWith("2 4; 0 0; 1 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          t,y => %s,%s => 0 => 0.004 => y has a sample every 0.004 s
          t,u => %s,%s => 0 => 0.002 => 'u' may be 'C1Trace:u' or 'C2Trace:u'
          y   => %2$s  => 0 => 0.002 => do not tell time in the same way
          """)
  void refusesFilesThatDoNotFit(String heading, String row, int from, double period, String message)
      throws IOException {
    List<Path> files =
        List.of(write(1, "t,u", "%s,%s", 0, 0.002), write(2, heading, row, from, period));

    assertThatThrownBy(() -> RecordingReader.read(files, Tables.options("u,y")))
        .hasMessageContaining(message);
  }

  @Test
  void withoutTimesTheyMustBeOfOneLengthAndOneStart() throws IOException {
    Path u = write(1, "Start,0~u", "%2$s", 0, 1);

    assertThatThrownBy(
            () ->
                RecordingReader.read(
                    List.of(u, write(2, "Start,0~y", "%2$s", 1, 1)), Tables.options("u,y")))
        .hasMessageContaining("30 and 29 rows");
    assertThatThrownBy(
            () ->
                RecordingReader.read(
                    List.of(u, write(2, "Start,5~y", "%2$s", 0, 1)), Tables.options("u,y")))
        .hasMessageContaining("start at '0' and '5'");
  }

  private Path write(int channel, String heading, String row, int from, double period)
      throws IOException {
    String rows =
        IntStream.range(from, 30)
            .mapToObj(k -> "~" + row.formatted((float) (k * period), channel * (k % 3)))
            .collect(Collectors.joining());
    return Files.writeString(
        folder.resolve("C" + channel + "Trace.csv"),
        (heading.replace("?", "" + channel) + rows).replace('~', '\n'));
  }
}
