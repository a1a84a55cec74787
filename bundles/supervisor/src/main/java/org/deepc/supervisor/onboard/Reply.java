package org.deepc.supervisor.onboard;

import java.time.Duration;
import java.util.List;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.CycleStatus;
import org.deepc.supervisor.cycle.ResultCode;

/**
 * A device's answer to every request, in the order of these components.
 *
 * @param boot differs each time that the device starts
 * @param period of its cycle
 * @param authority who has the device
 * @param result of the request's action
 * @param status how its cycle stands, by its own count of cycles
 * @param arriving the law that is on its way
 * @param recordingFailure why the latest recording failed, if it did
 * @param keptTrip the rows that it holds of a trip
 * @param latest the newest cycles that the runtime has not seen
 * @param fetched the rows asked for, or as many of them as the device sends at once
 */
record Reply(
    int boot,
    Duration period,
    PlantAuthority authority,
    Result result,
    DeviceStatus status,
    Arriving arriving,
    String recordingFailure,
    KeptTrip keptTrip,
    List<Cycle> latest,
    List<Cycle> fetched) {

  private static final int MOST_RECORDED_ROWS = 1_000_000;

  /** In the order of their codes. */
  enum AuthorityHolder {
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

  /** See {@link DeviceAuthority}. {@code silences} counts how often the device has acted on one. */
  record PlantAuthority(AuthorityHolder holder, int turn, int silences) {}

  /** A verdict, and the reason for a refusal. */
  record Result(Verdict verdict, String reason) {
    static final Result DONE = new Result(Verdict.DONE, "");
    static final Result IGNORED = new Result(Verdict.IGNORED, "");

    static Result of(ResultCode code) {
      return code == ResultCode.OK ? DONE : refused(code.description());
    }

    static Result refused(String reason) {
      return new Result(Verdict.REFUSED, reason);
    }
  }

  /** A law goes by its checksum. */
  record Arriving(int checksum, int bytes) {}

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
          out.putInt(authority.holder.ordinal()).putInt(authority.turn).putInt(authority.silences);
          Frame.putText(out.putInt(result.verdict.ordinal()), result.reason);
          StatusCodec.write(status, out);
          Frame.putText(out.putInt(arriving.checksum).putInt(arriving.bytes), recordingFailure);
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
                new PlantAuthority(
                    Frame.choice(in.getInt(), List.of(AuthorityHolder.values())),
                    in.getInt(),
                    in.getInt()),
                new Result(Frame.choice(in.getInt(), List.of(Verdict.values())), Frame.text(in)),
                StatusCodec.read(in),
                new Arriving(in.getInt(), Frame.count(in, Integer.MAX_VALUE)),
                Frame.text(in),
                new KeptTrip(in.getInt(), in.getLong(), Frame.count(in, MOST_RECORDED_ROWS)),
                Frame.rows(in),
                Frame.rows(in)));
  }

  CycleStatus cycle() {
    return status.cycle();
  }

  DeviceStatus.Recorded recording() {
    return status.recording();
  }

  long cycles() {
    return cycle().health().cycles();
  }
}
