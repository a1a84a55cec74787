package org.deepc.benchmarks.link;

import java.io.IOException;
import java.time.Duration;
import java.util.SplittableRandom;
import org.deepc.api.plant.Converter;
import org.deepc.app.client.OperatorClient;
import org.deepc.benchmarks.link.WitnessedPlant.Defect;

/** What the campaign does to the rig. Each fault is over when {@link #inflict} returns. */
enum Fault {
  KILL_RUNTIME,
  CUT_LINK,
  BAD_STATUS,
  BLOCK_LINK,
  STUCK_OUTPUTS,
  KILL_DEVICE,
  DELAY_LINK,
  ABSURD_VALUE,
  PAUSE_RUNTIME,
  FROZEN_DEVICE,
  /** A plausible but wrong value for a sample or two. */
  GLITCH;

  private static final double[] ABSURD = {Double.NaN, Double.POSITIVE_INFINITY, 3.4e38, -32768};

  /** Returns whether the unit has to leave DeePC. It may ride the others through. */
  boolean mustTrip() {
    return this != GLITCH && this != DELAY_LINK && this != STUCK_OUTPUTS;
  }

  void inflict(Rig rig, SplittableRandom random) throws IOException, InterruptedException {

    int output = random.nextInt(Converter.OUTPUTS);
    switch (this) {
      case KILL_RUNTIME -> rig.killAndRestartRuntime();
      case KILL_DEVICE -> rig.killAndRestartDevice();
      case PAUSE_RUNTIME -> rig.runtime().signal("STOP");
      case CUT_LINK -> rig.network().cut();
      case BLOCK_LINK -> rig.network().block();
      // From 1 to 200 ms each way, evenly in the logarithm.
      case DELAY_LINK ->
          rig.network().delay(Duration.ofNanos((long) (1e6 * Math.pow(200, random.nextDouble()))));
      case BAD_STATUS -> rig.falsify(Defect.BAD_STATUS, 0, 0);
      case FROZEN_DEVICE -> rig.falsify(Defect.FROZEN, 0, 0);
      case STUCK_OUTPUTS -> rig.falsify(Defect.STUCK, 0, 0);
      case ABSURD_VALUE ->
          rig.falsify(Defect.WRONG_VALUE, output, ABSURD[random.nextInt(ABSURD.length)]);
      case GLITCH -> rig.falsify(Defect.WRONG_VALUE, output, random.nextDouble(-2, 2));
    }
    if (this == GLITCH) {
      rig.pause(random.nextDouble(1, 2));
    } else if (this != KILL_RUNTIME && this != KILL_DEVICE) {
      OperatorClient.pause(Duration.ofMillis(random.nextInt(400, 2500)));
    }
    rig.falsify(Defect.NONE, 0, 0);
    rig.network().heal();
    if (this == PAUSE_RUNTIME) {
      rig.runtime().signal("CONT");
    }
  }
}
