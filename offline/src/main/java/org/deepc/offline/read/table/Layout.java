package org.deepc.offline.read.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deepc.offline.read.cells.Row;

/** How a table arranges its signals. It is given each row of data in turn. */
interface Layout {
  void add(Row row);

  /** Returns the readers, each with its signals' places among those asked for. */
  Map<TrackReader, List<Integer>> tracks();

  /** Returns where the times come from; of several, the first. */
  Optional<TimeSource> time();
}
