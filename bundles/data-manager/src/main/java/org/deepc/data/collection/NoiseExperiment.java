package org.deepc.data.collection;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.INPUTS;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.OUTPUTS;
import static org.deepc.api.plant.Converter.VQ;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.deepc.api.data.Excitation;
import org.deepc.api.data.Experiment;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Segment;
import org.deepc.api.data.Signal;
import org.deepc.api.plant.Converter;

/** One recording under noise. All memory and all noise are made before its first period. */
final class NoiseExperiment implements Experiment {
  private static final int COLUMNS = INPUTS + OUTPUTS;

  /** Only a converter with less current than this gets the offsets; per unit. */
  private static final double IDLE_CURRENT = 0.1;

  /** A shorter run between gaps holds too few of a model's windows to be worth its rows. */
  private static final int SHORTEST_SEGMENT = 32;

  /** It gives up after losing this many times the rows that it wants. */
  private static final int PATIENCE = 5;

  /** The powers' bands lie about their mean over so many rows, since harmonics ripple each row. */
  private static final int CENTRING_ROWS = 10;

  private static final int TOO_MANY_GAPS = -1;

  private final Duration period;
  private final Instant start;
  private final long seed;
  private final int rowsWanted;
  private final double idOffset;
  private final double iqOffset;
  private final double[] sizes;
  private final double[] bands;
  private final double[] centres = new double[OUTPUTS];
  private final double[] noise;
  private final double[] values;
  private final double[] vds;
  private final boolean[] gapBefore;
  private final AtomicInteger rows = new AtomicInteger();
  private boolean idle;
  private int segmentStart;
  private int lost;
  private int failedOutput = TOO_MANY_GAPS;
  private double failedValue;

  NoiseExperiment(Excitation excitation, Duration period, Instant start, long seed) {
    this.period = period;
    this.start = start;
    this.seed = seed;
    rowsWanted = excitation.rows();
    idOffset = excitation.idOffset();
    iqOffset = excitation.iqOffset();
    sizes = new double[] {excitation.dOmega(), excitation.current(), excitation.current()};
    bands = new double[] {excitation.vqBand(), excitation.powerBand(), excitation.powerBand()};
    noise = (excitation.binary() ? Noise.PRBS : Noise.WHITE).generate(seed, rowsWanted * INPUTS);
    values = new double[rowsWanted * COLUMNS];
    vds = new double[rowsWanted];
    gapBefore = new boolean[rowsWanted];
  }

  @Override
  public void excite(double[] move) {
    int first = rows() * INPUTS;
    move[D_OMEGA] += sizes[D_OMEGA] * noise[first + D_OMEGA];
    if (first == 0) {
      // Under load an offset could ask for more than a weak grid can carry.
      idle = Math.abs(move[ID_REF]) + Math.abs(move[IQ_REF]) < IDLE_CURRENT;
    }
    move[ID_REF] += (idle ? idOffset : 0) + sizes[ID_REF] * noise[first + ID_REF];
    move[IQ_REF] += (idle ? iqOffset : 0) + sizes[IQ_REF] * noise[first + IQ_REF];
  }

  @Override
  public Status record(double[] inputs, double[] outputs) {
    return record(inputs, outputs, Double.NaN);
  }

  @Override
  public Status record(double[] inputs, double[] outputs, double vd) {
    int row = rows();
    vds[row] = vd;
    System.arraycopy(inputs, 0, values, row * COLUMNS, INPUTS);
    System.arraycopy(outputs, 0, values, row * COLUMNS + INPUTS, OUTPUTS);
    for (int output = 0; output < OUTPUTS; output++) {
      if (row <= CENTRING_ROWS && output != VQ) {
        double earlier = values[Math.max(0, row - 1) * COLUMNS + INPUTS + output];
        centres[output] += (earlier - centres[output]) / Math.max(1, row);
      }
      if (!(Math.abs(outputs[output] - centres[output]) <= bands[output])) {
        failedOutput = output;
        failedValue = outputs[output];
        return Status.FAILED;
      }
    }
    return rows.incrementAndGet() == rowsWanted ? Status.COMPLETE : Status.RUNNING;
  }

  @Override
  public Status skip() {
    if (rows() - segmentStart < SHORTEST_SEGMENT) {
      lost += rows() - segmentStart;
      rows.set(segmentStart);
    }
    segmentStart = rows();
    gapBefore[segmentStart] = true;
    return ++lost > PATIENCE * rowsWanted ? Status.FAILED : Status.RUNNING;
  }

  @Override
  public int rows() {
    return rows.get();
  }

  @Override
  public int rowsWanted() {
    return rowsWanted;
  }

  @Override
  public String failure() {
    if (failedOutput == TOO_MANY_GAPS) {
      return "Too many samples were lost. Check the link, or set a longer period.";
    }
    return String.format(
        Locale.ROOT,
        "%s reached %.3f p.u., outside its safe band of %.3f to %.3f. Wait for a calm grid, or"
            + " excite less.",
        Converter.OUTPUT_NAMES.get(failedOutput),
        failedValue,
        centres[failedOutput] - bands[failedOutput],
        centres[failedOutput] + bands[failedOutput]);
  }

  @Override
  public Recording recording() {
    List<Segment> segments = new ArrayList<>();
    int from = 0;
    for (int row = 1; row <= rows(); row++) {
      if (row == rows() || gapBefore[row]) {
        segments.add(new Segment(COLUMNS, values, from, row));
        from = row;
      }
    }
    return new Recording(
            period,
            Signal.perUnit(Converter.INPUT_NAMES),
            Signal.perUnit(Converter.OUTPUT_NAMES),
            segments,
            start,
            OptionalLong.of(seed))
        .withVd(Arrays.copyOf(vds, rows()));
  }
}
