package org.deepc.app.transfer;

import java.util.Arrays;
import org.deepc.api.data.Segment;

/** When the outputs in a file's row were measured. */
enum Timing {
  /** As the row's inputs were applied, so they respond to the row before. */
  INSTANT,
  /** At the end of the period that the row's inputs were held for, as in a recording. */
  END;

  /** Returns the rows with the outputs at the end of each period; that may cost the last row. */
  Segment toEndOfPeriod(Segment rows, int inputs) {
    int shift = this == INSTANT ? 1 : 0;
    int width = rows.columns();
    double[] values = new double[(rows.rows() - shift) * width];
    Arrays.setAll(values, i -> rows.get(i / width + (i % width < inputs ? 0 : shift), i % width));
    return new Segment(width, values, 0, rows.rows() - shift);
  }
}
