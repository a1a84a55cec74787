package org.deepc.link;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deepc.api.config.Durations;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.PlantAuthority;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.link.LinkException.Kind;
import org.deepc.link.ProbeReport.Response;

/**
 * Steps one input at a time and takes it back, in open loop. At rated voltage the answers are
 *
 * <pre>
 * ΔVq = −ω·∫dOmega dt        ΔP = ΔId        ΔQ = −ΔIq
 * </pre>
 *
 * <p>A wrong scale makes a move larger than it is meant, so each input begins with a hundredth of
 * the full step, and goes no further once it is answered.
 */
final class StepResponses {
  /** Per unit of current, or radians. */
  private static final double[] STEPS = {0.0005, 0.005, 0.05};

  private static final double[] RIGHT_SIGN = {-1, 1, -1};
  private static final double ANSWERED = 0.02;

  /** An output that goes this far from where it was found ends the test; per unit. */
  private static final double SAFE_BAND = 0.3;

  /** With no PLL the frame drifts. Beyond this Vq the plant's own is given a turn. */
  private static final double DRIFTED = 0.03;

  /** The periods before a step, under it and after it; the second half of each counts. */
  private static final int WINDOW = 12;

  private static final int TURNING_PERIODS = 4;
  private static final int REPEATS = 3;
  private static final int LOST_IN_ROW = 5;
  private static final int TRIES = 10;
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  /** One step's answer, with its standard error and the periods until half of it was seen. */
  private record Answer(double size, double error, int periods) {}

  private final Plant plant;
  private final InputLimits limits;
  private final double radiansPerPeriod;
  private final Runnable nextPeriod;
  private final Sample sample = new Sample();
  private final double[] rest = new double[Converter.INPUTS];
  private final double[] outputsAtRest = new double[Converter.OUTPUTS];

  StepResponses(Plant plant, InputLimits limits, double hertz, Runnable nextPeriod) {
    this.plant = plant;
    this.limits = limits;
    this.nextPeriod = nextPeriod;
    radiansPerPeriod = 2 * Math.PI * hertz * Durations.seconds(plant.period());
  }

  /** Returns how the output of the same index answers this input; a gain of 0 if it does not. */
  Response measure(int input, TagType type) throws LinkException {
    List<Answer> answers = new ArrayList<>();
    double step = 0;
    for (double size : STEPS) {
      step = size;
      if (change(input, step) >= 2 * type.resolution() || step == STEPS[STEPS.length - 1]) {
        answers = new ArrayList<>(List.of(answer(input, step, type)));
        if (Math.abs(answers.get(0).size()) > ANSWERED + 3 * answers.get(0).error()) {
          break;
        }
      }
    }
    while (answers.size() < REPEATS) {
      answers.add(answer(input, step, type));
    }
    double size = answers.stream().mapToDouble(Answer::size).average().orElseThrow();
    double error = answers.stream().mapToDouble(Answer::error).average().orElseThrow();
    int periods = answers.stream().map(Answer::periods).sorted().toList().get(REPEATS / 2);
    double voltage = sample.vd > 0 ? sample.vd : 1;
    boolean answered = Math.abs(size) > 2 * error && Math.abs(size) > 1e-6 * step;
    return new Response(
        PlantTag.INPUTS.get(input),
        PlantTag.OUTPUTS.get(input),
        step,
        answered ? RIGHT_SIGN[input] * size / step / voltage : 0,
        plant.period().multipliedBy(periods));
  }

  /** Leaves the plant to its own PLL, on the currents that it was found with. */
  void handBack() {
    for (int period = 0; period < WINDOW; period++) {
      if (period < TURNING_PERIODS && sample.authority == PlantAuthority.OURS) {
        plant.write(rest);
      } else {
        plant.release();
      }
      nextPeriod.run();
      plant.read(sample);
    }
  }

  private double change(int input, double step) {
    return input == D_OMEGA ? step / (TURNING_PERIODS * radiansPerPeriod) : step;
  }

  /** A lost sample or move spoils a step, so that is made again. */
  private Answer answer(int input, double step, TagType type) throws LinkException {
    for (int tries = 0; tries < TRIES; tries++) {
      if (sample.authority != PlantAuthority.OURS
          || Math.abs(sample.outputs[VQ] - outputsAtRest[VQ]) > DRIFTED) {
        takeCharge();
      }
      // Towards zero, which keeps within the limits; in whole steps of the tag.
      double wanted = change(input, step);
      double whole =
          type.whole()
              ? Math.max(1, Math.rint(wanted / type.resolution())) * type.resolution()
              : wanted;
      double change = rest[input] > 0 ? -whole : whole;
      double[] seen = record(input, change);
      if (Arrays.stream(seen).allMatch(Double::isFinite)) {
        return evaluate(seen, wanted / change, input == D_OMEGA ? TURNING_PERIODS / 2 : 0);
      }
    }
    throw new LinkException(Kind.MISMATCH, "its answers are late too often; set a longer period");
  }

  private double[] record(int input, double change) throws LinkException {
    double[] seen = new double[3 * WINDOW];
    Arrays.fill(seen, Double.NaN);
    int lost = 0;
    for (int period = 0; period < seen.length; period++) {
      double[] move = rest.clone();
      move[input] += change * shape(input, period);
      plant.write(move);
      nextPeriod.run();
      plant.read(sample);
      lost = sample.quality == Quality.LATE ? lost + 1 : 0;
      if (lost == 0) {
        requireSafe(input);
        seen[period] = sample.outputs[input];
      }
      if (lost == LOST_IN_ROW) {
        sample.authority = PlantAuthority.UNKNOWN;
        plant.write(rest);
        nextPeriod.run();
        break;
      }
    }
    return seen;
  }

  /** A current is stepped up and back. The frame is turned on, and back. */
  private static int shape(int input, int period) {
    int window = period / WINDOW;
    if (input != D_OMEGA) {
      return window == 1 ? 1 : 0;
    }
    return window == 0 || period % WINDOW >= TURNING_PERIODS ? 0 : 3 - 2 * window;
  }

  /** answer = under − (before + after) / 2, which a steady drift drops out of. */
  private static Answer evaluate(double[] seen, double scale, int lead) {
    double before = mean(seen, 0);
    double size = mean(seen, 1) - (before + mean(seen, 2)) / 2;
    double squares = 0;
    for (int i = 2; i < WINDOW; i++) {
      squares += Math.pow(seen[i] - 2 * seen[i - 1] + seen[i - 2], 2);
    }
    // The second differences of white noise have six times its variance.
    double noise = Math.sqrt(squares / (WINDOW - 2) / 6);
    int periods = 1;
    while (periods < WINDOW && (seen[WINDOW + periods - 1] - before) / size < 0.5) {
      periods++;
    }
    return new Answer(size * scale, noise * Math.sqrt(3.0 / WINDOW), Math.max(1, periods - lead));
  }

  private static double mean(double[] seen, int window) {
    return Arrays.stream(seen, window * WINDOW + WINDOW / 2, (window + 1) * WINDOW)
        .average()
        .orElseThrow();
  }

  private void requireSafe(int input) throws LinkException {
    if (!sample.quality.isUsable() || sample.authority != PlantAuthority.OURS) {
      throw new LinkException(
          Kind.MISMATCH, "it stopped following (" + plant.link().detail() + ")");
    }
    for (int output = 0; output < Converter.OUTPUTS; output++) {
      if (Math.abs(sample.outputs[output] - outputsAtRest[output]) > SAFE_BAND) {
        PlantTag tag = PlantTag.OUTPUTS.get(output);
        throw new LinkException(
            Kind.MISMATCH,
            "its %s moved by over %s p.u., so the test was stopped; check %s.scale and %s.scale"
                .formatted(tag, SAFE_BAND, tag.key(), PlantTag.INPUTS.get(input).key()));
      }
    }
  }

  private void takeCharge() throws LinkException {
    handBack();
    int samples = 0;
    for (long period = PATIENCE.dividedBy(plant.period()); period > 0; period--) {
      if (samples < WINDOW) {
        plant.release();
      } else {
        plant.write(rest);
      }
      nextPeriod.run();
      plant.read(sample);
      if (!sample.quality.isUsable() || sample.authority == PlantAuthority.CLAIMED) {
        continue;
      }
      if (sample.authority == PlantAuthority.OURS) {
        return;
      }
      if (sample.authority != PlantAuthority.FREE) {
        break;
      }
      follow(++samples);
    }
    String remedy =
        sample.authority == PlantAuthority.RIVAL ? "; run 'deepc ctl release' there first" : "";
    throw new LinkException(
        Kind.MISMATCH, "it cannot be moved (" + plant.link().detail() + ")" + remedy);
  }

  private void follow(int samples) {
    boolean shown = Arrays.stream(sample.inputs).allMatch(Double::isFinite);
    double id = shown ? sample.inputs[ID_REF] : sample.outputs[P];
    double iq = shown ? sample.inputs[IQ_REF] : -sample.outputs[Q];
    double fit = Math.min(1, limits.current() / Math.hypot(id, iq));
    rest[D_OMEGA] += ((shown ? sample.inputs[D_OMEGA] : 0) - rest[D_OMEGA]) / samples;
    rest[ID_REF] = fit * id;
    rest[IQ_REF] = fit * iq;
    System.arraycopy(sample.outputs, 0, outputsAtRest, 0, outputsAtRest.length);
  }
}
