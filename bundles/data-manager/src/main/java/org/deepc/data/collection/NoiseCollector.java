package org.deepc.data.collection;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.deepc.api.config.Durations;
import org.deepc.api.config.TypedConfig;
import org.deepc.api.data.DataCollector;
import org.deepc.api.data.Excitation;
import org.deepc.api.data.Experiment;

/** Prepares a unit's experiments, each with noise of its own. */
public final class NoiseCollector implements DataCollector {
  /** dOmega turns the frame for a whole period, so beyond this one its noise is scaled down. */
  private static final double FULL_NOISE_PERIOD = 0.005;

  private final AtomicLong prepared = new AtomicLong();
  private volatile ExcitationConfig config;

  /**
   * Reads the {@code excitation.} keys among a unit's properties.
   *
   * @throws ConfigException if one is unknown or wrong
   */
  public NoiseCollector(Map<String, ?> properties) {
    config = read(properties);
  }

  /** Takes edited properties for the experiments to come, or throws and changes nothing. */
  void configure(Map<String, ?> properties) {
    config = read(properties);
  }

  @Override
  public Experiment prepare(Duration period, Instant start) {
    Excitation now = excitationAt(period);
    return experiment(now, period, start, now.seed() + prepared.getAndIncrement());
  }

  /** Prepares one experiment, with this seed in place of the excitation's own. */
  public static Experiment experiment(
      Excitation excitation, Duration period, Instant start, long seed) {
    return new NoiseExperiment(excitation, period, start, seed);
  }

  @Override
  public Optional<Excitation> excitation(Duration period) {
    return Optional.of(excitationAt(period));
  }

  private Excitation excitationAt(Duration period) {
    ExcitationConfig now = config;
    double slowdown = Math.max(1, Durations.seconds(period) / FULL_NOISE_PERIOD);
    return new Excitation(
        now.excitation_rows(),
        now.excitation_noise() == Noise.PRBS,
        now.excitation_seed(),
        now.excitation_dOmega() / slowdown,
        now.excitation_current(),
        now.excitation_idOffset(),
        now.excitation_iqOffset(),
        now.excitation_vqBand(),
        now.excitation_powerBand());
  }

  static ExcitationConfig read(Map<String, ?> properties) {
    return TypedConfig.read(
        ExcitationConfig.class, properties, key -> key.startsWith("excitation."));
  }
}
