package org.deepc.opcua.server.tags;

import java.util.List;
import org.deepc.api.operator.UnitStatus.RideThroughStatus;

/** How the unit meets grid faults. */
final class RideThroughTags {
  private RideThroughTags() {}

  static List<Tag<UnitView>> all() {
    return List.of(
        Tag.flag("RideThrough.Enabled", "Whether faults are ridden through", v -> of(v).enabled()),
        Tag.<UnitView>flag("RideThrough.Active", "Whether one is, now", v -> of(v).active())
            .withHistory((cycle, ratings) -> cycle.ridingThrough),
        Tag.text("RideThrough.Message", "What it does, or why it is off", v -> of(v).message()),
        Tag.integer(
            "RideThrough.Count",
            "Faults since the unit started",
            v -> (int) (of(v).count() & Integer.MAX_VALUE)),
        Tag.text("RideThrough.LastRecord", "The latest fault's record", v -> of(v).lastRecord()));
  }

  private static RideThroughStatus of(UnitView view) {
    return view.status().rideThrough();
  }
}
