package org.deepc.opcua.server.history;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.LongStream;
import org.deepc.opcua.server.ua.Refusal;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;

/**
 * What is left to read of a history request. It is the continuation point too, so the server holds
 * nothing for a client that never comes back. Times are in OPC UA ticks.
 *
 * @param from the first time wanted, included
 * @param place of the first event wanted among those of that time; 0 for all of them
 * @param until the time at which to stop, excluded; {@link #OPEN} to read a count instead
 * @param forward whether time rises from value to value
 * @param count the most values in a reply, or in all replies if the end is open; 0 for any number
 * @param firstBound whether the bounding value at the start is still wanted
 * @param lastBound whether the bounding value at the end is wanted
 */
record RawRead(
    long from,
    long place,
    long until,
    boolean forward,
    long count,
    boolean firstBound,
    boolean lastBound) {
  static final long OPEN = 0;

  private static final int BYTES = 4 * Long.BYTES + 3 + Integer.BYTES;

  /** Reads a request by Part 11's rules: it gives at least two of start, end and count. */
  static RawRead of(ReadRawModifiedDetails details) throws Refusal {
    return of(
        details.getStartTime(),
        details.getEndTime(),
        details.getNumValuesPerNode().longValue(),
        details.getReturnBounds());
  }

  static RawRead of(DateTime startTime, DateTime endTime, long count, boolean bounds)
      throws Refusal {
    long start = Math.max(OPEN, startTime.getUtcTime());
    long end = Math.max(OPEN, endTime.getUtcTime());
    if (LongStream.of(start, end, count).filter(given -> given != 0).count() < 2) {
      throw new Refusal(
          StatusCodes.Bad_HistoryOperationInvalid, "give two of start, end and number of values");
    }
    if (start == OPEN) {
      return new RawRead(end, 0, OPEN, false, count, bounds, bounds);
    }
    // Equal times ask for the value at that very time.
    long until = end == start && end < Long.MAX_VALUE ? end + 1 : end;
    return new RawRead(start, 0, until, end == OPEN || start <= end, count, bounds, bounds);
  }

  static RawRead resume(ByteString point, NodeId tag) throws Refusal {
    ByteBuffer in = ByteBuffer.wrap(point.bytesOrEmpty());
    if (in.remaining() != BYTES || in.getInt() != tag.hashCode()) {
      throw new Refusal(StatusCodes.Bad_ContinuationPointInvalid, "it is not of this tag");
    }
    return new RawRead(
        in.getLong(),
        in.getLong(),
        in.getLong(),
        in.get() != 0,
        in.getLong(),
        in.get() != 0,
        in.get() != 0);
  }

  ByteString toContinuationPoint(NodeId tag) {
    ByteBuffer out = ByteBuffer.allocate(BYTES).putInt(tag.hashCode());
    out.putLong(from).putLong(place).putLong(until).put(flag(forward));
    out.putLong(count).put(flag(firstBound)).put(flag(lastBound));
    return ByteString.of(out.array());
  }

  /** Returns what is left after some values, from the time of the next on. */
  Optional<RawRead> after(int values, long next, long nextPlace) {
    long left = until == OPEN ? count - values : count;
    return until == OPEN && left <= 0
        ? Optional.empty()
        : Optional.of(new RawRead(next, nextPlace, until, forward, left, false, lastBound));
  }

  /** Returns whether a time is at or past the end. */
  boolean endsAt(long time) {
    return until != OPEN && (forward ? time >= until : time <= until);
  }

  private static byte flag(boolean on) {
    return (byte) (on ? 1 : 0);
  }
}
