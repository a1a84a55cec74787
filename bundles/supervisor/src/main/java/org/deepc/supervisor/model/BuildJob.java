package org.deepc.supervisor.model;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.deepc.api.config.Durations;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelReport;
import org.deepc.api.control.ModelRequest;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Signal;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.plant.Converter;
import org.deepc.supervisor.cycle.CycleCopy;
import org.deepc.supervisor.cycle.LiveModel;
import org.deepc.supervisor.cycle.Loop;
import org.deepc.supervisor.settings.Derived;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One build. Two equal jobs give the same model, unless the unit's state calls for a gentler one.
 *
 * @param recipe what to build
 * @param factory the control method
 * @param parameters what the cycle runs with, which sets the limits and the margins
 * @param ratedFrequency the grid's, in hertz
 * @param rejectPoorFit false to build even a model that predicts badly
 */
record BuildJob(
    Recipe recipe,
    ControllerFactory factory,
    CycleParameters parameters,
    double ratedFrequency,
    boolean rejectPoorFit) {
  private static final Logger LOG = LoggerFactory.getLogger(BuildJob.class);
  private static final int TRIAL_CYCLES = 200;
  private static final long TRIAL_SECONDS = 5;

  /**
   * A model that has passed its trial run.
   *
   * @param job what it came from
   * @param model what the control thread runs
   * @param report what operators are told
   */
  record Built(BuildJob job, LiveModel model, ModelReport report) {}

  BuildJob of(Recipe other) {
    return new BuildJob(other, factory, parameters, ratedFrequency, rejectPoorFit);
  }

  /** Loads the data, builds the controller and tries it out. This takes time. */
  Built run(Archive archive, Loop loop) throws ModelRejectedException {
    try {
      List<Recording> recordings = new ArrayList<>();
      for (Source source : recipe.sources()) {
        recordings.add(suitable(archive.load(source), source.name(), loop.period()));
      }
      Model model =
          factory.build(
              new ModelRequest(
                  recordings,
                  loop.period(),
                  ratedFrequency,
                  recipe.tuning(),
                  Derived.planningLimits(parameters),
                  Optional.of(
                      new CycleCopy(
                          loop.period(), parameters, measuresVd(loop.log()), loop.state())),
                  rejectPoorFit));
      LiveModel live =
          new LiveModel(recipe.controller(), model.controller(), recipe.origin().converter());
      tryOut(live, loop);
      Throwable failure = live.failure();
      if (failure != null) {
        throw new ModelRejectedException("The controller failed its trial run: " + failure);
      }
      return new Built(this, live, Objects.requireNonNull(model.report()));
    } catch (IOException e) {
      throw new ModelRejectedException("Its recording cannot be read: " + e.getMessage());
    } catch (RuntimeException | Error e) {
      LOG.warn("The controller '{}' threw during a build", recipe.controller(), e);
      throw new ModelRejectedException("The build failed: " + e);
    }
  }

  /** A converter is taken to measure Vd until a sample shows that it does not. */
  private static boolean measuresVd(CycleLog log) {
    Cycle cycle = new Cycle();
    for (long number = log.next() - 1; number >= log.first(); number--) {
      if (log.read(number, cycle) && cycle.quality.isUsable()) {
        return !Double.isNaN(cycle.vd);
      }
    }
    return true;
  }

  /** On a thread of its own, which is left behind if the controller never returns. */
  private void tryOut(LiveModel live, Loop loop) throws ModelRejectedException {
    Thread trial = new Thread(() -> live.tryOut(loop.log(), TRIAL_CYCLES), "deepc-trial");
    trial.setDaemon(true);
    trial.start();
    long seconds = TRIAL_SECONDS + loop.period().multipliedBy(TRIAL_CYCLES).toSeconds();
    try {
      trial.join(TimeUnit.SECONDS.toMillis(seconds));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (trial.isAlive()) {
      live.withdraw();
      trial.interrupt();
      throw new ModelRejectedException(
          "The controller '%s' did not end its trial run within %d s."
              .formatted(recipe.controller(), seconds));
    }
  }

  private static Recording suitable(Recording recording, String name, Duration period)
      throws ModelRejectedException {
    if (!recording.period().equals(period)) {
      throw new ModelRejectedException(
          "The recording %s has a row every %s, but the unit runs every %s. Record again."
              .formatted(name, Durations.format(recording.period()), Durations.format(period)));
    }
    if (!names(recording.inputs()).equals(Converter.INPUT_NAMES)
        || !names(recording.outputs()).equals(Converter.OUTPUT_NAMES)) {
      throw new ModelRejectedException(
          "The recording %s does not hold the signals %s and %s. Import it with its columns mapped to them."
              .formatted(name, Converter.INPUT_NAMES, Converter.OUTPUT_NAMES));
    }
    return recording;
  }

  private static List<String> names(List<Signal> signals) {
    return signals.stream().map(Signal::name).toList();
  }
}
