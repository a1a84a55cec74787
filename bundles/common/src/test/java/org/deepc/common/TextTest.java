package org.deepc.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @ValueSource(ints = {0, '\n', '\r', 0x1b, 0x7f, 0x9b, 0x200b, 0x2028, 0x2029, 0x202e, 0xe0041})
  void replacesWhatBreaksALineOrHides(int character) {
    assertThat(Text.printable("a" + Character.toString(character) + "b")).isEqualTo("a?b");
  }

  @Test
  void keepsTheLettersOfEveryScript() {
    assertThat(Text.printable("Δω 温度 é 🔌")).isEqualTo("Δω 温度 é 🔌");
  }

  @Test
  void takesAReplacementLiterally() {
    assertThat(Text.printable("a\n", character -> "$\\" + character)).isEqualTo("a$\\10");
  }

  @Test
  void leavesNoHalfOfACharacterWhereItCuts() {
    assertThat(Text.printable("a🔌", 2)).isEqualTo("a?...");
  }
}
