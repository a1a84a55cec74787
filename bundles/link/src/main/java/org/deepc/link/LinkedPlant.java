package org.deepc.link;

import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.LinkStatus;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.PlantAuthority;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;

/**
 * A plant at the far end of a transport. The control thread only exchanges values with the link's
 * {@link #worker}, which someone else has to run.
 */
public final class LinkedPlant implements Plant {
  private final LinkRules rules;
  private final LongSupplier nanoTime;
  private final Runnable wake;
  private final long freshNanos;
  private final MoveSlot moves = new MoveSlot();
  private final double[] noInputs = new double[Converter.INPUTS];
  private final LinkWorker worker;
  private final Probation probation;
  private long claims;
  private long claim = AuthorityProtocol.NO_CLAIM;
  private long sampledAt;
  private boolean written;
  private volatile boolean onProbation;

  /**
   * Prepares the link, without connecting.
   *
   * @param nanoTime a clock that never jumps
   * @param random must differ from one runtime to the next
   * @param wake has the worker run soon; it must neither block nor allocate
   */
  public LinkedPlant(
      LinkRules rules,
      Transport transport,
      LongSupplier nanoTime,
      RandomGenerator random,
      Runnable wake) {
    this.rules = rules;
    this.nanoTime = nanoTime;
    this.wake = wake;
    freshNanos = AuthorityProtocol.freshFor(rules.period());
    probation = new Probation(rules.period());
    worker = new LinkWorker(rules, transport, moves, nanoTime, random, wake);
  }

  /** Returns the part that connects, writes and reads. */
  public Worker worker() {
    return worker;
  }

  @Override
  public Duration period() {
    return rules.period();
  }

  @Override
  public void read(Sample sample) {
    Reading reading = worker.latest();
    sample.quality = qualityOf(reading);
    probation.note(sample.quality);
    onProbation = claim == AuthorityProtocol.NO_CLAIM && !probation.isPassed();
    if (sample.quality.isUsable()) {
      claim = reading.spent() ? AuthorityProtocol.NO_CLAIM : claim;
      sampledAt = reading.askedAt();
      sample.authority = reading.authority();
      sample.mistimed = reading.mistimed();
      sample.vd = reading.vd();
      System.arraycopy(reading.outputs(), 0, sample.outputs, 0, Converter.OUTPUTS);
      System.arraycopy(reading.inputs(), 0, sample.inputs, 0, Converter.INPUTS);
    }
    sample.phaseVoltage = Double.NaN;
    sample.phaseCurrent = Double.NaN;
  }

  @Override
  public void write(double[] inputs) {
    if (claim == AuthorityProtocol.NO_CLAIM && probation.isPassed()) {
      claim = ++claims;
    }
    written = true;
    post(inputs);
  }

  @Override
  public void release() {
    claim = AuthorityProtocol.NO_CLAIM;
    written = false;
    post(noInputs);
  }

  @Override
  public void expectInputs(double dOmega, double current) {
    worker.expect(new InputLimits(dOmega, current));
  }

  @Override
  public LinkStatus link() {
    Duration roundTrip = worker.roundTrip();
    String problem = worker.latest().problem();
    if (problem.isEmpty() && roundTrip.compareTo(rules.period()) > 0) {
      problem = RoundTrips.tooLong(roundTrip, rules.period());
    }
    if (problem.isEmpty() && onProbation) {
      problem = "waiting for its answers to come in time; if this lasts, set a longer period";
    }
    return new LinkStatus(roundTrip, problem.isEmpty() ? rules.url() : rules.locate(problem));
  }

  private Quality qualityOf(Reading reading) {
    if (!reading.quality().isUsable()) {
      return reading.quality();
    }
    // After a pause of the whole process the reading is this cycle's, and yet old.
    if (reading.cycle() != moves.cycle() || nanoTime.getAsLong() - reading.askedAt() > freshNanos) {
      return Quality.LATE;
    }
    return written && reading.authority() != PlantAuthority.OURS
        ? Quality.TAKEN_OVER
        : Quality.GOOD;
  }

  private void post(double[] inputs) {
    moves.put(nanoTime.getAsLong(), sampledAt, claim, inputs);
    wake.run();
  }
}
