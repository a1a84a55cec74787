package org.deepc.opcua.server.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.deepc.api.operator.Cycle;
import org.deepc.opcua.server.FakeCycles;
import org.deepc.opcua.server.ua.Refusal;
import org.deepc.opcua.server.ua.Ticks;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;

class HistoryPageTest {
  @Property(seed = "11", tries = 500)
  void pagesJoinToTheCyclesInTheRangeWhateverTheirSize(
      @ForAll @IntRange(min = 0, max = 60) int cycles,
      @ForAll @IntRange(min = -10, max = 130) int halfStart,
      @ForAll @IntRange(min = -10, max = 130) int halfEnd,
      @ForAll @IntRange(min = 1, max = 9) int size)
      throws Refusal {
    FakeCycles log = new FakeCycles(40);
    log.run(cycles);
    double start = halfStart / 2.0;
    double end = halfEnd / 2.0;
    Comparator<Double> order = start <= end ? Comparator.naturalOrder() : Comparator.reverseOrder();
    List<Double> expected =
        LongStream.range(log.first(), log.next())
            .mapToObj(n -> (double) n)
            .filter(n -> n == start || (order.compare(start, n) < 0 && order.compare(n, end) < 0))
            .sorted(order)
            .toList();

    List<Object> joined = new ArrayList<>();
    NodeId tag = new NodeId(2, "tag");
    Optional<RawRead> rest =
        Optional.of(
            RawRead.of(
                new ReadRawModifiedDetails(
                    false, FakeCycles.timeOf(start), FakeCycles.timeOf(end), uint(0), false)));
    while (rest.isPresent()) {
      RawRead read = RawRead.resume(rest.get().toContinuationPoint(tag), tag);
      HistoryPage page =
          new HistoryPage(
              new Series.OfCycles(
                  log,
                  c ->
                      new DataValue(
                          new Variant(c.outputs[0]),
                          StatusCode.GOOD,
                          new DateTime(Ticks.fromNanos(c.timeNanos))),
                  new Cycle()),
              read,
              size);
      assertThat(page.values()).hasSizeLessThanOrEqualTo(size);
      page.values().forEach(value -> joined.add(value.value().value()));
      rest = page.rest();
    }
    assertThat(joined).isEqualTo(expected);
  }
}
