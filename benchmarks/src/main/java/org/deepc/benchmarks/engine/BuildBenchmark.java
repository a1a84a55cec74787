package org.deepc.benchmarks.engine;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.deepc.api.data.Segment;
import org.deepc.api.plant.Converter;
import org.deepc.engine.Planner;
import org.deepc.engine.data.Persistency;
import org.deepc.engine.data.Structure;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/**
 * From recorded rows to a planner, with the check of persistency, beside the literal KKT system.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class BuildBenchmark extends EngineBenchmark {
  private static final int PLANT_ORDER = 9;

  private final Segment longest = new PaperCase(50_000).data;
  private final Segment middle = longest.slice(0, 5000);
  private final Segment paper = longest.slice(0, PaperCase.ROWS);

  @Benchmark
  public Planner rows500() {
    return build(paper);
  }

  @Benchmark
  public double[] rows500FullKkt() {
    return new FullKkt(paper).gain().data;
  }

  @Benchmark
  public Planner rows5000() {
    return build(middle);
  }

  /** The heap is smaller than the data matrix, whose 108 × 50,000 entries would take 43 MB. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-Xmx32m")
  public Planner rows50000() {
    return build(longest);
  }

  private static Planner build(Segment data) {
    Persistency persistency =
        Persistency.check(
            PaperCase.SHAPE, Structure.HANKEL, List.of(data), PLANT_ORDER, Converter.INPUT_NAMES);
    if (!persistency.exciting()) {
      throw new IllegalStateException(persistency.toString());
    }
    return new Planner(PaperCase.problem(data), LimitCase.BOXES.limits);
  }
}
