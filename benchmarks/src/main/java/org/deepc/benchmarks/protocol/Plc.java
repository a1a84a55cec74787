package org.deepc.benchmarks.protocol;

import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;

import java.util.Arrays;
import org.deepc.api.plant.Converter;
import org.deepc.link.PlantTag;
import org.deepc.link.TagValues;
import org.jspecify.annotations.Nullable;

/** A PLC program written to the manual's contract, with each of its liberties drawn. */
final class Plc {
  static final long SCAN = 2 * World.MILLI;
  private static final double SCAN_SECONDS = SCAN / 1e9;
  private static final double RAMP_PER_SCAN = 2 * SCAN_SECONDS;
  private static final double NOISE = 0.002;

  final PhasorConverter converter;
  final long watchdog;
  final int counterModulus;

  private final World world;
  private final boolean rampsDownAlone;
  private final boolean copiesReadBackToTags;
  private final double[] written = new double[Converter.INPUTS];
  private boolean remoteControl;
  private boolean following;
  private int heartbeat;
  private double remoteHeartbeat;
  private long beatAt;
  private long localUntil;
  private long refusingUntil;
  private @Nullable PlantTag refused;

  Plc(World world) {
    this.world = world;
    converter = new PhasorConverter(world.random.nextDouble(-0.002, 0.002));
    watchdog = world.drawTime(7 * world.period, 2 * World.SECOND);
    counterModulus = world.oneOf(256, PlantTag.COUNTER_MODULUS, PlantTag.COUNTER_MODULUS);
    rampsDownAlone = world.random.nextInt(3) == 0;
    copiesReadBackToTags = world.random.nextBoolean();
    world.note(
        "period %s, watchdog %s, counters to %d, ramps down alone: %b, read-back in the tags: %b"
            .formatted(
                World.millis(world.period),
                World.millis(watchdog),
                counterModulus,
                rampsDownAlone,
                copiesReadBackToTags));
  }

  void scan() {
    long silent = world.now() - beatAt;
    heartbeat = (heartbeat + 1) % counterModulus;
    remoteControl &= silent <= watchdog && world.now() >= localUntil;
    following = remoteControl;
    double[] inputs = converter.inputs;
    if (following) {
      System.arraycopy(written, 0, inputs, 0, inputs.length);
    } else if (rampsDownAlone) {
      inputs[ID_REF] -= Math.max(-RAMP_PER_SCAN, Math.min(RAMP_PER_SCAN, inputs[ID_REF]));
      inputs[IQ_REF] -= Math.max(-RAMP_PER_SCAN, Math.min(RAMP_PER_SCAN, inputs[IQ_REF]));
    }
    if (!following || silent > 5 * world.period / 2) {
      converter.lock(SCAN_SECONDS);
    }
    if (!following && copiesReadBackToTags) {
      System.arraycopy(inputs, 0, written, 0, inputs.length);
    }
    converter.step(SCAN_SECONDS);
  }

  boolean isFollowing() {
    return following;
  }

  TagValues read() {
    TagValues values = new TagValues();
    for (int i = 0; i < Converter.OUTPUTS; i++) {
      values.set(
          PlantTag.OUTPUTS.get(i), converter.outputs[i] + world.random.nextDouble(-NOISE, NOISE));
      values.set(PlantTag.INPUTS.get(i), following ? written[i] : converter.inputs[i]);
    }
    return values
        .set(PlantTag.HEARTBEAT, heartbeat)
        .set(PlantTag.REMOTE_HEARTBEAT, remoteHeartbeat)
        .set(PlantTag.REMOTE_CONTROL, remoteControl ? 1 : 0);
  }

  /** Returns whether it takes the value. */
  boolean write(PlantTag tag, double value) {
    if (tag == refused && world.now() < refusingUntil) {
      return false;
    }
    if (tag == PlantTag.REMOTE_CONTROL) {
      remoteControl = value != 0;
    } else if (tag == PlantTag.REMOTE_HEARTBEAT) {
      beatAt = value == remoteHeartbeat ? beatAt : world.now();
      remoteHeartbeat = value;
    } else {
      written[PlantTag.INPUTS.indexOf(tag)] = value;
    }
    return true;
  }

  void restart() {
    converter.stop();
    Arrays.fill(written, 0);
    remoteControl = false;
    following = false;
    remoteHeartbeat = 0;
  }

  /** Holds RemoteControl false for so long, and has someone on site set this current. */
  void goLocal(long length, double current) {
    localUntil = Math.max(localUntil, world.now() + length);
    remoteControl = false;
    following = false;
    converter.inputs[ID_REF] = current;
  }

  void refuse(PlantTag tag, long length) {
    refused = tag;
    refusingUntil = world.now() + length;
  }
}
