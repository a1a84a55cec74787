package org.deepc.offline.lockstep;

import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.Converter;
import org.deepc.common.Text;
import org.deepc.offline.trace.PlantRow;
import org.deepc.offline.trace.TraceRow;
import org.deepc.offline.trace.TraceWriter;

/** An outside plant's header, by which its rows are read. */
final class Columns {
  private static final int MOST = 1000;
  private static final int SHOWN = 80;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
  private static final Pattern FORMULA = Pattern.compile("[-+=@].*");

  private final List<String> names;
  private final int[] outputs = new int[Converter.OUTPUTS];
  private final int vd;
  private final Map<Setting, Integer> setpoints = new EnumMap<>(Setting.class);
  private final List<Integer> others = new ArrayList<>();

  Columns(String header) throws ProtocolException {
    names = new ArrayList<>(cells(header));
    if (names.size() > MOST) {
      throw new ProtocolException("its header has more than the limit of " + MOST + " columns");
    }
    IntStream.range(0, names.size()).filter(i -> !names.get(i).isEmpty()).forEach(others::add);
    for (int output = 0; output < outputs.length; output++) {
      String name = Converter.OUTPUT_NAMES.get(output);
      outputs[output] = claim(name);
      if (outputs[output] < 0) {
        throw new ProtocolException(
            "its header '%s' has no column %s; it must name Vq, P and Q, separated by commas"
                .formatted(Text.printable(header, SHOWN), name));
      }
    }
    vd = claim("Vd");
    for (Setting setpoint : List.of(Setting.P0, Setting.Q0)) {
      // It is copied too, since the trace's own column shows it after the limits and the ramp.
      int column = find(setpoint.name());
      if (column >= 0) {
        setpoints.put(setpoint, column);
        names.set(column, setpoint.name());
      }
    }
  }

  boolean hasVd() {
    return vd >= 0;
  }

  /** Returns the other columns' names. One that the trace has already gets "plant." before it. */
  List<String> copiedNames() {
    Set<String> taken = new HashSet<>(TraceWriter.COLUMNS);
    taken.addAll(TraceRow.VD_COLUMNS);
    List<String> copied = new ArrayList<>();
    for (int column : others) {
      String name = names.get(column);
      for (int copy = 1; !taken.add(name); copy++) {
        name = "plant" + (copy == 1 ? "" : copy) + "." + names.get(column);
      }
      copied.add(asText(name));
    }
    return copied;
  }

  /**
   * Reads the plant's answer to these inputs.
   *
   * @param asked gets the setpoints in the row; an empty cell gives NaN
   */
  PlantRow read(String line, double[] inputs, Map<Setting, Double> asked) throws ProtocolException {
    List<String> cells = cells(line);
    if (cells.size() != names.size()) {
      throw new ProtocolException(
          "its row '%s' has %s values, but its header has %s columns"
              .formatted(Text.printable(line, SHOWN), cells.size(), names.size()));
    }
    double[] values = new double[outputs.length];
    for (int output = 0; output < outputs.length; output++) {
      values[output] = number(cells, outputs[output]);
    }
    for (Map.Entry<Setting, Integer> setpoint : setpoints.entrySet()) {
      int column = setpoint.getValue();
      asked.put(
          setpoint.getKey(), cells.get(column).isEmpty() ? Double.NaN : number(cells, column));
    }
    return new PlantRow(
        inputs,
        values,
        hasVd() ? number(cells, vd) : Double.NaN,
        Double.NaN,
        others.stream().map(cells::get).map(Columns::asText).toList());
  }

  /** Finds a column, and leaves it out of those that are copied. */
  private int claim(String name) throws ProtocolException {
    int column = find(name);
    others.removeIf(other -> other == column);
    return column;
  }

  /** Returns the column of this name, or else of this name in another case, or −1. */
  private int find(String name) throws ProtocolException {
    boolean exact = names.contains(name);
    List<Integer> found =
        others.stream()
            .filter(i -> exact ? names.get(i).equals(name) : names.get(i).equalsIgnoreCase(name))
            .toList();
    if (found.size() > 1) {
      throw new ProtocolException("its header has the column " + name + " twice");
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  private double number(List<String> cells, int column) throws ProtocolException {
    String cell = cells.get(column);
    double value = NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new ProtocolException(
          "its row has '%s' for %s, which is not a finite number"
              .formatted(Text.printable(cell, SHOWN), names.get(column)));
    }
    return value;
  }

  private static List<String> cells(String line) {
    return Stream.of(line.split(",", -1)).map(String::strip).map(Columns::unquoted).toList();
  }

  private static String unquoted(String cell) {
    boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
  }

  /** Leaves a number as it is, and keeps a spreadsheet from running anything else. */
  private static String asText(String cell) {
    if (NUMBER.matcher(cell).matches()) {
      return cell;
    }
    String text = Text.printable(cell);
    text = FORMULA.matcher(text).matches() ? "'" + text : text;
    return text.contains("\"") || text.contains(";")
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }
}
