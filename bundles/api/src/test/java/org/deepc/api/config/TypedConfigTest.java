package org.deepc.api.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedConfigTest {
  enum Form {
    PAPER,
    OFFSET_FREE
  }

  @interface Example {
    @Range(min = 0, max = 10)
    double limits_gain() default 1;

    int rows() default 500;

    boolean enabled() default false;

    Form form() default Form.PAPER;

    String[] hosts() default {};
  }

  private static Example read(String key, Object value) {
    return TypedConfig.read(Example.class, Map.of(key, value, "service.pid", "example"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.25",
        " 0,25 ",
        "+.25",
        "2.5E-1",
        "0,250",
        "\"0.25\"",
        "0.25  # was 1",
        "0.25\u00a0"
      })
  void readsNumbersAsPeopleTypeThem(String text) {
    assertThat(read("Limits.Gain", text).limits_gain()).isEqualTo(0.25);
  }

  @Test
  void readsEveryTypeFromTextOrFromItself() {
    assertThat(read("rows", "1e3").rows()).isEqualTo(1000);
    assertThat(read("rows", 20L).rows()).isEqualTo(20);
    assertThat(read("rows", "").rows()).isEqualTo(500);
    assertThat(read("enabled", "Yes").enabled()).isTrue();
    assertThat(read("form", "Offset-Free").form()).isEqualTo(Form.OFFSET_FREE);
    assertThat(read("hosts", "a , b").hosts()).containsExactly("a", "b");
    assertThat(read("hosts", new String[] {"a", "b"}).hosts()).containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "limits.gain | 11 | limits.gain = '11' must be from 0 to 10",
        "limits.gain | NaN | is not a number",
        "limits.gain | 1d | is not a number",
        "limits.gain | 1,000 | is ambiguous",
        "rows | 1.5 | must be a whole number",
        "rows | 1e12 | must be a whole number",
        "rows | 1.000 | is ambiguous",
        "enabled | maybe | must be true or false",
        "form | best | must be one of paper, offset-free",
        "limits.gian | 1 | unknown key 'limits.gian'; the keys are limits.gain"
      })
  void namesWhatIsWrong(String key, String value, String message) {
    assertThatThrownBy(() -> read(key, value))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAKeyGivenInTwoSpellings() {
    assertThatThrownBy(() -> TypedConfig.read(Example.class, Map.of("rows", "1", "Rows", "2")))
        .hasMessageContaining("twice");
  }

  @Test
  void leavesOtherComponentsKeysAlone() {
    Map<String, String> shared = Map.of("limits.gain", "2", "link.url", "x");

    assertThat(
            TypedConfig.read(Example.class, shared, key -> key.startsWith("limits.")).limits_gain())
        .isEqualTo(2);
  }
}
