package org.deepc.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SegmentTest {
  @Test
  void copiesItsRowsAndSlices() {
    double[] values = {1, 2, 3, 4, 5, 6};
    Segment segment = new Segment(2, values, 1, 3);
    values[2] = 0;

    assertThat(segment).isEqualTo(Segment.of(new double[] {3, 4}, new double[] {5, 6}));
    assertThat(segment.slice(1, 2).get(0, 1)).isEqualTo(6);
  }

  @Test
  void neverInventsValues() {
    assertThatThrownBy(() -> new Segment(2, new double[5], 0, 3))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Segment.of(new double[2], new double[3]))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Segment.of(new double[2], new double[2]).get(0, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
