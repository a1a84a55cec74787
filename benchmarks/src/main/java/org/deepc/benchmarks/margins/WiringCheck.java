package org.deepc.benchmarks.margins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelRequest;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Segment;
import org.deepc.api.plant.Converter;
import org.deepc.controller.DeepcFactory;

/**
 * {@code bin/bench WiringCheck [CASES [FIRST_SEED]]}: spoils the recordings of the control
 * campaign's converters as a wrong base or sign would, and counts the builds that notice. A model
 * that is accepted is then run on the true converter.
 */
public final class WiringCheck {
  /** No bound was chosen on a seed from this one on. */
  private static final long UNSEEN = 620_001;

  private static final double ROOT_2 = Math.sqrt(2);

  /** What a rejection must say, and the factors on the inputs and then the outputs. */
  record Fault(String name, String named, List<Double> factors) {
    Fault(String name, String named, double... factors) {
      this(name, named, Arrays.stream(factors).boxed().toList());
    }

    ModelRequest spoil(ModelRequest sound, boolean keepsVd) {
      Recording old = sound.recordings().get(0);
      List<Segment> segments = old.segments().stream().map(this::spoil).toList();
      // Vd takes the base of Vq.
      double scale = Math.abs(factors.get(Converter.INPUTS + Converter.VQ));
      List<Double> vd = keepsVd ? old.vd().stream().map(each -> scale * each).toList() : List.of();
      return new ModelRequest(
          List.of(
              new Recording(
                  old.period(), old.inputs(), old.outputs(), segments, old.time(), old.seed(), vd)),
          sound.period(),
          sound.ratedFrequency(),
          sound.tuning(),
          sound.limits(),
          sound.cycle(),
          true);
    }

    private Segment spoil(Segment rows) {
      int width = rows.columns();
      double[] values = new double[width * rows.rows()];
      Arrays.setAll(values, i -> factors.get(i % width) * rows.get(i / width, i % width));
      return new Segment(width, values, 0, rows.rows());
    }
  }

  static final List<Fault> FAULTS =
      List.of(
          new Fault("Vq times 2", "link.Vq.scale", 1, 1, 1, 2, 1, 1),
          new Fault("Vq times √3", "link.Vq.scale", 1, 1, 1, Math.sqrt(3), 1, 1),
          new Fault("Vq times √2", "link.Vq.scale", 1, 1, 1, ROOT_2, 1, 1),
          new Fault("Vq over √2", "link.Vq.scale", 1, 1, 1, 1 / ROOT_2, 1, 1),
          new Fault("Both currents times √2", "ratings.power", 1, ROOT_2, ROOT_2, 1, 1, 1),
          new Fault("Both powers times 1.5", "ratings.power", 1, 1, 1, 1, 1.5, 1.5),
          new Fault("Q negated", "link.Q.scale", 1, 1, 1, 1, 1, -1),
          new Fault("IqRef and Q negated", "IqRef and Q both", 1, 1, -1, 1, 1, -1),
          new Fault("The q axis reversed", "dOmega, IqRef, Vq and Q all", -1, 1, -1, -1, 1, -1),
          new Fault(
              "Currents and powers negated", "IdRef, IqRef, P and Q all", 1, -1, -1, 1, -1, -1),
          new Fault(
              "Everything negated", "dOmega, IdRef, IqRef, Vq, P and Q", -1, -1, -1, -1, -1, -1));

  private WiringCheck() {}

  /** Runs 100 cases unless told. */
  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 100;
    long first = args.length > 1 ? Long.parseLong(args[1]) : UNSEEN;
    int[][] counts = new int[FAULTS.size()][Outcome.values().length];
    for (long seed = first; seed < first + count; seed++) {
      SimulatedMargins sound = new SimulatedMargins(seed, request -> request);
      if (sound.report().isEmpty()) {
        System.out.println("seed " + seed + " is not on DeePC: " + sound.trouble());
        continue;
      }
      for (int i = 0; i < counts.length; i++) {
        counts[i][judge(seed, FAULTS.get(i), sound).ordinal()]++;
      }
    }
    System.out.println(
        "| Fault | Rejected by name | Rejected otherwise | Accepted, and settles | Accepted, and fails |");
    System.out.println("|---|---|---|---|---|");
    for (int i = 0; i < counts.length; i++) {
      List<String> cells = new ArrayList<>(List.of(FAULTS.get(i).name()));
      Arrays.stream(counts[i]).mapToObj(Integer::toString).forEach(cells::add);
      System.out.println("| " + String.join(" | ", cells) + " |");
    }
  }

  enum Outcome {
    NAMED,
    REJECTED,
    SETTLES,
    FAILS
  }

  static Outcome judge(long seed, Fault fault, SimulatedMargins sound) {
    // Every other converter is taken to have no Vd.
    UnaryOperator<ModelRequest> spoil = request -> fault.spoil(request, seed % 2 == 0);
    Optional<String> rejection = rejection(spoil.apply(sound.request()));
    if (rejection.filter(text -> text.contains(fault.named())).isPresent()) {
      return Outcome.NAMED;
    }
    if (rejection.isPresent()) {
      System.out.printf("seed %d, %s: %s%n", seed, fault.name(), rejection.get());
      return Outcome.REJECTED;
    }
    SimulatedMargins wrong = new SimulatedMargins(seed, spoil);
    boolean settles = wrong.report().isPresent() && wrong.settlesLike(sound);
    System.out.printf(
        Locale.ROOT,
        "seed %d, %s: accepted, and %s; its loop fails at a gain of %.1f%n",
        seed,
        fault.name(),
        settles ? "settles" : "fails",
        wrong.gain());
    return settles ? Outcome.SETTLES : Outcome.FAILS;
  }

  private static Optional<String> rejection(ModelRequest request) {
    try {
      DeepcFactory.forSimulation().build(request);
      return Optional.empty();
    } catch (ModelRejectedException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
