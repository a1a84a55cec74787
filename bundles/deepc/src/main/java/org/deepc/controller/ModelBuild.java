package org.deepc.controller;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.api.config.Durations;
import org.deepc.api.config.Tuning;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelLaw.Planning;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelReport;
import org.deepc.api.control.ModelRequest;
import org.deepc.api.control.Stability;
import org.deepc.controller.circuit.CircuitFit.Unexplained;
import org.deepc.controller.circuit.FittedConverter;
import org.deepc.controller.circuit.FittedPlant;
import org.deepc.engine.data.Persistency;
import org.deepc.engine.data.Shape;
import org.deepc.engine.data.Structure;
import org.deepc.engine.quality.Finding;
import org.deepc.engine.quality.Judgement;
import org.deepc.engine.quality.ScaledRows;

/** One build: judges the data, settles λ_g, and tries the tuning before any plant sees it. */
final class ModelBuild {
  /** The states of the filter, the line, the current loop and the frame's angle. */
  private static final int PLANT_ORDER = 9;

  /** On a grid that rings, one draw of noise may give a poor law, so the circuit gets so many. */
  private static final int EXCITATIONS = 3;

  private final ModelRequest request;
  private final DeepcConfig config;
  private final RecordedRows rows;
  private final List<Double> fits;
  private final List<Finding> findings;
  private final Shape shape;
  private final double period;

  /** By which the grid turns in a period. */
  private final double radians;

  /** That of the latest recording, if it is a converter's. */
  private final Optional<Physics> physics;

  private final LoopAnalysis analysis;
  private final Synthesis result;
  private final Candidate chosen;

  ModelBuild(ModelRequest request, DeepcConfig config) throws ModelRejectedException {
    this.request = request;
    this.config = config;
    rows = new RecordedRows(request.recordings());
    shape = new Shape(rows.inputs(), rows.outputs(), config.tIni(), config.horizon());
    fits = judgeData();
    findings =
        Judgement.of(
            new ScaledRows(rows.raw()),
            shape,
            new Judgement.Context(rows.names(), true, row -> "row " + (row + 1), "tuning.tIni"));
    period = Durations.seconds(request.period());
    radians = 2 * Math.PI * request.ratedFrequency() * period;
    Design design = new Design(rows, shape, config, period);
    List<Physics> each =
        rows.isConverter()
            ? rows.each().stream().map(one -> new Physics(one, radians, shape.past())).toList()
            : List.of();
    physics = each.stream().reduce((older, newer) -> newer);
    boolean judged = request.rejectPoorFit();
    if (judged) {
      requireSoundRows(design, each);
    }
    analysis = new LoopAnalysis(request, physics);
    result = judged ? soundest(design) : synthesis(rows, design);
    chosen = result.settled().candidate();
    if (judged && !isOfCircuit()) {
      requireFit();
      requireTracking();
      requireMargin();
    }
  }

  /** Returns a sound law of the recorded rows or of the circuit, or else the rows' unsound one. */
  private Synthesis soundest(Design design) {
    // A law from a large load angle gets no share of the moves there, so no trial would find it
    // out.
    if (!fitsWell() || strained().filter(FittedConverter::isAtLargeAngle).isPresent()) {
      return ofCircuit().orElseGet(() -> synthesis(rows, design).detuned());
    }
    Synthesis own = synthesis(rows, design);
    if (strained().isPresent() && !own.asked().isSound()) {
      return ofCircuit().orElseGet(own::detuned);
    }
    Synthesis gentler = own.detuned();
    // A tuning that cannot track sound rows is at fault itself, and no other rows should hide that.
    boolean lacksMargin = own.asked().candidate().trial().tracks() && !gentler.settled().isSound();
    return lacksMargin ? ofCircuit().orElse(gentler) : gentler;
  }

  private Synthesis synthesis(RecordedRows source, Design design) {
    return Synthesis.of(config, source, design, analysis, radians);
  }

  private boolean isOfCircuit() {
    return !result.rows().equals(rows);
  }

  private void requireSoundRows(Design design, List<Physics> each) throws ModelRejectedException {
    // A frozen sensor would pass for a disturbance, and a disturbance may hide the inputs' effect.
    requireNone(one -> one.cause() == Finding.Cause.STUCK && one.signal() >= rows.inputs());
    requireCalm(design, each);
    // Wrong wiring may look like a poor fit, but poor inputs hide it.
    if (findings.stream().noneMatch(one -> one.cause().isFatal())) {
      for (Physics recording : each) {
        recording.require();
      }
    }
    if (strained().isEmpty()) {
      requireFit();
    }
    requireNone(one -> one.cause().isFatal());
  }

  private Optional<FittedConverter> strained() {
    return physics.flatMap(Physics::converter).filter(FittedConverter::isStrained);
  }

  /**
   * Rows from a heavy load may say little of the lighter loads at which the model makes the moves.
   * So this learns from the circuit that explains them, at no load and under fresh noise.
   */
  private Optional<Synthesis> ofCircuit() {
    Optional<FittedConverter> idle =
        physics.flatMap(Physics::converter).map(fit -> fit.unloaded().linear());
    for (int seed = 1; seed <= EXCITATIONS && idle.isPresent(); seed++) {
      RecordedRows learnt =
          rows.excitationOf(new FittedPlant(idle.get(), request.period(), false), seed);
      Synthesis tried = synthesis(learnt, new Design(learnt, shape, config, period)).detuned();
      if (tried.settled().isSound()) {
        return Optional.of(tried);
      }
    }
    return Optional.empty();
  }

  private List<Double> judgeData() throws ModelRejectedException {
    HoldOut holdOut = new HoldOut(shape, rows.centred());
    // Whichever check needs more rows speaks first, so that the number it names is enough.
    if (config.matrix() == Structure.HANKEL) {
      requireRows(holdOut);
    }
    Optional<String> problem =
        Persistency.check(shape, config.matrix(), rows.raw(), PLANT_ORDER, rows.inputNames())
            .problem();
    if (problem.isPresent()) {
      throw new ModelRejectedException(problem.get());
    }
    requireRows(holdOut);
    requireMovingOutputs();
    return holdOut.hasEnoughRows() ? holdOut.fits() : List.of();
  }

  private void requireNone(Predicate<Finding> kind) throws ModelRejectedException {
    Optional<Finding> found = findings.stream().filter(kind).findFirst();
    if (found.isPresent()) {
      throw new ModelRejectedException(found.get().text());
    }
  }

  private void requireCalm(Design design, List<Physics> each) throws ModelRejectedException {
    List<Unexplained> ofCircuits = new ArrayList<>();
    int before = 0;
    for (int i = 0; i < each.size(); i++) {
      int start = before;
      each.get(i).unexplained().ifPresent(one -> ofCircuits.add(one.after(start)));
      before += rows.each().get(i).count();
    }
    Optional<Disturbance> found = design.disturbance(ofCircuits);
    if (found.isPresent()) {
      for (Physics recording : each) {
        recording.requireSigns();
      }
      throw rejection(
          "a disturbance such as a grid event spoilt the recording: near row %s, %s moved %.0f"
              + " standard deviations more than the inputs explain; record again on a calm grid",
          found.get().row(), found.get().output(), found.get().size());
    }
  }

  private void requireRows(HoldOut holdOut) throws ModelRejectedException {
    if (request.rejectPoorFit() && !holdOut.hasEnoughRows()) {
      int pieces = rows.raw().size();
      throw rejection(
          "too little data: %s rows%s, where at least %s%s are needed; record for longer",
          rows.count(),
          pieces > 1 ? " in " + pieces + " pieces" : "",
          holdOut.rowsNeeded(),
          pieces > 1 ? " without a gap" : "");
    }
  }

  private void requireMovingOutputs() throws ModelRejectedException {
    for (int output = 0; output < rows.outputs(); output++) {
      if (rows.isConstant(rows.inputs() + output)) {
        throw rejection(
            "output %s never changes in the recording; check its measurement and record again",
            rows.outputName(output));
      }
    }
  }

  private boolean fitsWell() {
    return Collections.min(fits) >= config.minFit();
  }

  private void requireFit() throws ModelRejectedException {
    if (!fitsWell()) {
      double worst = Collections.min(fits);
      throw rejection(
          "%s is predicted badly: a fit of %.0f %% on held-back rows, where tuning.minFit is %s %%; %s",
          rows.outputName(fits.indexOf(worst)),
          worst,
          Tunings.text(config.minFit()),
          findings.isEmpty()
              ? "record again on a calm grid with more excitation or more rows"
              : findings.get(0).text());
    }
  }

  private void requireTracking() throws ModelRejectedException {
    double error = chosen.trial().finalError();
    if (!chosen.trial().tracks()) {
      throw rejection(
          "with lambdaG = %s the controller %s in a dry run on the recorded data; %s",
          Tunings.text(chosen.lambdaG()),
          error > 2 ? "is unstable" : "misses a step by " + Math.round(100 * error) + " %",
          Tunings.fixedLambdaG(config).isPresent()
              ? "set tuning.lambdaG = auto, or go back to the default tuning"
              : "go back to the default tuning, or record again with more excitation");
    }
  }

  private void requireMargin() throws ModelRejectedException {
    Optional<String> shortage = result.settled().shortage();
    if (shortage.isPresent()) {
      throw rejection(
          "the loop has too little margin (%s), where %s are needed, and no gentler tuning"
              + " helps; record again at less load or with more excitation, or go back to the default tuning",
          shortage.get(), analysis.needs());
    }
  }

  private static ModelRejectedException rejection(String format, Object... values) {
    return new ModelRejectedException(String.format(Locale.ROOT, format, values));
  }

  /** Has the JVM compile a step, with and without limits that bind, on objects of its own. */
  void warmUp(int plans) {
    Design design = result.design();
    Planning planning =
        design.law(chosen.problem(), chosen.offsetGain(), request.limits()).planning();
    Planners.of(planning, planning.maxWork()).warmUp(plans, new SplittableRandom(0));
    for (int done = 0; done < plans; done += Trial.PERIODS) {
      Trial.run(
          design, chosen.problem(), chosen.offsetGain(), result.rows().operatingPoint(), done);
    }
  }

  Model model(boolean withMargins) {
    Optional<Stability> stability = withMargins ? result.stability() : Optional.empty();
    String lambdaG = Tunings.text(chosen.lambdaG());
    boolean automatic = Tunings.fixedLambdaG(config).isEmpty();
    String offsetGain = Tunings.text(chosen.offsetGain());
    boolean detuned = !result.settled().equals(result.asked());
    Tuning own = automatic || detuned ? Tuning.EMPTY.with(Tunings.LAMBDA_G, lambdaG) : Tuning.EMPTY;
    String fit =
        IntStream.range(0, fits.size())
            .mapToObj(i -> rows.outputName(i) + " " + Math.round(fits.get(i)) + " %")
            .collect(Collectors.joining(", "));
    String message =
        "%s, %s rows, lambdaG %s%s; %s%s%s%s%s"
            .formatted(
                Tunings.text(config.formulation()),
                rows.count(),
                lambdaG,
                automatic ? " (auto)" : "",
                fits.isEmpty() ? "too few rows to judge" : "held-out fit " + fit,
                isOfCircuit()
                    ? "; learnt from the fitted circuit at no load, since the recorded rows give no sound law"
                    : "",
                stability.map(loop -> "; " + LoopAnalysis.words(loop)).orElse(""),
                detuned
                    ? "; detuned to tuning.lambdaG = %s and tuning.offsetGain = %s for lack of margin (%s)"
                        .formatted(lambdaG, offsetGain, result.asked().shortage().orElseThrow())
                    : "",
                findings.isEmpty() ? "" : "; " + findings.get(0).text());
    return new Model(
        new DeepcController(
            result
                .design()
                .law(chosen.problem(), chosen.offsetGain(), request.limits())
                .withGridReactance(
                    GridReactance.of(request.recordings(), request.ratedFrequency()))),
        new ModelReport(
            fits,
            chosen.trial().firstPlan().beta(),
            chosen.trial().firstPlan().betaPrime(),
            detuned ? own.with("offsetGain", offsetGain) : own,
            stability,
            message));
  }
}
