package org.deepc.app.scan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.deepc.engine.linear.Complex;
import org.deepc.offline.export.MatWriter;
import org.deepc.offline.scan.Admittance;
import org.deepc.offline.scan.Dq;
import org.deepc.offline.scan.Line;
import org.deepc.offline.scan.WeakestGrid;

/** A scan's results for other programs. */
final class ScanData {
  private ScanData() {}

  static String json(Line line, List<Scanned> scans) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("scr", line.scr());
    root.put("modelShare", scans.get(0).admittance().modelShare());
    for (Scanned scan : scans) {
      Admittance admittance = scan.admittance();
      ObjectNode json =
          root.putObject(scan.name().toLowerCase(Locale.ROOT))
              .put("V", admittance.voltage())
              .put("P", admittance.power().re())
              .put("Q", admittance.power().im())
              .put("loadFlowScr", scan.loadFlowScr())
              .put("weakestScr", scan.weakest().map(WeakestGrid::scr).orElse(null))
              .put("weakestHertz", scan.weakest().map(WeakestGrid::hertz).orElse(null));
      ArrayNode bands = json.putArray("notPassive");
      admittance.notPassive().forEach(band -> bands.addArray().add(band.from()).add(band.to()));
      ArrayNode points = json.putArray("points");
      for (Admittance.Point point : admittance.points()) {
        ObjectNode entry =
            points.addObject().put("hertz", point.hertz()).put("passivity", point.y().passivity());
        for (int i = 0; i < Dq.NAMES.size(); i++) {
          Complex value = point.y().entries().get(i);
          entry.putArray(Dq.NAMES.get(i)).add(value.re()).add(value.im());
        }
      }
    }
    return root.toPrettyString();
  }

  /** Each matrix is 2 × 2 × frequencies, as MATLAB's {@code frd} takes it. */
  static byte[] mat(Line line, List<Scanned> scans) throws IOException {
    double[] hertz = scans.get(0).hertz();
    MatWriter file = new MatWriter().column("f", hertz).column("scr", line.scr());
    add(file, "Z", DoubleStream.of(hertz).mapToObj(line::impedance));
    for (Scanned scan : scans) {
      String suffix = scan.name().equals("rival") ? "_rival" : "";
      Admittance admittance = scan.admittance();
      add(file, "Y" + suffix, admittance.points().stream().map(Admittance.Point::y));
      file.column("passivity" + suffix, scan.passivity())
          .column("weakest_scr" + suffix, scan.weakest().map(WeakestGrid::scr).orElse(Double.NaN))
          .column("V" + suffix, admittance.voltage())
          .column("P" + suffix, admittance.power().re())
          .column("Q" + suffix, admittance.power().im());
    }
    return file.toBytes();
  }

  private static void add(MatWriter file, String name, Stream<Dq> matrices) {
    List<Complex> entries =
        matrices.flatMap(y -> Stream.of(y.dd(), y.qd(), y.dq(), y.qq())).toList();
    file.complex(
        name,
        new int[] {2, 2, entries.size() / 4},
        entries.stream().mapToDouble(Complex::re).toArray(),
        entries.stream().mapToDouble(Complex::im).toArray());
  }
}
