package org.deepc.controller;

import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.INPUTS;
import static org.deepc.api.plant.Converter.INPUT_NAMES;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.OUTPUT_NAMES;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.deepc.api.control.ModelRejectedException;

/**
 * Holds a recording against what is true of every converter. Per unit, P + jQ = v·conj(i) with v
 * near 1, so each output answers the input of its own index: Vq the frame's angle by −1, P IdRef by
 * +1, and Q IqRef by −1. A fit cannot show a wrong sign, scale or pairing, but these gains do.
 */
final class Wiring {
  private static final double[] EXPECTED = {-1, 1, -1};

  /** The factor by which a gain may be off at no load. It widens with the angle across the grid. */
  private static final double TOLERANCE = 1.35;

  /** How many standard errors it must lie beyond that; sound recordings reach 1.6. */
  private static final double CERTAIN = 2.2;

  /** So many are enough to say which of two signals is at fault. */
  private static final double LIKELY = 1.5;

  /** Below this current, per unit, the powers do not show which way the frame turns. */
  private static final double LEAST_CURRENT = 0.15;

  /** From this current on, per unit, a converter may be at a limit. */
  private static final double LOADED = 0.4;

  /** How far a mean power may lie from its current: so much, and this share of the current. */
  private static final double LARGEST_OFFSET = 0.15;

  private static final double LARGEST_VOLTAGE_ERROR = 0.25;

  /** Another input turns the frame if that leaves less than this share unexplained. */
  private static final double BETTER_FIT = 0.2;

  private final StaticGains gains;
  private final double[] mean;
  private final double current;

  /** At the bridge's limit the slow gains can be anything, and only the circuit allows for that. */
  private final boolean gainsTell;

  /** Takes a recording's slow gains, its mean inputs and outputs, and whether the gains count. */
  Wiring(StaticGains gains, double[] mean, boolean gainsTell) {
    this.gains = gains;
    this.mean = mean;
    this.gainsTell = gainsTell;
    current = Math.hypot(mean[ID_REF], mean[IQ_REF]);
  }

  /** Rejects wrong columns and signs, given the slow gains if another input turned the frame. */
  void requireColumnsAndSigns(IntFunction<Optional<StaticGains>> ifTurnedBy)
      throws ModelRejectedException {
    for (int input : List.of(ID_REF, IQ_REF)) {
      if (ifTurnedBy
          .apply(input)
          .filter(other -> other.misfit() < BETTER_FIT * gains.misfit())
          .isPresent()) {
        throw rejection(
            "%s turns the frame, as dOmega should; list --inputs in the order dOmega, IdRef, IqRef"
                + " for a file, or correct link.dOmega.node and link.%1$s.node for a linked plant",
            INPUT_NAMES.get(input));
      }
    }
    if (gainsTell) {
      requirePairing();
      requireSigns();
    }
  }

  /** Rejects wrong scales and offsets. */
  void requireSizes() throws ModelRejectedException {
    if (gainsTell) {
      requireScales();
    }
    requireMeans();
  }

  /** Under load a slow gain may be off for a sound signal, and so blame the wrong one. */
  boolean mayMislead() {
    return gainsTell && current > LOADED;
  }

  private void requirePairing() throws ModelRejectedException {
    for (int own = 0; own < INPUTS; own++) {
      for (int input = 0; input < INPUTS; input++) {
        boolean crossed =
            input != own
                && Math.abs(gains.gain(own, input)) > 2 * Math.abs(gains.gain(own, own))
                && Math.abs(gains.gain(own, input)) > 0.5 + CERTAIN * gains.error(own, input)
                && Math.abs(gains.gain(own, input)) > 2 * Math.abs(gains.gain(input, input));
        if (crossed && isTooWeak(own)) {
          throw rejection(
              "%s answers %s, as %s should, and hardly %s; list --inputs as dOmega, IdRef, IqRef"
                  + " and --outputs as Vq, P, Q for a file, or correct link.%1$s.node and its like"
                  + " for a linked plant",
              OUTPUT_NAMES.get(own),
              INPUT_NAMES.get(input),
              OUTPUT_NAMES.get(input),
              INPUT_NAMES.get(own));
        }
      }
    }
  }

  private void requireSigns() throws ModelRejectedException {
    for (int own = 0; own < INPUTS; own++) {
      if (ratio(own) < -CERTAIN * gains.error(own, own) && ratio(own) < -0.1) {
        List<String> suspects = suspects(own);
        throw rejection(
            "%s has the wrong sign: %s answers %s by %+.2f, where a converter gives %+.0f; %s",
            String.join(" or ", suspects),
            OUTPUT_NAMES.get(own),
            INPUT_NAMES.get(own),
            gains.gain(own, own),
            EXPECTED[own],
            negate(suspects, "or"));
      }
    }
  }

  /** Tells the output from its input by a third signal, where the recording allows that. */
  private List<String> suspects(int own) {
    double reactance = gains.gain(VQ, ID_REF);
    double id = mean[ID_REF];
    boolean known =
        own == Q
            ? Math.abs(id) > Math.max(LEAST_CURRENT, Math.abs(mean[IQ_REF]))
            : Math.abs(reactance) > LIKELY * gains.error(VQ, ID_REF);
    boolean output = own == Q ? id * gains.followsVq(Q) < 0 : (own == P) == (reactance > 0);
    return known
        ? List.of((output ? OUTPUT_NAMES : INPUT_NAMES).get(own))
        : List.of(OUTPUT_NAMES.get(own), INPUT_NAMES.get(own));
  }

  private void requireScales() throws ModelRejectedException {
    for (int own = 0; own < INPUTS; own++) {
      if (isTooWeak(own) || Math.abs(ratio(own)) - CERTAIN * gains.error(own, own) > tolerance()) {
        throw wrongScale(own, Math.abs(ratio(own)));
      }
    }
  }

  /** Names an output that answers its own input so many times as strongly as it should. */
  static ModelRejectedException wrongScale(int own, double factor) {
    return rejection(
        "%s answers %s %s; correct %s or --base %2$s for a file, or"
            + " link.%1$s.scale or link.%2$s.scale for a linked plant",
        OUTPUT_NAMES.get(own),
        INPUT_NAMES.get(own),
        times(factor),
        own == VQ ? "--base Vq, ratings.frequency" : "ratings.power");
  }

  /** Does the same for P and Q together. */
  static ModelRejectedException wrongScaleOfBothPowers(double factor) {
    return rejection(
        "P answers IdRef, and Q IqRef, %s; correct ratings.power, or --base IdRef and IqRef for a file,"
            + " or link.IdRef.scale and link.IqRef.scale for a linked plant; a current's base is its rated peak",
        times(factor));
  }

  private static String times(double factor) {
    return String.format(
        Locale.ROOT,
        "%.1f times too %s",
        Math.max(factor, 1 / factor),
        factor < 1 ? "weakly" : "strongly");
  }

  /** Under load on a weak grid the gains say little, and the means the more. */
  private void requireMeans() throws ModelRejectedException {
    for (int own : List.of(P, Q)) {
      double expected = EXPECTED[own] * mean[own];
      if (Math.abs(mean[INPUTS + own] - expected)
          > LARGEST_OFFSET + LARGEST_VOLTAGE_ERROR * current) {
        throw rejection(
            "%s averages %.2f p.u., where %s should give about %.2f; correct the columns,"
                + " ratings.power, --base or --offset for a file, or link.%1$s.node, link.%1$s.scale"
                + " or link.%1$s.offset for a linked plant",
            OUTPUT_NAMES.get(own), mean[INPUTS + own], INPUT_NAMES.get(own), expected);
      }
    }
  }

  private double ratio(int own) {
    return gains.gain(own, own) / EXPECTED[own];
  }

  /** At the bridge's limit, or the grid's, P may not follow; the means then have the say. */
  private boolean mayBeHeldBack() {
    double mismatch = Math.hypot(mean[INPUTS + P] - mean[ID_REF], mean[INPUTS + Q] + mean[IQ_REF]);
    return current > LOADED && mismatch < LARGEST_VOLTAGE_ERROR * current;
  }

  private boolean isTooWeak(int own) {
    return !(own == P && mayBeHeldBack() && ratio(Q) > 1 / tolerance())
        && Math.abs(ratio(own)) + CERTAIN * gains.error(own, own) < 1 / tolerance();
  }

  private double tolerance() {
    return TOLERANCE * (1 + Math.pow(Math.min(1, gains.reactance() * current), 2));
  }

  /** Returns the remedy for wrong signs; the word joins the signals. */
  static String negate(List<String> signals, String word) {
    return "negate --base %s for a file, or %s for a linked plant"
        .formatted(
            listed(signals, word),
            listed(signals.stream().map(name -> "link." + name + ".scale").toList(), word));
  }

  /** Returns the names with commas between them, and a word before the last. */
  static String listed(List<String> names, String word) {
    return String.join(", ", names).replaceFirst(", ([^,]*)$", " " + word + " $1");
  }

  private static ModelRejectedException rejection(String format, Object... values) {
    return new ModelRejectedException(String.format(Locale.ROOT, format, values));
  }
}
