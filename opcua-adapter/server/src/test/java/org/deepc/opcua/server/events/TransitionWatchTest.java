package org.deepc.opcua.server.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.State;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.junit.jupiter.api.Test;

class TransitionWatchTest {
  private long cycles = 1;

  /** One cycle a millisecond, with a fault in the 10th to the 19th. */
  private final CycleLog log =
      new CycleLog() {
        @Override
        public long first() {
          return 0;
        }

        @Override
        public long next() {
          return cycles;
        }

        @Override
        public boolean read(long number, Cycle into) {
          into.timeNanos = number * 1_000_000;
          into.state = State.DEEPC;
          into.ridingThrough = number >= 10 && number < 20;
          return true;
        }
      };

  @Test
  void aFaultBetweenTwoLooksGivesTwoEventsWithTheirTrueTimes() {
    List<Event> events = new ArrayList<>();
    TransitionWatch watch = new TransitionWatch("Converter1", events::add);
    watch.update(log);
    events.clear();

    cycles = 30;
    watch.update(log);

    assertThat(events)
        .extracting(event -> ((LocalizedText) event.fields().get("Message")).getText())
        .containsExactly(
            "Converter1 is riding through a grid fault", "Converter1 ended its ride-through");
    assertThat(events)
        .extracting(event -> ((DateTime) event.fields().get("Time")).getJavaInstant())
        .containsExactly(Instant.ofEpochMilli(10), Instant.ofEpochMilli(20));
  }
}
