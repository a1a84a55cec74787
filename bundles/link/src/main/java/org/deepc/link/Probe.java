package org.deepc.link;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Quality;
import org.deepc.common.Text;
import org.deepc.link.ProbeReport.Response;
import org.deepc.link.ProbeReport.Tag;

/** Checks a plant and its configuration before any loop is closed on it. */
public final class Probe {
  private static final int FEWEST_READS = 25;
  private static final int WARM_UP_READS = 200;
  private static final long PATIENCE_SECONDS = 2;

  /** Levels for a converter that runs on its own PLL on a healthy grid; per unit. */
  private static final double LOCKED_VQ = 0.05;

  private static final double VOLTAGE_BAND = 0.25;
  private static final double POWER_BAND = 0.15;

  private final LinkRules rules;
  private final InputLimits limits;
  private final LongSupplier nanoTime;
  private final Runnable nextPeriod;

  /**
   * Prepares a probe.
   *
   * @param nextPeriod waits for the start of the next period
   */
  public Probe(LinkRules rules, InputLimits limits, LongSupplier nanoTime, Runnable nextPeriod) {
    this.rules = rules;
    this.limits = limits;
    this.nanoTime = nanoTime;
    this.nextPeriod = nextPeriod;
  }

  /** Reads types, ranges and read-backs, and writes nothing. */
  public ProbeReport survey(Transport transport) throws LinkException, InterruptedException {
    try (Session session = transport.connect()) {
      warmUp(session);
      SampleCheck check = new SampleCheck(rules.timeout());
      RoundTrips roundTrips = new RoundTrips();
      List<TagValues> reads = new ArrayList<>();
      Quality quality = Quality.GOOD;
      long count = Math.max(FEWEST_READS, rules.timeout().dividedBy(rules.period()) + 2);
      while (reads.size() < count) {
        nextPeriod.run();
        long start = nanoTime.getAsLong();
        TagValues values = read(session);
        long end = nanoTime.getAsLong();
        roundTrips.add(2 * (end - start));
        quality = check.judge(values, false, end);
        reads.add(values);
      }
      TagValues mean = mean(reads);
      List<String> problems = new ArrayList<>();
      if (!quality.isUsable()) {
        problems.add(check.problem());
      }
      problems.addAll(judgeTypes(session.types()));
      problems.addAll(judgeValues(mean, session.types()));
      if (roundTrips.median().compareTo(rules.period()) > 0) {
        problems.add(RoundTrips.tooLong(roundTrips.median(), rules.period()));
      }
      List<Tag> tags = new ArrayList<>();
      session.types().forEach((tag, type) -> tags.add(new Tag(tag, type, mean.get(tag))));
      return new ProbeReport(tags, roundTrips.median(), List.of(), problems);
    }
  }

  /**
   * Moves each input a little, with no loop closed, and hands the plant back. Nothing is moved if
   * the survey has found a problem.
   *
   * @param hertz the rated frequency
   */
  public ProbeReport move(ProbeReport survey, Plant plant, double hertz) {
    if (!survey.problems().isEmpty()) {
      return survey;
    }
    List<Response> responses = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    plant.expectInputs(limits.dOmega(), limits.current());
    StepResponses test = new StepResponses(plant, limits, hertz, nextPeriod);
    try {
      for (int input = 0; input < PlantTag.INPUTS.size(); input++) {
        Response response = test.measure(input, typeOf(survey, PlantTag.INPUTS.get(input)));
        responses.add(response);
        judge(response, survey).ifPresent(problems::add);
      }
    } catch (LinkException stopped) {
      problems.add(String.valueOf(stopped.getMessage()));
    }
    Duration roundTrip = responses.isEmpty() ? survey.roundTrip() : plant.link().roundTrip();
    test.handBack();
    return new ProbeReport(survey.tags(), roundTrip, responses, problems);
  }

  // The first requests load classes and run interpreted, and would pass for a slow plant.
  private void warmUp(Session session) throws LinkException, InterruptedException {
    long end = nanoTime.getAsLong() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    for (int done = 0; done < WARM_UP_READS && end - nanoTime.getAsLong() > 0; done++) {
      read(session);
    }
  }

  private List<String> judgeTypes(Map<PlantTag, TagType> types) {
    List<String> problems = new ArrayList<>();
    types.forEach(
        (tag, type) -> {
          if (tag.isWritten() && !type.writable()) {
            problems.add(
                "its %s is read-only; allow writing there, or set link.user".formatted(tag));
          }
        });
    for (PlantTag input : PlantTag.INPUTS) {
      double limit = input == PlantTag.D_OMEGA ? limits.dOmega() : limits.current();
      Plausibility.ofType(input, types, limit).ifPresent(problems::add);
    }
    return problems;
  }

  private List<String> judgeValues(TagValues mean, Map<PlantTag, TagType> types) {
    List<String> problems = new ArrayList<>();
    if (Math.abs(mean.get(PlantTag.VQ)) > LOCKED_VQ) {
      problems.add(Plausibility.outOfRange(PlantTag.VQ, mean.get(PlantTag.VQ)));
    }
    double vd = mean.get(PlantTag.VD);
    if (types.containsKey(PlantTag.VD) && !(Math.abs(vd - 1) <= VOLTAGE_BAND)) {
      problems.add(
          Double.isNaN(vd) ? mean.flaw(PlantTag.VD) : Plausibility.outOfRange(PlantTag.VD, vd));
    }
    if (rules.readBack()) {
      Plausibility.ofReadBack(mean)
          .or(
              () ->
                  balance(
                      PlantTag.P, mean.get(PlantTag.P), PlantTag.ID_REF, mean.get(PlantTag.ID_REF)))
          .or(
              () ->
                  balance(
                      PlantTag.Q,
                      mean.get(PlantTag.Q),
                      PlantTag.IQ_REF,
                      -mean.get(PlantTag.IQ_REF)))
          .ifPresent(problems::add);
    }
    return problems.stream().distinct().toList();
  }

  private static Optional<String> balance(
      PlantTag output, double power, PlantTag input, double current) {
    return Math.abs(power - current) > POWER_BAND + VOLTAGE_BAND * Math.abs(current)
        ? Optional.of(
            "its %s is %s p.u., but its %s should give %s; check the scale and offset of %s and %s"
                .formatted(
                    output,
                    Text.number(power, 2),
                    input,
                    Text.number(current, 2),
                    output.key(),
                    input.key()))
        : Optional.empty();
  }

  /** One move cannot tell which end is wrong, so both keys are named. */
  private static Optional<String> judge(Response response, ProbeReport survey) {
    PlantTag input = response.input();
    PlantTag output = response.output();
    double gain = response.gain();
    if (gain == 0) {
      return Optional.of(
          "its %s does not answer %s; check the node and scale of %s and %s, and that the converter runs"
              .formatted(output, input, output.key(), input.key()));
    }
    boolean rightSize = Math.abs(Math.abs(gain) - 1) <= VOLTAGE_BAND;
    if (rightSize && gain > 0) {
      return Optional.empty();
    }
    double factor = rightSize ? -1 : gain;
    int digits = rightSize ? 6 : 2;
    return Optional.of(
        "its %s answers %s %s; set %s.scale to %s%s, or else %s.scale to %s"
            .formatted(
                output,
                input,
                rightSize
                    ? "with the wrong sign"
                    : Text.number(gain, 2) + " times as much as it should",
                output.key(),
                rightSize ? "" : "about ",
                Text.number(typeOf(survey, output).scale() * factor, digits),
                input.key(),
                Text.number(typeOf(survey, input).scale() / factor, digits)));
  }

  private static TagType typeOf(ProbeReport survey, PlantTag tag) {
    return survey.tags().stream()
        .filter(each -> each.tag() == tag)
        .findFirst()
        .orElseThrow()
        .type();
  }

  private static TagValues mean(List<TagValues> reads) {
    TagValues last = reads.get(reads.size() - 1);
    for (PlantTag tag : PlantTag.values()) {
      if (tag.isAnalogue()) {
        last.set(tag, reads.stream().mapToDouble(each -> each.get(tag)).average().orElseThrow());
      }
    }
    return last;
  }

  private static TagValues read(Session session) throws LinkException, InterruptedException {
    try {
      return session.read().get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw e.getCause() instanceof LinkException known
          ? known
          : new LinkException(
              LinkException.Kind.UNREACHABLE,
              "it has not answered (" + Objects.requireNonNullElse(e.getCause(), e) + ")",
              e);
    }
  }
}
