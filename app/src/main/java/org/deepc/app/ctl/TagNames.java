package org.deepc.app.ctl;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.deepc.app.client.OperatorClient;
import org.deepc.common.CommandException;
import org.jspecify.annotations.Nullable;

/** Finds tags by what people type: a path or its end, in any letter case. */
final class TagNames {
  /** Where a name is looked for first when several folders have it, as with Q or P0Max. */
  private static final List<String> PREFERRED =
      List.of("", "Setpoints.", "Measurements.", "Inputs.");

  private final OperatorClient unit;
  private @Nullable List<String> paths;

  TagNames(OperatorClient unit) {
    this.unit = unit;
  }

  /** Returns the path of the one tag that the name stands for. */
  String path(String name) {
    return asTyped(name).orElseGet(() -> search(name));
  }

  /** Returns the tags that a name stands for, which may also be a folder or {@code all}. */
  List<String> paths(String name) {
    return asTyped(name).map(List::of).orElseGet(() -> folderOrTag(name));
  }

  // Spares the usual names a browse of the whole unit.
  private Optional<String> asTyped(String name) {
    return likelyPaths(name).filter(path -> unit.dataType(path).isPresent()).findFirst();
  }

  private List<String> folderOrTag(String name) {
    String start = name.equalsIgnoreCase("all") ? "" : lower(name) + ".";
    List<String> inFolder = all().stream().filter(path -> lower(path).startsWith(start)).toList();
    return inFolder.isEmpty() ? List.of(search(name)) : inFolder;
  }

  private String search(String name) {
    List<String> matches =
        all().stream().filter(path -> lower("." + path).endsWith("." + lower(name))).toList();
    if (matches.size() == 1) {
      return matches.get(0);
    }
    return likelyPaths(name)
        .flatMap(likely -> matches.stream().filter(likely::equalsIgnoreCase))
        .findFirst()
        .orElseThrow(() -> notOne(name, matches));
  }

  private CommandException notOne(String name, List<String> matches) {
    return CommandException.badInput(
        matches.isEmpty()
            ? "%s has no tag '%s'; 'deepc ctl get all' lists the tags".formatted(unit.name(), name)
            : "'%s' could be %s; give the whole path"
                .formatted(name, String.join(" or ", matches)));
  }

  private static Stream<String> likelyPaths(String name) {
    return PREFERRED.stream().map(folder -> folder + name);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private List<String> all() {
    if (paths == null) {
      paths = unit.tagsIn("");
    }
    return paths;
  }
}
