package org.deepc.supervisor.model;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Startup;
import org.deepc.api.config.Tuning;
import org.deepc.api.config.UnitConfig;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.control.ModelReport;
import org.deepc.api.data.Origin;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.operator.CycleStatus;
import org.deepc.api.operator.ModelState;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.UnitStatus.ModelStatus;
import org.deepc.api.plant.DeviceIdentity;
import org.deepc.supervisor.cycle.Loop;
import org.deepc.supervisor.model.BuildJob.Built;
import org.deepc.supervisor.model.ModelBuilder.AuthorityState;
import org.deepc.supervisor.settings.UnitSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;

/**
 * Decides which model a unit should have: it keeps the operator's choice of method and tuning, and
 * asks for a rebuild whenever the model in use no longer matches its tuning, its cycle or its
 * method.
 */
public final class ModelKeeper {
  private static final Logger LOG = LoggerFactory.getLogger(ModelKeeper.class);
  private static final int LONGEST_VALUE = 200;

  private final Loop loop;
  private final Controllers controllers;
  private final Archive archive;
  private final RecordingKeeper recordings;
  private final ModelBuilder builder;
  private UnitSettings settings;
  private CycleParameters parameters;
  private Recipe draft;
  private Origin present = Origin.UNKNOWN;
  private Optional<DeviceIdentity> device = Optional.empty();
  private boolean withheld;
  private volatile boolean restored;

  /**
   * Starts with no model.
   *
   * @param background runs the builds
   */
  public ModelKeeper(
      UnitSettings settings,
      CycleParameters parameters,
      Loop loop,
      Controllers controllers,
      Archive archive,
      RecordingKeeper recordings,
      Executor background) {
    this.settings = settings;
    this.parameters = parameters;
    this.loop = loop;
    this.controllers = controllers;
    this.archive = archive;
    this.recordings = recordings;
    builder = new ModelBuilder(settings.unit().name(), loop, controllers, archive, background);
    draft = Recipe.blank(settings.config().controller());
  }

  /**
   * Checks a configuration's tuning keys, if their control method is deployed.
   *
   * @throws ConfigException if it does not accept them
   */
  public static void check(UnitSettings settings, Controllers controllers) {
    controllers
        .find(settings.config().controller())
        .ifPresent(factory -> Tunings.configured(factory, settings.tuning()));
  }

  /** Takes new settings and parameters. */
  public synchronized void configure(UnitSettings newSettings, CycleParameters newParameters) {
    if (!newSettings.config().controller().equals(settings.config().controller())) {
      draft = Recipe.blank(newSettings.config().controller());
    }
    settings = newSettings;
    parameters = newParameters;
    reconcile();
  }

  /** Looks whether another device answers, or the same with another core. */
  public synchronized void watchDevice() {
    if (!origin().equals(present) || !loop.device().equals(device)) {
      reconcile();
    }
  }

  /** Drops or rebuilds the model, as a change of settings, device or deployed methods requires. */
  public synchronized void reconcile() {
    meetConverter();
    draft = underConfiguration(draft);
    Optional<BuildJob> latest = builder.latestJob();
    latestRecipe()
        .flatMap(recipe -> jobFor(underConfiguration(recipe)))
        .filter(job -> !latest.equals(Optional.of(job)) && !builder.hasRejected(job))
        .ifPresent(builder::refresh);
  }

  /** Returns why a build cannot start now, if it cannot. */
  public synchronized Optional<String> obstacleToBuilding() {
    watchDevice();
    Optional<ControllerFactory> factory = controllers.find(draft.controller());
    if (factory.isEmpty()) {
      return Optional.of(notDeployed(draft.controller()));
    }
    if (factory.get().needsRecording() && recordings.selected().isEmpty()) {
      return Optional.of("There is no recording to build from. " + recordings.whyNone());
    }
    return whileBuilding();
  }

  /** Starts a build from the selected recordings. */
  public synchronized void build() {
    watchDevice();
    boolean needsData =
        controllers.find(draft.controller()).filter(ControllerFactory::needsRecording).isPresent();
    jobFor(draft.from(needsData ? recordings.selected() : List.of(), present))
        .ifPresent(builder::request);
  }

  /** Returns why the unit cannot go back to its previous model now, if it cannot. */
  public synchronized Optional<String> obstacleToGoingBack() {
    Optional<Recipe> previous = builder.history().previous();
    if (previous.isEmpty()) {
      return Optional.of("There is no earlier model.");
    }
    String controller = previous.get().controller();
    return controllers.find(controller).isEmpty()
        ? Optional.of(notDeployed(controller))
        : builder.whyForeign(previous.get()).or(this::whileBuilding);
  }

  /** Starts rebuilding the previous model, with the very tuning that it had. */
  public synchronized void goBack() {
    builder
        .history()
        .previous()
        .map(recipe -> recipe.despite(configured(recipe)))
        .flatMap(this::jobFor)
        .ifPresent(
            job -> {
              draft = job.recipe().withoutData();
              builder.request(job);
            });
  }

  /** Changes one value of the tuning, and rebuilds the model with it if there is one. */
  public synchronized Outcome tune(String key, String value) {
    Optional<ControllerFactory> factory = controllers.find(draft.controller());
    if (factory.isEmpty()) {
      return Outcome.invalidState(notDeployed(draft.controller()));
    }
    if (key.length() > LONGEST_VALUE || value.length() > LONGEST_VALUE) {
      return Outcome.outOfRange("A key or value may have " + LONGEST_VALUE + " characters.");
    }
    try {
      Recipe tuned = draft.tuned(Tunings.key(factory.get(), key), value.strip());
      factory.get().check(tuned.tuning());
      draft = tuned;
    } catch (IllegalArgumentException e) {
      return Outcome.outOfRange(String.valueOf(e.getMessage()));
    }
    Optional<BuildJob> rebuild =
        latestRecipe()
            .filter(recipe -> recipe.controller().equals(draft.controller()))
            .map(
                recipe ->
                    recipe.tuning().equals(draft.tuning())
                        ? recipe
                        : draft.from(recipe.sources(), recipe.origin()))
            .flatMap(this::jobFor);
    rebuild.ifPresent(builder::request);
    return Outcome.accepted(
        "%s is %s. %s"
            .formatted(
                key,
                value.strip(),
                rebuild.isPresent() ? "Rebuilding the model." : "The next build uses it."));
  }

  /** Selects the control method for the next build. */
  public synchronized Outcome selectController(String name) {
    if (controllers.find(name).isEmpty()) {
      return Outcome.outOfRange(notDeployed(name));
    }
    if (!name.equals(draft.controller())) {
      draft = underConfiguration(Recipe.blank(name));
    }
    return Outcome.accepted("The next build uses the controller '" + name + "'.");
  }

  /** Returns how the model stands. */
  public synchronized ModelStatus status() {
    watchDevice();
    AuthorityState authorityState = builder.authorityState();
    Optional<Built> inUse = Optional.ofNullable(authorityState.inUse());
    Optional<Recipe> recipe = inUse.map(built -> built.job().recipe());
    CycleStatus.Plan plan = loop.status().plan();
    return new ModelStatus(
        authorityState.state(),
        recipe.map(Recipe::version).orElse(0),
        inUse.map(Built::report).orElseGet(() -> ModelReport.of("")),
        authorityState.message(),
        recipe.map(each -> Source.names(each.sources())).orElse(List.of()),
        draft.controller(),
        controllers.names(),
        draft.tuning(),
        plan.predictionError(),
        plan.move());
  }

  /** Returns the law of the model in use, if there is one and its controller has a law. */
  public Optional<ModelLaw> law() {
    return Optional.ofNullable(builder.authorityState().inUse())
        .flatMap(built -> built.model().law());
  }

  /** Brings back the stored models once, and stores those that could not be. Touches the disk. */
  public void synchronise() {
    if (!restored && archive.isAttached()) {
      restored = true;
      try {
        restore(archive.loadModels());
      } catch (IOException e) {
        builder.reject("The stored model cannot be read: " + e.getMessage());
      }
    }
    builder.retrySaving();
  }

  private synchronized void restore(List<Recipe> stored) {
    if (!stored.isEmpty() && builder.restore(stored)) {
      draft = stored.get(0).withoutData();
      reconcile();
    }
  }

  private Origin origin() {
    return settings.origin(loop.converter());
  }

  private void meetConverter() {
    Origin before = present;
    boolean wasWithheld = withheld;
    device = loop.device();
    present = origin();
    builder.meet(present);
    Optional<String> why = builder.whyWithheld();
    withheld = why.isPresent();
    boolean changed = !present.fits(before) || (withheld && !wasWithheld);
    if (changed) {
      // Else one press of Build would hand the old converter's data to this one.
      recordings.deselect(
          "The converter or its ratings have changed. Record again, or select a recording.");
      why.ifPresent(reason -> LOG.warn("{}: {}", settings.unit().name(), reason));
    }
  }

  private Optional<String> whileBuilding() {
    return builder.authorityState().state() == ModelState.BUILDING
        ? Optional.of("A model is being built. Wait for it.")
        : Optional.empty();
  }

  private Optional<Recipe> latestRecipe() {
    return builder.latestJob().map(BuildJob::recipe).or(() -> builder.history().active());
  }

  private Optional<BuildJob> jobFor(Recipe recipe) {
    return controllers
        .find(recipe.controller())
        .filter(factory -> recipe.origin().fits(present))
        .map(
            factory ->
                new BuildJob(
                    recipe.meeting(present),
                    factory,
                    parameters,
                    settings.config().ratings_frequency(),
                    settings.isProtected()));
  }

  private Recipe underConfiguration(Recipe recipe) {
    return controllers.find(recipe.controller()).isEmpty()
        ? recipe
        : recipe.under(configured(recipe));
  }

  private Tuning configured(Recipe recipe) {
    ControllerFactory factory = controllers.find(recipe.controller()).orElse(null);
    if (factory == null) {
      return recipe.configured();
    }
    boolean overridden = recipe.controller().equals(settings.config().controller());
    try {
      return Tunings.configured(factory, overridden ? settings.tuning() : Tuning.EMPTY);
    } catch (ConfigException e) {
      // Only a method deployed after the unit's file was read can find fault with it this late.
      LOG.error(
          MarkerFactory.getMarker(Startup.BAD_CONFIGURATION),
          "{}-{}.cfg is refused: {}",
          UnitConfig.FACTORY_PID,
          settings.unit().name(),
          e.getMessage());
      return recipe.configured().values().isEmpty() ? factory.defaults() : recipe.configured();
    }
  }

  private String notDeployed(String controller) {
    List<String> deployed = controllers.names();
    return "The controller '%s' is not deployed. Deployed: %s."
        .formatted(controller, deployed.isEmpty() ? "none" : String.join(", ", deployed));
  }
}
