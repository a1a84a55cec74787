package org.deepc.supervisor.onboard;

import org.deepc.api.config.Field;
import org.deepc.api.config.Fields;
import org.deepc.api.operator.CycleStatus;
import org.deepc.supervisor.cycle.ExperimentRun.Ending;
import org.jspecify.annotations.Nullable;

/** All that a device tells of its cycle: {@code deepc_status} in C. */
public record DeviceStatus(
    CycleStatus cycle,
    @Field("The checksum of the last law accepted, or 0 for none") long law,
    @Field("Whether that law's model still observes beside the old one") boolean swapping,
    Recorded recording) {

  /** All the fields. */
  public static final Fields<DeviceStatus> FIELDS = Fields.of(DeviceStatus.class);

  /** The latest recording. */
  public record Recorded(
      @Field("The number of recordings that have been armed") int number,
      @Field("How the latest recording stands") RecordingState state,
      @Field("The seed of the latest recording") long seed,
      @Field("The rows that the latest recording has") int rows,
      @Field("The rows that the latest recording needs") int rowsWanted) {
    static final Recorded NONE = new Recorded(0, RecordingState.NONE, 0, 0, 0);

    private static final int MOST_ROWS = 1_000_000;

    /** Rejects counts that no recording has. */
    public Recorded {
      Frame.require(
          Math.min(rows, rowsWanted) >= 0 && Math.max(rows, rowsWanted) <= MOST_ROWS,
          "a count of rows is out of range");
    }

    /** Returns how it ended, or null if it has not. */
    @Nullable Ending ending() {
      return state == RecordingState.NONE || state == RecordingState.RUNNING
          ? null
          : Ending.valueOf(state.name());
    }
  }

  /** How a device's latest recording stands. */
  public enum RecordingState {
    /** None has been armed. */
    NONE,
    /** It is being made. */
    RUNNING,
    /** It has all its rows. */
    COMPLETE,
    /** An output left its safe band, or too many samples were lost. */
    FAILED,
    /** An operator stopped it. */
    ABORTED,
    /** The unit tripped. */
    TRIPPED,
    /** The voltage left its normal band. */
    GRID_FAULT;

    static RecordingState of(@Nullable Ending ending) {
      if (ending == null) {
        return RUNNING;
      }
      return ending == Ending.BROKEN || ending == Ending.WITHDRAWN
          ? FAILED
          : valueOf(ending.name());
    }
  }
}
