package org.deepc.benchmarks.engine;

import org.deepc.api.control.Limits;
import org.deepc.api.plant.Converter;
import org.deepc.engine.Planner;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Setup;

/** A step without limits, beside the literal KKT solution. */
@BenchmarkMode(Mode.AverageTime)
public class ClosedFormBenchmark extends EngineBenchmark {
  private final PaperCase paper = new PaperCase(PaperCase.ROWS);
  private final Planner planner = new Planner(PaperCase.problem(paper.data), Limits.none(3, 3));
  private final FullKkt kkt = new FullKkt(paper.data);
  private final Replay replay = new Replay(LimitCase.BOXES.freeSteps(paper, planner));
  private final double[] move = new double[Converter.INPUTS];

  @Setup
  public void check() {
    replay.requireAgreement(planner, kkt::plan);
  }

  @Benchmark
  public double[] step() {
    planner.plan(replay.next(), move);
    return move;
  }

  @Benchmark
  public double[] fullKkt() {
    return kkt.plan(replay.next());
  }
}
