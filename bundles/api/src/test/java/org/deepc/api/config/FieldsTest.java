package org.deepc.api.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

public class FieldsTest {
  private static final Fields<Whole> FIELDS = Fields.of(Whole.class);

  public record Whole(@Field("Old") int old, Part part, @Field("Extra") Optional<Part> extra) {}

  public record Part(
      @Field(value = "New", key = "part.gain", standard = "0.5", min = 0, max = 2) double gain) {}

  @Test
  void aRecordComesBackFromItsValues() {
    Whole whole = new Whole(3, new Part(1), Optional.of(new Part(2)));

    assertThat(FIELDS.values(whole))
        .isEqualTo(Map.of("old", 3, "part.gain", 1.0, "extra", true, "extra.gain", 2.0));
    assertThat(FIELDS.build(FIELDS.values(whole))).isEqualTo(whole);
    assertThat(FIELDS.value(whole, "part.gain")).isEqualTo(1.0);
  }

  @Test
  void aMissingFieldHasItsDefaultOrIsNamed() {
    assertThat(FIELDS.build(Map.of("old", 3, "extra", false)))
        .isEqualTo(new Whole(3, new Part(0.5), Optional.empty()));
    assertThatThrownBy(() -> FIELDS.build(Map.of("extra", false))).hasMessage("old is missing");
    assertThatThrownBy(() -> FIELDS.build(Map.of("odd", 3))).hasMessage("Whole has no field odd");
  }

  @Test
  void aKeyIsReadLikeAnyOther() {
    List<Fields.Entry> keys = Fields.of(Part.class).all();

    assertThat(TypedConfig.readFields(keys, Map.of())).isEqualTo(Map.of("gain", 0.5));
    assertThat(TypedConfig.readFields(keys, Map.of("Part.Gain", "1,5 # typed")))
        .isEqualTo(Map.of("gain", 1.5));
    assertThatThrownBy(() -> TypedConfig.readFields(keys, Map.of("part.gain", "3")))
        .hasMessage("part.gain = '3' must be from 0 to 2");
  }
}
