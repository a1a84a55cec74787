package org.deepc.app.tags;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.deepc.api.config.UnitConfig;
import org.deepc.common.CommandException;
import org.deepc.common.Defaults;
import org.deepc.opcua.server.reference.TagCatalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints what operators see over OPC UA. */
@Command(name = "tags", description = "Prints the OPC UA tags, for import into an HMI.")
public final class TagsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FORMAT",
      description = "csv (the default), nodeset (NodeSet2 XML) or markdown.")
  private String format = "csv";

  @Option(
      names = "--unit",
      paramLabel = "NAME",
      split = ",",
      description = "A unit to list; may be repeated. Without any: Converter1 and Simulator1.")
  private List<String> units = new ArrayList<>();

  @Option(
      names = "--simulator",
      paramLabel = "NAME",
      split = ",",
      description = "A simulator to list; may be repeated.")
  private List<String> simulators = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    String text =
        switch (format.toLowerCase(Locale.ROOT)) {
          case "csv" -> csv(catalogue().table());
          case "nodeset" -> catalogue().nodeSet();
          case "markdown" -> TagCatalogue.manualPage();
          default ->
              throw CommandException.badInput(
                  "'" + format + "' is not a format; use csv, nodeset or markdown");
        };
    PrintWriter out = spec.commandLine().getOut();
    out.print(text);
    out.flush();
    return 0;
  }

  private TagCatalogue catalogue() {
    if (units.isEmpty() && simulators.isEmpty()) {
      return new TagCatalogue(List.of(Defaults.UNIT), List.of(Defaults.SIMULATOR));
    }
    Set<String> names = new HashSet<>();
    for (String name : Stream.concat(units.stream(), simulators.stream()).toList()) {
      if (!names.add(UnitConfig.requireName(name))) {
        throw CommandException.badInput(name + " is named twice; name each once");
      }
    }
    return new TagCatalogue(units, simulators);
  }

  private static String csv(List<List<String>> rows) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      rows.forEach(csv::writeRecord);
    }
    return text.toString();
  }
}
