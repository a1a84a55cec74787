package org.deepc.offline.read.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.cells.Row;

/** How a text table arranges its signals. It is given each row of data in turn. */
interface Layout {
  void add(Row row);

  /** Returns the signals asked for, once all rows have been added. */
  List<Signal> signals();

  /** Returns the readers of those signals, each with its signals' places among them. */
  Map<TrackReader, List<Integer>> tracks();

  /** Returns where the times come from; of several, the first. */
  Optional<TimeSource> time();
}
