package org.deepc.supervisor.model;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.data.Origin;
import org.deepc.api.operator.ModelState;
import org.deepc.supervisor.cycle.Loop;
import org.deepc.supervisor.model.BuildJob.Built;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a unit's builds one at a time in the background, stores each good model and then offers it
 * to the control cycle. A failed build leaves the model in use alone.
 */
final class ModelBuilder {
  private static final Logger LOG = LoggerFactory.getLogger(ModelBuilder.class);

  /**
   * How the builds stand.
   *
   * @param state of the latest build
   * @param message on the latest build
   * @param inUse the model that the cycle has, or null
   */
  record AuthorityState(ModelState state, String message, @Nullable Built inUse) {}

  /**
   * What went wrong last.
   *
   * @param lasting whether an operator's build failed, which a refresh of the model does not mend
   */
  private record Rejection(String reason, boolean lasting) {
    static final Rejection NONE = new Rejection("", false);
  }

  private final String unit;
  private final Loop loop;
  private final Controllers controllers;
  private final Archive archive;
  private final Executor background;
  private final Object saving = new Object();
  private ModelHistory history = ModelHistory.EMPTY;
  private Origin present = Origin.UNKNOWN;
  private @Nullable Built inUse;
  private @Nullable BuildJob wanted;
  private @Nullable BuildJob lastRejected;

  /** Stands for the one run of {@link #work} that counts; null while there is none. */
  private @Nullable Object working;

  /** Whether an operator asked for the latest job. */
  private boolean ordered;

  private Rejection rejection = Rejection.NONE;
  private String absence = "No model yet. Make a recording, then build.";
  private volatile ModelHistory saved = ModelHistory.EMPTY;
  private volatile String storageProblem = "";

  ModelBuilder(
      String unit, Loop loop, Controllers controllers, Archive archive, Executor background) {
    this.unit = unit;
    this.loop = loop;
    this.controllers = controllers;
    this.archive = archive;
    this.background = background;
  }

  /** Asks for a build, in place of any that has not finished. */
  synchronized void request(BuildJob job) {
    ordered = true;
    start(job);
  }

  /** The same for a build that only follows new settings, and so answers no operator's order. */
  synchronized void refresh(BuildJob job) {
    ordered &= wanted != null;
    start(job);
  }

  private void start(BuildJob job) {
    wanted = job;
    lastRejected = null;
    if (working == null) {
      Object run = new Object();
      working = run;
      background.execute(() -> work(run));
    }
  }

  /** Returns the job whose model is, or soon will be, in use. */
  synchronized Optional<BuildJob> latestJob() {
    return wanted != null ? Optional.of(wanted) : Optional.ofNullable(inUse).map(Built::job);
  }

  /** Returns whether the latest build was of this job and failed, so that another would too. */
  synchronized boolean hasRejected(BuildJob job) {
    return job.equals(lastRejected);
  }

  synchronized ModelHistory history() {
    return history;
  }

  /** Takes the stored models, unless one has been built meanwhile. */
  synchronized boolean restore(List<Recipe> stored) {
    boolean untouched = history.recipes().isEmpty() && wanted == null;
    if (untouched) {
      history = new ModelHistory(stored);
      saved = history;
    }
    return untouched;
  }

  synchronized void reject(String reason) {
    reject(reason, false);
  }

  private void reject(String reason, boolean lasting) {
    rejection = new Rejection(reason, lasting);
    LOG.warn("{}: model rejected. {}", unit, reason);
  }

  /** Takes what the unit's converter and ratings are now, and drops what does not fit them. */
  synchronized void meet(Origin now) {
    if (!now.fits(present)) {
      rejection = Rejection.NONE;
    }
    present = now;
    dropUnfit();
  }

  /** Returns why the active model is kept from the present converter, if it is. */
  synchronized Optional<String> whyWithheld() {
    return history.active().flatMap(this::whyForeign);
  }

  /** Returns why a model must not be given to the present converter, if it must not. */
  synchronized Optional<String> whyForeign(Recipe recipe) {
    return recipe.origin().fits(present)
        ? Optional.empty()
        : Optional.of(
            ("Model %d was made for %s, and the unit now has %s. Record and build again. If it is"
                    + " the same converter, you may select the model's recordings and build.")
                .formatted(recipe.version(), recipe.origin().describe(), present.describe()));
  }

  /** Drops a model or a build that is for another converter, or whose control method has gone. */
  private void dropUnfit() {
    history = history.meeting(present);
    if (wanted != null
        && !(controllers.contains(wanted.factory()) && wanted.recipe().origin().fits(present))) {
      wanted = null;
      // Its build may never return, and the next must not wait for it.
      working = null;
    }
    if (inUse != null
        && (!controllers.contains(inUse.job().factory()) || whyWithheld().isPresent())) {
      inUse.model().withdraw();
      inUse = null;
      rejection = Rejection.NONE;
    }
    history
        .active()
        .ifPresent(
            recipe ->
                absence =
                    "Model %d waits for the controller '%s' to be deployed."
                        .formatted(recipe.version(), recipe.controller()));
  }

  synchronized AuthorityState authorityState() {
    Throwable failure = inUse == null ? null : inUse.model().failure();
    if (failure != null) {
      String name = Objects.requireNonNull(inUse).model().name();
      LOG.error("{}: the controller '{}' failed", unit, name, failure);
      rejection =
          new Rejection(
              "The controller failed: %s. Build the model of '%s' again.".formatted(failure, name),
              false);
      inUse = null;
    }
    if (inUse != null && !inUse.model().refusal().isEmpty()) {
      reject(inUse.model().refusal());
      inUse = null;
    }
    Built model = inUse;
    boolean arriving =
        model != null && !model.model().isInService() && (loop.isInCharge() || loop.isOverdue());
    if (wanted != null || arriving) {
      String step = loop.transfer().filter(law -> wanted == null).orElse("Building the model.");
      return new AuthorityState(ModelState.BUILDING, step, model);
    }
    String reason = rejection.reason();
    if (!reason.isEmpty()) {
      String kept =
          model == null
              ? ""
              : (reason.endsWith(".") ? "" : ".")
                  + " Model "
                  + model.job().recipe().version()
                  + " stays in use.";
      return new AuthorityState(ModelState.REJECTED, reason + kept, model);
    }
    Optional<String> withheld = whyWithheld();
    if (withheld.isPresent()) {
      return new AuthorityState(ModelState.REJECTED, withheld.get(), null);
    }
    return model == null
        ? new AuthorityState(ModelState.NONE, absence, null)
        : new AuthorityState(ModelState.READY, model.report().message() + storageProblem, model);
  }

  /** Stores models that could not be stored, or have met their converter since. */
  void retrySaving() {
    if (!history().equals(saved)) {
      synchronized (saving) {
        save(history());
      }
    }
  }

  private void work(Object run) {
    for (BuildJob job = next(run); job != null; job = next(run)) {
      try {
        install(job.run(archive, loop));
      } catch (ModelRejectedException e) {
        rejected(job, String.valueOf(e.getMessage()));
      }
    }
  }

  private synchronized @Nullable BuildJob next(Object run) {
    if (!run.equals(working)) {
      return null;
    }
    working = wanted == null ? null : run;
    return wanted;
  }

  private synchronized boolean isWanted(BuildJob job) {
    return job.equals(wanted);
  }

  private synchronized void rejected(BuildJob job, String reason) {
    if (isWanted(job)) {
      wanted = null;
      lastRejected = job;
      reject(reason, ordered && inUse != null);
    }
  }

  // Stored first: a model that has been shown as ready is there after a crash.
  private void install(Built built) {
    synchronized (saving) {
      if (isWanted(built.job())) {
        ModelHistory before = history();
        ModelHistory after = before.activate(built.job().recipe());
        if (!after.equals(before)) {
          save(after);
        }
        publish(built, after);
      }
    }
  }

  private synchronized void publish(Built built, ModelHistory after) {
    Recipe recipe = after.active().orElseThrow();
    history = after;
    wanted = isWanted(built.job()) ? null : wanted;
    rejection = rejection.lasting() && !ordered && inUse != null ? rejection : Rejection.NONE;
    inUse = new Built(built.job().of(recipe), built.model(), built.report());
    dropUnfit();
    loop.offer(built.model());
    LOG.info("{}: model {} is ready. {}", unit, recipe.version(), built.report().message());
  }

  private void save(ModelHistory models) {
    try {
      archive.saveModels(models.recipes());
      storageProblem = "";
      saved = models;
    } catch (IOException | RuntimeException e) {
      if (storageProblem.isEmpty() && archive.isAttached()) {
        LOG.warn("{}: the model is not saved: {}", unit, e.getMessage());
      }
      storageProblem = " It is not saved: " + e.getMessage();
    }
  }
}
