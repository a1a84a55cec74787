package org.deepc.offline.read.table;

import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Splitter;
import org.deepc.offline.read.cells.TextFile;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.ReadOptions.Separator;

/** A text table, which is read in one pass after a look at its first lines. */
public final class TextSheet implements Sheet {
  /** A PLC's {@code "Data".Speed}, whose quotation marks are not those of CSV. */
  private static final Pattern QUOTED_SYMBOL =
      Pattern.compile("(?m)(^|[,;\\t])\"(\\w[^\"\\n]{0,80})\"(?=[.\\[][\\p{L}%])");

  private final String name;
  private final TextFile text;
  private final ReadOptions options;
  private final Separator separator;

  /** Leaves it to the caller to close the text. */
  public TextSheet(String name, TextFile text, ReadOptions options) {
    this.name = name;
    this.text = text;
    this.options = options;
    separator = options.separator != null ? options.separator : Splitter.detect(text.head());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return text.charset().name() + ", " + separator.name().toLowerCase(Locale.ROOT) + "-separated";
  }

  @Override
  public String rowWord() {
    return "line";
  }

  @Override
  public Heading heading() {
    if (!text.head().isBlank() && text.head().chars().noneMatch(Character::isDigit)) {
      throw HeadingFinder.noData();
    }
    String head = QUOTED_SYMBOL.matcher(text.head()).replaceAll("$1$2");
    return HeadingFinder.find(Splitter.split(head, separator), separator, options);
  }

  @Override
  public void forEachRow(int fromLine, Consumer<Row> action) throws IOException {
    Splitter.split(text.reader(), separator, fromLine, row -> action.accept(requireOneLine(row)));
  }

  private Row requireOneLine(Row row) {
    for (String cell : row.cells()) {
      if (cell.indexOf('\n') >= 0
          && !row.isComment()
          && cell.lines().skip(1).anyMatch(this::isRow)) {
        throw new ReadException(
            "line %d has a quotation mark that swallows the rows after it; remove it"
                .formatted(row.line()));
      }
    }
    return row;
  }

  private boolean isRow(String line) {
    return Splitter.tryToSplit(line, separator).stream().filter(Row::isValue).count() > 1;
  }
}
