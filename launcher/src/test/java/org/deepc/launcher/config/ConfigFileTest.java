package org.deepc.launcher.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deepc.api.config.ConfigException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigFileTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void readsEveryEncodingAndLineEnd(String encoding, boolean marked) {
    String text =
        (marked ? "\ufeff" : "") + "period = 500µs\r\n# für\r\r\n\tuser=PLANT\\jörg ${x} \n";

    assertThat(ConfigFile.parse(text.getBytes(Charset.forName(encoding))))
        .isEqualTo(Map.of("period", "500µs", "user", "PLANT\\jörg ${x}"));
  }

  @ParameterizedTest
  @CsvSource({"windows-1252,jörg", "windows-1251,Рута", "Shift_JIS,表示", "GBK,用户"})
  void aCodePageMayHoldCommentsButNoValue(String encoding, String word) {
    Charset page = Charset.forName(encoding);

    assertThat(ConfigFile.parse(("# " + word + "\na = 1\nb = 2 # " + word).getBytes(page)))
        .containsOnlyKeys("a", "b");
    assertThatThrownBy(() -> ConfigFile.parse(("a = 1\nuser = " + word).getBytes(page)))
        .hasMessage("line 2 has a letter in an unknown encoding; save the file as UTF-8");
  }

  @Test
  void microsecondsMayComeInACodePage() {
    assertThat(ConfigFile.parse("period = 500µs".getBytes(Charset.forName("windows-1252"))))
        .containsEntry("period", "500µs");
  }

  @Test
  void refusesWhatItCouldOnlyGuessAt() {
    assertThatThrownBy(() -> ConfigFile.parse("a = 1\n\nA = 2".getBytes(UTF_8)))
        .hasMessageStartingWith("line 3 sets A a second time");
    assertThatThrownBy(() -> ConfigFile.parse("a = 1\n[limits]".getBytes(UTF_8)))
        .hasMessageStartingWith("line 2 must read");
    assertThatThrownBy(() -> ConfigFile.parse(new byte[ConfigFile.MAX_BYTES + 1]))
        .hasMessageContaining("larger than 256 KiB");
  }

  @Test
  void aLaterFormatIsRefusedBeforeItsSyntaxIs() {
    assertThat(ConfigFile.parse("# format,deepc-config,1\na = 1".getBytes(UTF_8)))
        .isEqualTo(Map.of("a", "1"));
    assertThatThrownBy(() -> ConfigFile.parse("# format,deepc-config,2\n[limits]".getBytes(UTF_8)))
        .hasMessageStartingWith("the file has format 2, and this release reads only format 1");
  }

  @Property(seed = "1", tries = 300)
  void anyBytesGiveValuesOrAMessage(@ForAll byte[] bytes) {
    try {
      assertThat(ConfigFile.parse(bytes).keySet()).allMatch(key -> key.matches("[\\w.-]+"));
    } catch (ConfigException refused) {
      assertThat(refused).hasMessageMatching("(line|the file) .*");
    }
  }
}
