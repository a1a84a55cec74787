package org.deepc.benchmarks.engine;

import org.deepc.api.plant.Converter;
import org.deepc.engine.Planner;
import org.deepc.engine.Solution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Whole steps of a closed loop at which 5 to 15 limits bind, beside ojAlgo on the same steps. */
@BenchmarkMode(Mode.SampleTime)
@SuppressWarnings("NullAway.Init") // JMH fills in the parameters and calls the set-up.
public class ActiveLimitsBenchmark extends EngineBenchmark {
  @Param public LimitCase limits;

  private final double[] move = new double[Converter.INPUTS];
  private Planner planner;
  private OjAlgoPlanner peer;
  private Replay replay;

  @Setup
  public void record() {
    PaperCase paper = new PaperCase(PaperCase.ROWS);
    planner = new Planner(PaperCase.problem(paper.data), limits.limits);
    peer = new OjAlgoPlanner(new FullKkt(paper.data), limits.limits);
    replay = new Replay(limits.bindingSteps(paper, planner));
    replay.requireAgreement(planner, peer::plan);
  }

  @Benchmark
  public Solution warm() {
    return planner.plan(replay.next(), move);
  }

  @Benchmark
  public Solution cold() {
    planner.reset();
    return planner.plan(replay.next(), move);
  }

  @Benchmark
  public double[] ojAlgo() {
    return peer.plan(replay.next());
  }
}
