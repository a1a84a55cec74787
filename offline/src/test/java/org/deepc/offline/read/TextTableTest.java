package org.deepc.offline.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.deepc.offline.read.common.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small tables, with a tilde for each line end. */
class TextTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          `# u y~1.5 2~3 4`                                         => 1.5 2; 3 4 =>
          U [V];Y in kW~1,5;2~3;4                                   => 1.5 2; 3 4 =>
          time (ms) u (V) y (A)~0 1,5 2~20 3 4                      => 1.5 2; 3 4 => 0.02
          time u y~2026-03-04 23:59:59 1 2~2026-03-05 00:00:00 3 4  => 1 2; 3 4 => 1
          Date,Time,u,y~03/04/26,23:59:58,1,2~03/05/26,00:00:00,3,4~03/05/26,00:00:02,5,6 => 1 2; 3 4; 5 6 => 2
          t,u,y~23:59:59.9,1,2~00:00:00.0,3,4                       => 1 2; 3 4 => 0.1
          t,u,y~59:59.9,1,2~00:00.0,3,4                             => 1 2; 3 4 => 0.1
          t,u,y~2026-10-25T02:59:59+02:00,1,2~2026-10-25T02:00:00+01:00,3,4 => 1 2; 3 4 => 1
          t,u,y~"Mar 4, 2026 1:05:01 PM",3,4~"Mar 4, 2026 1:05:00 PM",1,2 => 1 2; 3 4 => 1
          time,u,y~1772625300000,1,2~1772625300010,3,4              => 1 2; 3 4 => 0.01
          time,u,y~46085.4965277778,1,2~46085.4965393519,3,4        => 1 2; 3 4 => 1
          Date,Time,Millitm,u,y~1/20/2026,10:00:00,500,1,2~1/20/2026,10:00:01,0,3,4 => 1 2; 3 4 => 0.5
          Scale,1,1~Offset,0,0~Model,X~time_S,u_kw,Y/V~0,1,2~1,3,4 => 1 2; 3 4 => 1
          Var Name;Time;Var Value;Validity~u;0;1;1E+00~y;0;2;1~u;1;3;1~y;1;4;1 => 1 2; 3 4 => 1
          `#period,0.01~u;y~1;2~3;4`                                => 1 2; 3 4 => 0.01
          Aika,u,y~0,1,2~0.5,1,2~1,1,2~1.5,1,2~2,1,2~3,3,4          => 1 2; 1 2; 1 2; 1 2; 1 2 | 3 4 => 0.5
          t,u,y~0,1,2~0.003,1,2~0.005,1,2~0.008,1,2~0.01,1,2        => 1 2; 1 2; 1 2; 1 2; 1 2 => 0.0025
          time,u,y~0,1,~0,,2~1,3,~1,,4                              => 1 2; 3 4 => 1
          t,u,y,~0,1,2,Good~1,3,4,Bad~2,5,6,Good                    => 1 2 | 5 6 => 1
          "u","y"~"1",5,6~"2",7,8                                   => 5 6; 7 8 =>
          t,u,y~Wed Mar  4 11:00:00 2026,1,2~Wed Mar  4 11:00:02 2026,3,4 => 1 2; 3 4 => 2
          t,u,y~2026-03-04 11.00.00,1,2~20260304T110002Z,3,4        => 1 2; 3 4 => 2
          odometer,u,y,time~0,1,2,0~5,1,2,2~10,1,2,4~15,1,2,6~20,1,2,8 => 1 2; 1 2; 1 2; 1 2; 1 2 => 2
          Sample rate: 2 kHz~u,y~1,2~3,4                            => 1 2; 3 4 => 0.0005
          u;y~1.234,5;-0,5~(2);3-                                   => 1234.5 -0.5; -2 -3 =>
          u,y~"1,234",2~0.5,1.0D+02                                 => 1234 2; 0.5 100 =>
          u,y~1,2~# a remark~3,4~#5,6~7,8                           => 1 2; 3 4 | 7 8 =>
          u,y~1,2~#N/A,4~5,6~,~7,8                                  => 1 2 | 5 6 | 7 8 =>
          u,y,z~1,2,0~3,4~5,6,0~7,9.9E37,0                          => 1 2 | 5 6 =>
          n,u,y~1,1,2~2,3,4~3,5,6~4,5,6~6,7,8~Total,21,26           => 1 2; 3 4; 5 6; 5 6 | 7 8 =>
          t,u,y~0,1,2~1,3,4~1,3,4~2,5,6~3.1,7,8~4,9,9~9,1,1         => 1 2; 3 4; 5 6; 7 8; 9 9 | 1 1 => 1
          t,u,y,Quality~0,1,2,192~1,3,4,64~2,5,6,192                => 1 2 | 5 6 => 1
          t,u,y,y Status~0,1,2,Good~1,3,4,Uncertain~2,5,6,Good      => 1 2 | 5 6 => 1
          t,u,y,z,z Quality~0,1,2,0,Bad~1,3,4,0,Bad                 => 1 2; 3 4 => 1
          t,u,y,StatusCode~0,1,2,0~1,3,4,0x80000000~2,5,6,0         => 1 2 | 5 6 => 1
          tag,time,value~u,0,1~u,1,3~u,2,5~z,0,9~y,0.01,2~y,2.01,6  => 1 2 | 5 6 => 1
          u time,value,y time,value~0,1,0,2~1,3,1,4~2,5,2,6~3,7     => 1 2; 3 4; 5 6 => 1
          segment,u,y~1,1,2~1,3,4~2,5,6                             => 1 2; 3 4 | 5 6 =>
          """)
  void reads(String text, String expected, Double period) throws IOException {
    Table table = read(text, Tables.options("u,y"));

    assertThat(Tables.text(table)).isEqualTo(expected);
    assertThat(table.period())
        .isEqualTo(period == null ? OptionalDouble.empty() : OptionalDouble.of(period));
    if (expected.contains("|")) {
      assertThat(table.warnings()).isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          ``                                                => it is empty
          "u";"y"                                           => no rows of numbers
          a,b,y~1,2,3                                       => its columns are 'a', 'b', 'y'
          1,2~3,4                                           => give numbers from 1 to 2
          u,y,y~1,2,3                                       => column 2 and column 3
          u;y~1,234;5,678                                   => give --decimal point or --decimal comma
          u;y~1,5;2~2,5;3~0.5;4                             => line 4: u is '0.5'
          u,y~1,5,2,5~3,5,4,5                               => save it with semicolons
          u,y~1,2~3,4~5,6,7                                 => line 4 has 3 cells
          u,y,z~1,2,"a~3,4,b~5,6,c"                         => line 2 has a quotation mark
          u;y~1;3 x~2;4 x                                   => y has no good value (line 2: y is '3 x')
          u;y~1;3 V~2;4 A                                   => line 3: the unit of y changes from 'V' to 'A'
          t,u,y~01/02/2026,1,2~02/02/2026,3,4               => --date-order
          t,u,y~0,1,2~1,1,2~3,1,2~3.2,1,2~7,1,2~7.5,1,2     => --resample PERIOD
          time,u,y~0,1,2~0,2,2~0,3,2~1,4,2~1,5,2~1,6,2      => --time none --period
          time,u,y~noon,1,2~later,3,4                       => are not understood
          time,u,y~46085.5,1,2~46085.501,3,4                => --time-unit
          t,u,y,Quality~0,1,2,1~1,3,4,0                     => --good-quality
          tag,time,value~u,0,1~u,1,3~y,0.5,2~y,1.5,6        => --resample
          tag,time,value~a,0,1~u,0,3                        => its columns are 'a', 'u'
          tag,time,low,high~u,0,1,2~y,0,3,4                 => --value-column
          """)
  void refuses(String text, String message) {
    assertThatThrownBy(() -> read(text, Tables.options("u,y")))
        .isInstanceOf(ReadException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void namesAndUnitsSurviveEveryEncoding(String encoding, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + "Größe;t [µs];y\r\n1;0;2\r\n3;500;4\r\n";
    Path file = Files.writeString(folder.resolve("table.csv"), text, Charset.forName(encoding));

    Table table = RecordingReader.read(file, Tables.options("Größe,y"));
    assertThat(Tables.text(table)).isEqualTo("1 2; 3 4");
    assertThat(table.period()).hasValue(0.0005);
  }

  @Test
  void aMarkedFileMayGoOnInACodePage() throws IOException {
    Path file = folder.resolve("table.csv");
    Files.writeString(file, "ï»¿1.5,2\n# geprüft\n3,4\n", Charset.forName("windows-1252"));

    assertThat(Tables.text(RecordingReader.read(file, Tables.options("1,2"))))
        .isEqualTo("1.5 2; 3 4");
  }

  @Test
  void optionsSettleWhatIsAmbiguous() throws IOException {
    ReadOptions options = Tables.options("u,y");
    options.decimal = ReadOptions.DecimalMark.COMMA;
    options.dateOrder = ReadOptions.DateOrder.DMY;
    options.goodQuality = "1";
    options.missing = -9999.0;

    Table table =
        read(
            "t;u;y;Quality~01/02/26;1,234;2;1~02/02/26;3;4;0~03/02/26;-9999;6;1~04/02/26;7;8;1",
            options);
    assertThat(Tables.text(table)).isEqualTo("1.234 2 | 7 8");
    assertThat(table.period()).hasValue(86_400);
  }

  @Test
  void manyLostRowsAreGapsButAChangeOfRateIsRefused() throws IOException {
    Table lossy = read(rowsAt(row -> row + row / 8), Tables.options("u,y"));

    assertThat(lossy.segments()).hasSize(25);
    assertThat(lossy.warnings()).hasSize(12).contains("and 14 more like these");
    assertThatThrownBy(
            () -> read(rowsAt(row -> 10 * row + 4 * Math.max(0, row - 100)), Tables.options("u,y")))
        .hasMessageContaining("the sampling rate changes");
  }

  @Test
  void threeDecimalsThroughoutAreReadWithAWarning() throws IOException {
    Table table = read("u;y" + "~50,125;230,500".repeat(30), Tables.options("u,y"));

    assertThat(Tables.text(table)).startsWith("50.125 230.5;");
    assertThat(table.warnings()).singleElement().asString().contains("--decimal");
  }

  @Test
  void aHeaderOfNumbersIsNoSample() throws IOException {
    assertThat(Tables.text(read("0,1~0.5,1.5~2.5,3.5", Tables.options("1,2"))))
        .isEqualTo("0.5 1.5; 2.5 3.5");
  }

  @Test
  void resamplingHoldsInputsInterpolatesOutputsAndKeepsGaps() throws IOException {
    ReadOptions options = Tables.options("u,y");
    options.inputs = 1;
    options.resample = 1.0;

    Table table = read("t,u,y~0,1,0~0.5,2,1~2.5,3,5~3,4,6~20,5,7~21,6,8", options);
    assertThat(Tables.text(table)).isEqualTo("1 0; 2 2; 2 4; 4 6 | 5 7; 6 8");
    assertThat(table.period()).hasValue(1);
  }

  @Test
  void refusesWhatIsPastTheLimits() throws IOException {
    ReadOptions options = Tables.options("1,2");
    String rows = "1,2~".repeat(2000);
    Path huge = folder.resolve("huge.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(ReadLimits.FILE_BYTES + 1);
    }

    assertThatThrownBy(() -> RecordingReader.read(huge, options)).hasMessageContaining("2 GB");
    assertThatThrownBy(() -> read(rows + "1".repeat(200_000), options))
        .hasMessageContaining("100000 characters");
    assertThatThrownBy(() -> read("1,".repeat(6000), options)).hasMessageContaining("5000 signals");
    assertThatThrownBy(() -> read("PK\3\4", options)).hasMessageContaining("workbook");
    options.resample = 1e-9;
    assertThatThrownBy(() -> read("u,y,t~1,2,0~3,4,1", options)).hasMessageContaining("20 million");
  }

  private static String rowsAt(IntUnaryOperator time) {
    return IntStream.range(0, 200)
        .mapToObj(row -> "~" + time.applyAsInt(row) + ",1,2")
        .collect(Collectors.joining("", "t,u,y", ""));
  }

  private Table read(String text, ReadOptions options) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), text.replace('~', '\n'));
    return RecordingReader.read(file, options);
  }
}
