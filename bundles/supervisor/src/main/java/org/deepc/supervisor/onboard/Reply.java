package org.deepc.supervisor.onboard;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import org.deepc.api.operator.Cycle;
import org.deepc.supervisor.cycle.CycleStatus;
import org.deepc.supervisor.cycle.ExperimentRun.Ending;
import org.jspecify.annotations.Nullable;

/**
 * A device's answer to every request, in the order of these components.
 *
 * @param boot differs each time that the device starts
 * @param period of its cycle
 * @param charge who has the device
 * @param result of the request's action
 * @param cycle how its cycle stands, by its own count of cycles
 * @param law what it runs, and what is on its way
 * @param recording the latest
 * @param keptTrip the rows that it holds of a trip
 * @param latest the newest cycles that the runtime has not seen
 * @param fetched the rows asked for, or as many of them as the device sends at once
 */
record Reply(
    int boot,
    Duration period,
    Charge charge,
    Result result,
    CycleStatus cycle,
    Laws law,
    Recorded recording,
    KeptTrip keptTrip,
    List<Cycle> latest,
    List<Cycle> fetched) {

  private static final int MOST_RECORDED_ROWS = 1_000_000;

  /** In the order of their codes from 2; 0 is before the first recording, and 1 while it runs. */
  private static final List<Ending> ENDINGS =
      List.of(Ending.COMPLETE, Ending.FAILED, Ending.ABORTED, Ending.TRIPPED, Ending.GRID_FAULT);

  /** In the order of their codes. */
  enum Holder {
    NOBODY,
    YOU,
    ANOTHER
  }

  /** In the order of their codes. */
  enum Verdict {
    DONE,
    REFUSED,
    /** Not looked at: the request was not from the runtime in charge, or not in turn. */
    IGNORED
  }

  /** See {@link Lease}. {@code silences} counts how often the device has acted on one. */
  record Charge(Holder holder, int turn, int silences) {}

  /** A verdict, and the reason for a refusal. */
  record Result(Verdict verdict, String reason) {
    static final Result DONE = new Result(Verdict.DONE, "");
    static final Result IGNORED = new Result(Verdict.IGNORED, "");

    static Result refused(String reason) {
      return new Result(Verdict.REFUSED, reason);
    }
  }

  /** Laws go by their checksums. The running one's model may still be {@code swapping} in. */
  record Laws(int running, boolean swapping, int arriving, int bytesArrived) {}

  /** The {@code number} counts from 1, and the {@code ending} is null while it runs. */
  record Recorded(
      int number, @Nullable Ending ending, long seed, int rows, int rowsWanted, String failure) {
    static final Recorded NONE = new Recorded(0, null, 0, 0, 0, "");
  }

  /** The {@code number} is the count of trips with this one, or 0. */
  record KeptTrip(int number, long firstCycle, int rows) {
    static final KeptTrip NONE = new KeptTrip(0, 0, 0);
  }

  @SuppressWarnings("EnumOrdinal") // Both enums are in the order of their codes.
  byte[] write() {
    return Frame.write(
        (latest.size() + fetched.size()) * Frame.ROW_BYTES,
        out -> {
          out.putInt(boot).putInt((int) period.toNanos());
          out.putInt(charge.holder.ordinal()).putInt(charge.turn).putInt(charge.silences);
          Frame.putText(out.putInt(result.verdict.ordinal()), result.reason);
          StatusFormat.write(cycle, out);
          out.putInt(law.running).putInt(law.swapping ? 1 : 0);
          out.putInt(law.arriving).putInt(law.bytesArrived);
          out.putInt(recording.number).putInt(endingCode()).putLong(recording.seed);
          Frame.putText(out.putInt(recording.rows).putInt(recording.rowsWanted), recording.failure);
          out.putInt(keptTrip.number).putLong(keptTrip.firstCycle).putInt(keptTrip.rows);
          Frame.putRows(out, latest);
          Frame.putRows(out, fetched);
        });
  }

  static Reply read(byte[] message) {
    return Frame.read(
        message,
        in ->
            new Reply(
                in.getInt(),
                Duration.ofNanos(in.getInt()),
                new Charge(
                    Frame.choice(in.getInt(), List.of(Holder.values())), in.getInt(), in.getInt()),
                new Result(Frame.choice(in.getInt(), List.of(Verdict.values())), Frame.text(in)),
                StatusFormat.read(in),
                new Laws(
                    in.getInt(),
                    Frame.count(in, 1) == 1,
                    in.getInt(),
                    Frame.count(in, Integer.MAX_VALUE)),
                recorded(in),
                new KeptTrip(in.getInt(), in.getLong(), Frame.count(in, MOST_RECORDED_ROWS)),
                Frame.rows(in),
                Frame.rows(in)));
  }

  long cycles() {
    return cycle.health().cycles();
  }

  private int endingCode() {
    Ending ending = recording.ending;
    if (ending == null) {
      return recording.number == 0 ? 0 : 1;
    }
    return 2 + ENDINGS.indexOf(ENDINGS.contains(ending) ? ending : Ending.FAILED);
  }

  private static Recorded recorded(ByteBuffer in) {
    int number = in.getInt();
    int code = Frame.count(in, Integer.MAX_VALUE);
    return new Recorded(
        number,
        code < 2 ? null : Frame.choice(code - 2, ENDINGS),
        in.getLong(),
        Frame.count(in, MOST_RECORDED_ROWS),
        Frame.count(in, MOST_RECORDED_ROWS),
        Frame.text(in));
  }
}
