package org.deepc.opcua.link;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deepc.link.PlantTag;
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
  void everyCountBelowTheModulusFits(NumberType type) {
    TagAddress plain = TagAddress.parse(PlantTag.HEARTBEAT, "Counter", "urn:plc", 1, 0);
    int last = type.describe(true, plain).counterModulus() - 1;

    assertThat(last).isIn(127, 255, 32767);
    assertThat(((Number) type.encode(last).value()).intValue()).isEqualTo(last);
  }
}
