package org.deepc.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
  /** Detectors that guess at code pages read these as Chinese, Greek or Latin-2. */
  private static final List<String> HEADERS =
      List.of("t;P;Q", "t [µs];Winkel [°];I²", "t;Größe;Q", "t;Güç;€", "t;Presión;Débit [‰]");

  private static final List<String> ROWS =
      List.of("1;0,5;0,3", "1;5.1e-01;3.2e-01", "2026-03-04T11:55:00Z;0.5;Good");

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
  void readsTablesOfNumbers(String encoding, boolean marked) {
    for (String header : HEADERS) {
      for (String row : ROWS) {
        for (int rows : new int[] {0, 3, 2000}) {
          String text = header + "\r\n" + (row + "\r\n").repeat(rows) + header;
          byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(Charset.forName(encoding));

          assertThat(Encodings.text(bytes)).isEqualTo(text);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16LE,Времяизмеренияотначала",
    "UTF-16BE,Времяизмеренияотначала",
    "UTF-16LE,从开始测量以来经过的时间和有功功率"
  })
  void unmarkedUtf16MayStartInAnyScript(String encoding, String name) {
    String text = name + ";P\r\n" + "1;0,5\r\n".repeat(20);

    assertThat(Encodings.text(text.getBytes(Charset.forName(encoding)))).isEqualTo(text);
  }

  @Test
  void aMarkDecidesWhateverFollows() {
    byte[] bytes = "\ufefft [µs];P\n1;2\n# 20 ?C".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 2] = (byte) 0xB0;

    assertThat(Encodings.text(bytes)).startsWith("t [µs];P\n1;2\n");
  }
}
