package org.deepc.offline.trace;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;

/** Writes a trace as CSV, one row a period. A value that is not finite leaves its cell empty. */
public final class TraceWriter {
  private static final String HEADER = "time,state,dOmega,IdRef,IqRef,Vq,P,Q,P0,Q0\n";
  private static final int DECIMALS = 9;
  private static final double SCALE = 1e9;

  private final Writer out;
  private final StringBuilder line = new StringBuilder();

  /** Writes the header. The caller flushes and closes the writer. */
  public TraceWriter(Writer out) throws IOException {
    this.out = out;
    out.write(HEADER);
  }

  /** Writes one row. */
  public void write(TraceRow row) throws IOException {
    line.setLength(0);
    number(row.time());
    line.append(',').append(row.state());
    cells(row.inputs());
    cells(row.outputs());
    cells(row.p0(), row.q0());
    out.append(line.append('\n'));
  }

  private void cells(double... values) {
    for (double value : values) {
      line.append(',');
      number(value);
    }
  }

  // String.format would take several times as long as the simulation itself.
  private void number(double value) {
    if (Math.abs(value) < SCALE) {
      BigDecimal rounded = BigDecimal.valueOf(Math.round(value * SCALE), DECIMALS);
      line.append(rounded.stripTrailingZeros().toPlainString());
    } else if (Double.isFinite(value)) {
      line.append(value);
    }
  }
}
