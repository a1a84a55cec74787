package org.deepc.engine;

import java.util.Objects;
import org.deepc.engine.data.Shape;

/** Where things lie in the plan's vector: the last inputs, the planned inputs, then the outputs. */
record PlanLayout(Shape shape) {
  int input(int step, int input) {
    return (Objects.checkIndex(step, shape.horizon()) + 1) * shape.inputs()
        + Objects.checkIndex(input, shape.inputs());
  }

  int output(int step, int output) {
    return firstOutput()
        + Objects.checkIndex(step, shape.horizon()) * shape.outputs()
        + Objects.checkIndex(output, shape.outputs());
  }

  int firstOutput() {
    return (shape.horizon() + 1) * shape.inputs();
  }

  int size() {
    return firstOutput() + shape.horizon() * shape.outputs();
  }
}
