package org.deepc.offline.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deepc.common.AtomicFiles;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.TextFile;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;
import org.deepc.offline.read.comtrade.ComtradeReader;
import org.deepc.offline.read.matlab.MatFile;
import org.deepc.offline.read.table.Heading;
import org.deepc.offline.read.table.Sheet;
import org.deepc.offline.read.table.Sheets;
import org.deepc.offline.read.table.TextSheet;
import org.deepc.offline.read.tracks.Contents;
import org.deepc.offline.read.workbook.Workbook;

/** Opens a recording's files by what they hold, and closes them after it has been read. */
final class Sources implements Closeable {
  private static final Pattern TABLE_IN_A_FOLDER =
      Pattern.compile("(?i)[^.].*\\.(csv|tsv|txt|dat|mat|xlsx)");
  private static final int FIRST_BYTES = 128;

  private final List<Closeable> open = new ArrayList<>();

  Contents read(List<Path> given, ReadOptions options, Remarks remarks) throws IOException {
    List<Path> files =
        given.size() == 1 && Files.isDirectory(given.get(0)) ? tablesIn(given.get(0)) : given;
    if (files.size() > ReadLimits.FILES) {
      throw new ReadException(
          "that is more than the limit of %d files; name those of the channels"
              .formatted(ReadLimits.FILES));
    }
    if (files.size() == 1 && ComtradeReader.recognises(files.get(0))) {
      return ComtradeReader.read(files.get(0), options, remarks);
    }
    List<Sheet> sheets = new ArrayList<>();
    for (Path file : files) {
      try {
        sheets.addAll(sheets(file, files.size() > 1, options));
      } catch (IOException | ReadException e) {
        String problem =
            e instanceof IOException cause ? AtomicFiles.explain(cause) : e.getMessage();
        throw new ReadException((files.size() > 1 ? file + ": " : "") + problem);
      }
    }
    return Sheets.read(sheets, files.size() == 1, options, remarks);
  }

  @Override
  public void close() throws IOException {
    for (Closeable each : open) {
      each.close();
    }
  }

  private List<Sheet> sheets(Path file, boolean oneOfSeveral, ReadOptions options)
      throws IOException {
    if (Files.isDirectory(file) || ComtradeReader.recognises(file)) {
      throw new ReadException("a folder or a COMTRADE record is a whole recording; name it alone");
    }
    InputStream bytes = TextFile.stream(file, options.progress);
    open.add(bytes);
    bytes.mark(FIRST_BYTES);
    String first = new String(bytes.readNBytes(FIRST_BYTES), StandardCharsets.ISO_8859_1);
    bytes.reset();
    String name =
        Remarks.printable(String.valueOf(file.getFileName())).replaceFirst("\\.[^.]*$", "");
    List<Sheet> sheets;
    if (Workbook.recognises(first)) {
      Workbook workbook = Workbook.open(requireRegular(file));
      open.add(workbook);
      sheets = workbook.sheets(options);
    } else if (MatFile.recognises(file, first)) {
      sheets = MatFile.sheets(requireRegular(file), first, options);
    } else {
      return List.of(new TextSheet(name, TextFile.of(bytes, options.encoding), options));
    }
    return oneOfSeveral && sheets.size() == 1 ? List.of(new Renamed(name, sheets.get(0))) : sheets;
  }

  private static Path requireRegular(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new ReadException("a workbook or a MAT-file cannot be read from a pipe; name the file");
    }
    return file;
  }

  private static List<Path> tablesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> tables =
          all.filter(
                  file -> TABLE_IN_A_FOLDER.matcher(String.valueOf(file.getFileName())).matches())
              .filter(Files::isRegularFile)
              .limit(ReadLimits.FILES + 1)
              .sorted()
              .toList();
      if (tables.isEmpty()) {
        throw new ReadException("it is a folder with no .csv file in it; name a file");
      }
      return tables;
    }
  }

  /** A file's only sheet, under the file's name. */
  private record Renamed(String name, Sheet sheet) implements Sheet {
    @Override
    public String description() {
      return sheet.description();
    }

    @Override
    public String rowWord() {
      return sheet.rowWord();
    }

    @Override
    public Heading heading() throws IOException {
      return sheet.heading();
    }

    @Override
    public void forEachRow(int fromLine, Consumer<Row> action) throws IOException {
      sheet.forEachRow(fromLine, action);
    }
  }
}
