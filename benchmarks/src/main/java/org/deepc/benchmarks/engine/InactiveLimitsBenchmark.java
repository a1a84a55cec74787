package org.deepc.benchmarks.engine;

import org.deepc.api.plant.Converter;
import org.deepc.engine.Planner;
import org.deepc.engine.Solution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A step that checks every limit and finds none binding, from a short and a long recording. */
@BenchmarkMode(Mode.AverageTime)
@SuppressWarnings("NullAway.Init") // JMH fills in the parameters and calls the set-up.
public class InactiveLimitsBenchmark extends EngineBenchmark {
  @Param public LimitCase limits;

  @Param({"500", "50000"})
  public int rows;

  private final double[] move = new double[Converter.INPUTS];
  private Planner planner;
  private Replay replay;

  @Setup
  public void record() {
    PaperCase paper = new PaperCase(rows);
    planner = new Planner(PaperCase.problem(paper.data), limits.limits);
    replay = new Replay(limits.freeSteps(paper, planner));
  }

  @Benchmark
  public Solution step() {
    return planner.plan(replay.next(), move);
  }
}
