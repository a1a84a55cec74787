package org.deepc.app.tags;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.deepc.api.config.UnitConfig;
import org.deepc.common.CommandException;
import org.deepc.common.Defaults;
import org.deepc.opcua.server.model.Tree;
import org.deepc.opcua.server.model.Types;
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
  public Integer call() {
    String text =
        switch (format.toLowerCase(Locale.ROOT)) {
          case "csv" -> TagList.of(objects());
          case "nodeset" -> NodeSet.of(objects());
          case "markdown" -> TagReference.page();
          default ->
              throw CommandException.badInput(
                  "'" + format + "' is not a format; use csv, nodeset or markdown");
        };
    PrintWriter out = spec.commandLine().getOut();
    out.print(text);
    out.flush();
    return 0;
  }

  private List<Tree<?>> objects() {
    boolean defaults = units.isEmpty() && simulators.isEmpty();
    List<Tree<?>> objects = new ArrayList<>();
    for (String name : defaults ? List.of(Defaults.UNIT) : units) {
      objects.add(Tree.instance(name, Types.CONVERTER));
    }
    for (String name : defaults ? List.of(Defaults.SIMULATOR) : simulators) {
      objects.add(Tree.instance(name, Types.SIMULATOR));
    }
    Set<String> names = new HashSet<>();
    for (Tree<?> object : objects) {
      if (!names.add(UnitConfig.requireName(object.root()))) {
        throw CommandException.badInput(object.root() + " is named twice; name each once");
      }
    }
    return objects;
  }
}
