package org.deepc.offline.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deepc.common.CommandException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFileTest {
  @TempDir Path folder;

  private JsonValue read(String text) throws IOException {
    return JsonFile.read(Files.writeString(folder.resolve("a.json"), text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatEditorsSaveWithAByteOrderMark(String encoding) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.json"), "\uFEFF{\"Δω\":\r\n 6.0}\r\n", Charset.forName(encoding));

    assertThat(JsonFile.read(file).get("Δω").integer(1, 9, 0)).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | one JSON object
          [1] | one JSON object
          {"a": [1 | ends too early
          {"a": 1} {} | line 1, column 10: text follows
          {"a": 1, "a": 2} | Duplicate field 'a'
          {"a": 1,} | line 1, column 9: not valid JSON: remove the comma
          {"a": 1 /* b */} | no comments
          {"a": "c:\\data"} | use / in a path
          {"a": NaN} | NaN
          {"a": [1} | expected ']'
          {"a": [[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]} | 16 levels of nesting
          {"a": 1e999} | "a" is too large
          {"a": "1"} | "a" must be a number, not "1"
          {} | "a" is missing
          {"b\\u001b": 1} | "b?" is no known key; use a
          """)
  void namesTheFileAndTheFault(String text, String fault) {
    assertThatThrownBy(() -> read(text).allowOnly("a").get("a").number())
        .isInstanceOfSatisfying(
            CommandException.class, e -> assertThat(e.exitStatus()).isEqualTo(2))
        .hasMessageContainingAll("a.json: ", fault)
        .message()
        .doesNotContain("Feature", "Source:")
        .hasLineCount(1);
  }

  @Test
  void refusesAFileThatIsTooLargeOrNoFile() {
    assertThatThrownBy(() -> read("{}" + " ".repeat(4 << 20)))
        .hasMessageContaining("limit of 4 MB");
    assertThatThrownBy(() -> JsonFile.read(folder.resolve("b.json")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> JsonFile.read(folder)).hasMessageContaining("cannot be read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.5", "0", "10", "18446744073709551617", "1e400", "true", "\"3\""})
  void takesNothingElseForAWholeNumberInRange(String value) {
    assertThatThrownBy(() -> read("{\"a\": " + value + "}").get("a").integer(1, 9, 5))
        .hasMessageContaining("a whole number from 1 to 9");
  }
}
