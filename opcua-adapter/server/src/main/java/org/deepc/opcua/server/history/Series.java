package org.deepc.opcua.server.history;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.CycleLog;
import org.deepc.opcua.server.journal.Entry;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.jspecify.annotations.Nullable;

/** One signal's stored values, numbered in order of time. */
interface Series {
  /** Returns the number of the oldest value still held. */
  long first();

  /** Returns the number after the newest. */
  long next();

  /** Returns a value with its source time; null if it is not there yet, or no longer. */
  @Nullable DataValue at(long number);

  /** Returns the number of the first value later than a time. */
  default long firstAfter(long ticks) {
    long low = first();
    long high = next();
    while (low < high) {
      long middle = (low + high) >>> 1;
      DataValue value = at(middle);
      if (value != null && ticksOf(value) > ticks) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  static long ticksOf(DataValue value) {
    return Objects.requireNonNull(value.sourceTime()).getUtcTime();
  }

  /** A value for each cycle, for one thread. */
  record OfCycles(CycleLog log, Function<Cycle, DataValue> signal, Cycle scratch)
      implements Series {
    @Override
    public long first() {
      return log.first();
    }

    @Override
    public long next() {
      return log.next();
    }

    @Override
    public @Nullable DataValue at(long number) {
      return log.read(number, scratch) ? signal.apply(scratch) : null;
    }
  }

  /** A value for each change of state, and a bad one from when the unit was unavailable. */
  record OfStates(List<Entry> changes, Function<Cycle, DataValue> signal) implements Series {
    @Override
    public long first() {
      return 0;
    }

    @Override
    public long next() {
      return changes.size();
    }

    @Override
    public @Nullable DataValue at(long number) {
      if (number < 0 || number >= changes.size()) {
        return null;
      }
      Entry change = changes.get((int) number);
      DateTime time = new DateTime(change.ticks());
      if (change.state().isEmpty()) {
        return new DataValue(
            Variant.NULL_VALUE, new StatusCode(StatusCodes.Bad_DataLost), time, time);
      }
      Cycle cycle = new Cycle();
      cycle.state = change.state().get();
      return new DataValue(signal.apply(cycle).value(), StatusCode.GOOD, time, time);
    }
  }
}
