package org.deepc.app.probe;

import java.io.PrintWriter;
import java.time.Clock;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.deepc.api.config.Durations;
import org.deepc.app.cli.HomeOption;
import org.deepc.app.cli.TargetUnit;
import org.deepc.common.CommandException;
import org.deepc.common.Text;
import org.deepc.link.InputLimits;
import org.deepc.link.LinkException;
import org.deepc.link.PlantTag;
import org.deepc.link.ProbeReport;
import org.deepc.link.TagType;
import org.deepc.opcua.link.OpcUaLink;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.supervisor.Nameplate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code deepc probe}. */
@Command(
    name = "probe",
    description =
        "Checks a plant's tags, signs and scales against a unit's file, before it is driven.",
    sortOptions = false)
public final class ProbeCommand implements Callable<Integer> {
  @Option(
      names = "--move",
      description =
          "Also take charge, and step each current by up to 0.05 p.u. and the frame by up to 3 degrees. Without it, nothing is written.")
  private boolean move;

  @Option(names = "--unit", paramLabel = "NAME", description = "Default: the home's only unit.")
  private @Nullable String unitName;

  @Option(names = "--plant", paramLabel = "URL", description = "In place of the file's plant.")
  private @Nullable String plant;

  @Option(names = "--period", paramLabel = "TIME", description = "In place of the file's period.")
  private @Nullable String period;

  @Mixin private final HomeOption home = new HomeOption();
  @Spec private CommandSpec spec;

  private record Target(Nameplate nameplate, OpcUaLink link) {}

  @Override
  public Integer call() throws InterruptedException {
    String name = TargetUnit.choose(unitName, TargetUnit.names(home.path()));
    Target target = TargetUnit.read(home.path(), name, keys -> target(name, keys));
    Nameplate unit = target.nameplate();
    ProbeReport report;
    try (OpcUaLink link = target.link()) {
      report =
          link.probe(new InputLimits(unit.dOmegaLimit(), unit.currentLimit()), unit.hertz(), move);
    } catch (LinkException e) {
      throw CommandException.failed(String.valueOf(e.getMessage()));
    }
    PrintWriter out = spec.commandLine().getOut();
    print(report, unit, out);
    out.flush();
    return report.problems().isEmpty() ? 0 : 1;
  }

  private Target target(String name, Map<String, String> keys) {
    if (plant != null) {
      keys.put("plant", plant);
    }
    if (period != null) {
      keys.put("period", period);
    }
    Nameplate nameplate = Nameplate.of(name, keys);
    if (nameplate.unit().isSimulated()) {
      throw CommandException.badInput(
          name + " is simulated; give --plant URL, or set plant in its file");
    }
    if (nameplate.unit().onBoard()) {
      throw CommandException.badInput(
          name + " runs on board, where no input is written over the link");
    }
    SecurityFolder security = new SecurityFolder(home.path().resolve("data"), Clock.systemUTC());
    return new Target(nameplate, new OpcUaLink(nameplate.unit(), keys, security));
  }

  private void print(ProbeReport report, Nameplate unit, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "%s: round trip %.1f ms, period %s%n%n",
        Text.printable(unit.unit().plant()),
        report.roundTrip().toNanos() / 1e6,
        Durations.format(unit.unit().period()));
    String row = "%-16s %-8s %-11s %11s %10s  %s";
    out.println(row.formatted("Tag", "Type", "Access", "Value", "Per unit", "Range, per unit"));
    for (ProbeReport.Tag each : report.tags()) {
      TagType type = each.type();
      boolean signal = each.tag().isAnalogue();
      out.println(
          row.formatted(
                  each.tag(),
                  type.name(),
                  type.writable() ? "read, write" : "read",
                  number(type.toTagValue(each.value())),
                  signal ? number(each.value()) : "",
                  signal ? range(type) : "")
              .stripTrailing());
    }
    if (!report.responses().isEmpty()) {
      out.printf("%n%-16s %-11s %-6s %-7s %s%n", "Move", "By", "Sign", "Scale", "Delay");
      report.responses().forEach(response -> out.println(describe(response)));
    }
    out.println();
    report.problems().forEach(problem -> out.println("Problem: " + Text.printable(problem) + "."));
    if (report.problems().isEmpty()) {
      out.println(
          move ? "No problem found." : "No problem found. Add --move to check signs and scales.");
    } else if (move && report.responses().isEmpty()) {
      out.println("Correct that first, then probe again.");
    }
  }

  private static String describe(ProbeReport.Response response) {
    String pair = response.input() + " -> " + response.output();
    String by =
        Text.number(response.move()) + (response.input() == PlantTag.D_OMEGA ? " rad" : " p.u.");
    return response.gain() == 0
        ? "%-16s %-11s no answer".formatted(pair, by)
        : "%-16s %-11s %-6s %-7s up to %s"
            .formatted(
                pair,
                by,
                response.gain() > 0 ? "right" : "wrong",
                Text.number(Math.abs(response.gain()), 3),
                Durations.format(response.delay()));
  }

  private static String range(TagType type) {
    if (!type.whole()) {
      return "any";
    }
    double one = type.toPerUnit(type.min());
    double other = type.toPerUnit(type.max());
    return "%s to %s, in steps of %s"
        .formatted(
            number(Math.min(one, other)), number(Math.max(one, other)), number(type.resolution()));
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Text.number(Math.rint(value * 1e6) / 1e6, 5) : "none";
  }
}
