package org.deepc.offline.read.matlab;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Units;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;
import org.deepc.offline.read.table.Key;
import org.deepc.offline.read.table.Sheet;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Opaque;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/**
 * Sorts a MAT-file's variables, and the fields of its structures, into signals, and into the texts
 * and scalars that name them or give their units and period.
 */
final class Variables {
  private static final Pattern TIME = Pattern.compile("t|(?i:time.*|tout|zeit)");

  /** Fields that say nothing of what their values are. */
  private static final Pattern PLAIN_FIELD =
      Pattern.compile("(?i)\\.(signals|values?|data)(?=$|[.(])");

  private static final int MOST_ELEMENTS = 50_000;

  private final Map<String, Matrix> arrays = new LinkedHashMap<>();
  private final Map<String, List<String>> texts = new LinkedHashMap<>();
  private final Map<String, String> unread = new LinkedHashMap<>();
  private final Set<String> usedTexts = new HashSet<>();
  private int elements;

  void add(String path, Array array) {
    if (++elements > MOST_ELEMENTS) {
      throw new ReadException(
          "it has more than the limit of %d variables, fields and cells; save only the signals, as numeric arrays"
              .formatted(MOST_ELEMENTS));
    }
    if (array instanceof Opaque object) {
      unread.put(path, "a " + Remarks.printable(object.getClassName()) + " object");
    } else if (array instanceof Struct struct) {
      addFields(path, struct);
    } else if (array instanceof Cell cell) {
      addCells(path, cell);
    } else if (array instanceof Char chars && chars.getNumDimensions() == 2) {
      texts.put(
          path,
          IntStream.range(0, chars.getNumRows())
              .mapToObj(row -> chars.getRow(row).strip())
              .toList());
    } else if (array instanceof Matrix matrix && matrix.getNumElements() > 0) {
      addNumbers(path, matrix);
    }
  }

  List<Sheet> sheets(ReadOptions options) {
    Map<String, List<Series>> groups = new LinkedHashMap<>();
    arrays.forEach(
        (path, array) -> {
          List<Series> group =
              groups.computeIfAbsent(
                  Series.length(array) + clockOf(path), key -> new ArrayList<>());
          ReadLimits.requireColumns(group.size() + Series.count(array));
          group.addAll(series(path, array));
        });
    unread.forEach(
        (path, what) -> {
          if (groups.isEmpty() || isMissed(path, what, groups.values(), options)) {
            throw new ReadException(
                "%s is %s, which cannot be read; save its signals as real, full arrays with '-v7', or write it as CSV"
                    .formatted(Remarks.quote(path), what));
          }
        });
    if (groups.isEmpty()) {
      throw new ReadException("it has no numeric array; save the signals as vectors or a matrix");
    }
    return groups.values().stream()
        .<Sheet>map(group -> new ArraySheet(group, settings(group)))
        .toList();
  }

  private void addFields(String path, Struct struct) {
    for (int i = 0; i < struct.getNumElements() && !struct.getFieldNames().isEmpty(); i++) {
      String element = struct.getNumElements() > 1 ? path + "(" + (i + 1) + ")" : path;
      for (String field : struct.getFieldNames()) {
        add(element + "." + field, struct.get(field, i));
      }
    }
  }

  private void addCells(String path, Cell cell) {
    List<Array> parts =
        IntStream.range(0, cell.getNumElements()).<Array>mapToObj(cell::get).toList();
    if (parts.stream().allMatch(part -> part instanceof Char || part.getNumElements() == 0)) {
      texts.put(
          path,
          parts.stream()
              .map(
                  part ->
                      part instanceof Char chars && chars.getNumRows() == 1
                          ? chars.getRow(0).strip()
                          : "")
              .toList());
    } else if (parts.size() == 1) {
      add(path, parts.get(0));
    } else {
      IntStream.range(0, parts.size()).forEach(i -> add(path + "{" + (i + 1) + "}", parts.get(i)));
    }
  }

  private void addNumbers(String path, Matrix matrix) {
    int[] sizes = matrix.getDimensions();
    boolean isFlat = sizes.length == 2 || sizes[sizes.length - 1] == Series.length(matrix);
    if (matrix.isComplex() || matrix instanceof Sparse || !isFlat) {
      unread.put(path, matrix.isComplex() ? "complex" : "sparse or of three dimensions");
    } else if (matrix.getNumElements() == 1) {
      texts.put(path, List.of(Series.text(matrix, 0)));
    } else {
      arrays.put(path, matrix);
    }
  }

  // Whether what cannot be read may be a signal that is asked for, its time or its unit.
  private static boolean isMissed(
      String path, String what, Collection<List<Series>> groups, ReadOptions options) {
    boolean lacksOne =
        options.columns.stream()
            .filter(typed -> !Names.isPosition(typed))
            .anyMatch(
                typed ->
                    groups.stream()
                        .flatMap(List::stream)
                        .noneMatch(each -> Names.matches(typed, each.label())));
    return (lacksOne && what.endsWith("object"))
        || options.columns.stream().anyMatch(typed -> Names.matches(typed, path))
        || (TIME.matcher(field(path)).matches() && options.time == null)
        || Key.UNIT.isIn(field(path));
  }

  // The innermost structure around an array that has a time of its own.
  private String clockOf(String path) {
    return arrays.keySet().stream()
        .filter(other -> TIME.matcher(field(other)).matches())
        .map(Variables::parent)
        .filter(path::startsWith)
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  private List<Series> series(String path, Matrix array) {
    int count = Series.count(array);
    List<String> names = describing(path, count, "name|label|header|title");
    List<String> units = describing(path, count, "unit|einheit");
    String base =
        TIME.matcher(field(path)).matches()
            ? field(path)
            : PLAIN_FIELD.matcher(path).replaceAll("");
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String numbered = count > 1 ? base + "(" + (i + 1) + ")" : base;
      String name = names.isEmpty() || names.get(i).isEmpty() ? numbered : names.get(i);
      String unit =
          units.isEmpty() || units.get(i).isEmpty() ? "" : " [" + Units.inCell(units.get(i)) + "]";
      series.add(new Series(Remarks.printable(name + unit), path, array, i));
    }
    return series;
  }

  // The texts beside an array that give something for each of its signals, such as their names.
  private List<String> describing(String path, int count, String what) {
    String own = field(path);
    boolean alone =
        arrays.entrySet().stream()
            .filter(other -> parent(other.getKey()).equals(parent(path)))
            .filter(other -> Series.count(other.getValue()) == count)
            .filter(other -> !TIME.matcher(field(other.getKey())).matches())
            .map(Map.Entry::getKey)
            .toList()
            .equals(List.of(path));
    String role = own.equals("u") ? "|input" : own.equals("y") ? "|output" : "";
    // An iddata has InputName beside InputData.
    String prefix =
        Pattern.quote(own)
            + "|"
            + Pattern.quote(own.replaceFirst("(?i)(?<=.)_?data$", ""))
            + role
            + (alone ? "||y|col(umn)?|var(iable)?|channel|signal" : "");
    Pattern describes = Pattern.compile("(?i)(" + prefix + ")_?(" + what + ")s?");
    for (Map.Entry<String, List<String>> text : texts.entrySet()) {
      if (text.getValue().size() == count
          && parent(text.getKey()).equals(parent(path))
          && describes.matcher(field(text.getKey())).matches()
          && text.getValue().stream().anyMatch(each -> !each.isEmpty())) {
        usedTexts.add(text.getKey());
        return text.getValue();
      }
    }
    return List.of();
  }

  // The other texts and scalars, but for those in a structure that holds other arrays only.
  private List<Row> settings(List<Series> group) {
    List<Row> rows = new ArrayList<>();
    texts.forEach(
        (path, values) -> {
          String parent = parent(path);
          boolean isNear =
              group.stream().anyMatch(series -> series.path().startsWith(parent))
                  || arrays.keySet().stream().noneMatch(other -> other.startsWith(parent));
          if (isNear && !usedTexts.contains(path)) {
            lines(path, values).forEach(cells -> rows.add(new Row(rows.size() + 1, cells)));
          }
        });
    return rows;
  }

  // Separate vectors have no order, so a list of units needs a list of names beside it.
  private Stream<List<String>> lines(String path, List<String> values) {
    if (values.size() == 1) {
      return Stream.of(List.of(field(path), values.get(0)));
    }
    if (!Key.UNIT.isIn(field(path))) {
      return Stream.empty();
    }
    return texts.entrySet().stream()
        .filter(
            other ->
                Key.NAME.isIn(field(other.getKey())) && other.getValue().size() == values.size())
        .findFirst()
        .map(
            names ->
                IntStream.range(0, values.size())
                    .mapToObj(i -> List.of(names.getValue().get(i), values.get(i))))
        .orElseGet(() -> values.stream().map(unit -> List.of("a signal is in " + unit)));
  }

  private static String parent(String path) {
    return path.substring(0, path.lastIndexOf('.') + 1);
  }

  private static String field(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
