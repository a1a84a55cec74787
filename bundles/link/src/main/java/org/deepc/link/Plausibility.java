package org.deepc.link;

import static org.deepc.link.PlantTag.D_OMEGA;
import static org.deepc.link.PlantTag.ID_REF;
import static org.deepc.link.PlantTag.IQ_REF;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.deepc.common.Text;

/**
 * Finds a wrong type, scale or offset from what a plant shows, before anything is written. Each
 * complaint names the key to correct. Levels are per unit.
 */
final class Plausibility {
  /** No converter measures this much. */
  static final double LARGEST_OUTPUT = 10;

  static final double LARGEST_VOLTAGE = 2;

  private static final double LARGEST_D_OMEGA = 0.1;
  private static final double LARGEST_CURRENT = 2.5;
  private static final double COARSEST_D_OMEGA = 0.01;
  private static final double COARSEST_CURRENT = 0.05;

  /** Below this a filter's own reactive power and the noise can hide a sign. */
  private static final double CLEAR = 0.15;

  private Plausibility() {}

  /** Complains if an input's tag cannot hold every value up to this size, or is too coarse. */
  static Optional<String> ofType(PlantTag input, Map<PlantTag, TagType> types, double limit) {
    TagType type = Objects.requireNonNull(types.get(input));
    if (!type.holds(limit) || !type.holds(-limit)) {
      return Optional.of(cannotHold(input, type, type.holds(limit) ? -limit : limit));
    }
    if (type.resolution() > (input == D_OMEGA ? COARSEST_D_OMEGA : COARSEST_CURRENT)) {
      return Optional.of(
          "its %s (%s) moves in steps of %s p.u.; check %s.scale"
              .formatted(input, type.name(), number(type.resolution()), input.key()));
    }
    return Optional.empty();
  }

  static String cannotHold(PlantTag input, TagType type, double perUnit) {
    return "its %s (%s) cannot hold %s p.u., which is %s; check the tag's type and %s"
        .formatted(
            input, type.name(), number(perUnit), number(type.toTagValue(perUnit)), keys(input));
  }

  /** Complains if the inputs that the plant shows under local control cannot be those in force. */
  static Optional<String> ofReadBack(TagValues values) {
    for (PlantTag input : PlantTag.INPUTS) {
      if (Math.abs(values.get(input)) > (input == D_OMEGA ? LARGEST_D_OMEGA : LARGEST_CURRENT)) {
        return Optional.of(outOfRange(input, values.get(input)) + ", or set link.readBack = false");
      }
    }
    // P = V·Id and Q = −V·Iq in a frame that is locked.
    return ofPower(PlantTag.P, values.get(PlantTag.P), ID_REF, values.get(ID_REF))
        .or(() -> ofPower(PlantTag.Q, values.get(PlantTag.Q), IQ_REF, -values.get(IQ_REF)));
  }

  /** Returns whether the plant shows currents but gives no power, as a stopped converter may. */
  static boolean showsCurrentsNotInForce(TagValues values) {
    double current = Math.hypot(values.get(ID_REF), values.get(IQ_REF));
    double voltage = values.get(PlantTag.VD) < 1 ? values.get(PlantTag.VD) : 1;
    double power = Math.hypot(values.get(PlantTag.P), values.get(PlantTag.Q));
    return current > CLEAR && power < 0.3 * voltage * current;
  }

  /** One digit, so that the message stays the same while the value jitters. */
  static String outOfRange(PlantTag tag, double perUnit) {
    return "its %s reads about %s p.u.; check %s"
        .formatted(tag, Text.number(perUnit, 1), keys(tag));
  }

  private static Optional<String> ofPower(
      PlantTag output, double power, PlantTag input, double current) {
    if (power * current < 0 && Math.min(Math.abs(power), Math.abs(current)) > CLEAR) {
      return Optional.of(
          "its %s has the wrong sign for its %s; check the sign of %s.scale or %s.scale"
              .formatted(output, input, output.key(), input.key()));
    }
    if (Math.abs(power) > 1.5 * Math.abs(current) + 2 * CLEAR) {
      return Optional.of(
          "its %s is more than its %s can give; check %s, and %s.scale; or set link.readBack = false"
              .formatted(output, input, keys(output), input.key()));
    }
    return Optional.empty();
  }

  private static String keys(PlantTag tag) {
    return tag.key() + ".scale and " + tag.key() + ".offset";
  }

  private static String number(double value) {
    return Text.number(value, 5);
  }
}
