package org.deepc.link;

import java.time.Duration;
import java.util.Arrays;

/**
 * Finds outputs that have frozen behind a living heartbeat, as when one task of a PLC has stopped.
 * A steady plant may repeat its outputs to the last digit, but not once its inputs have moved.
 */
final class ResponseWatch {
  /** Changes of dOmega, IdRef and IqRef that any converter's outputs show; per unit. */
  private static final double[] NOTICEABLE = {0.0002, 0.005, 0.005};

  private final Pulse pulse;
  private final double[] inputs = {Double.NaN, Double.NaN, Double.NaN};
  private final double[] inputsAtLastChange = inputs.clone();
  private double[] lastOutputs = {};
  private boolean unanswered;
  private long signsOfLife;

  ResponseWatch(Duration timeout) {
    pulse = new Pulse(timeout);
  }

  void moved(double[] move) {
    for (int input = 0; input < inputs.length; input++) {
      inputs[input] = move[input];
      if (Double.isNaN(inputsAtLastChange[input])) {
        inputsAtLastChange[input] = move[input];
      }
      unanswered |= Math.abs(move[input] - inputsAtLastChange[input]) > NOTICEABLE[input];
    }
  }

  /** Notes that the plant runs on inputs of its own, which later moves cannot be compared with. */
  void local() {
    Arrays.fill(inputs, Double.NaN);
    Arrays.fill(inputsAtLastChange, Double.NaN);
  }

  /** Takes in a sample. Outputs that are stuck stay so until one of them changes. */
  boolean isStuck(double[] outputs, long nanos) {
    boolean changed = !Arrays.equals(outputs, lastOutputs);
    if (changed) {
      lastOutputs = outputs;
      unanswered = false;
      System.arraycopy(inputs, 0, inputsAtLastChange, 0, inputs.length);
    }
    if (changed || unanswered) {
      pulse.observe((double) (changed ? ++signsOfLife : signsOfLife), nanos);
    } else {
      pulse.excuse(nanos);
    }
    return pulse.standsStill();
  }
}
