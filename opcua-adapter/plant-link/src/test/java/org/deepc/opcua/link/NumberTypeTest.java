package org.deepc.opcua.link;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NumberTypeTest {
  @Property(tries = 300, seed = "1")
  void aValueKeepsItsTypeAndNeverChangesSign(@ForAll NumberType type, @ForAll double value) {
    Object encoded = type.encode(value).value();
    assertThat(NumberType.of(null, encoded)).contains(type);
    assertThat(((Number) encoded).doubleValue() * Math.signum(value) + 0.0)
        .isNotNegative()
        .isFinite();
  }

  @ParameterizedTest
  @EnumSource
  void aCounterChangesWithEveryCountAndWrapsToZero(NumberType type) {
    assertThat(((Number) type.encodeCounter(32768).value()).intValue()).isZero();
    for (long count = 32_400; count < 32_800; count++) {
      assertThat(type.encodeCounter(count + 1)).isNotEqualTo(type.encodeCounter(count));
    }
  }
}
