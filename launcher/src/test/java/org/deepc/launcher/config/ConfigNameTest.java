package org.deepc.launcher.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigNameTest {
  @ParameterizedTest
  @CsvSource({
    "deepc.server.cfg,         deepc.server,",
    "deepc.unit-Roof-East.cfg, deepc.unit~Roof-East, Roof-East",
    "com.example.pump-1.cfg,   com.example.pump~1,",
    "deepc.server - Copy.cfg,,",
    "DeePC.unit-Roof.cfg,,",
    "deepc.unit-Roof.cfg.txt,,",
    "com.example.cfg.txt,,"
  })
  void aFilesNameGivesItsPidAndItsUnit(String file, String pid, String unit) {
    var name = ConfigName.of(Path.of(file));

    assertThat(name.map(ConfigName::servicePid).orElse(null)).isEqualTo(pid);
    assertThat(name.flatMap(ConfigName::unit).orElse(null)).isEqualTo(unit);
  }
}
