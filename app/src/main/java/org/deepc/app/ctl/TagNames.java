package org.deepc.app.ctl;

import java.util.List;
import java.util.Locale;
import org.deepc.app.cli.CommandException;
import org.deepc.app.client.OperatorClient;
import org.jspecify.annotations.Nullable;

/** Finds tags by what people type: a path or its end, in any letter case. */
final class TagNames {
  /** Where a name is looked for first when several folders have it, as with Q or P0Max. */
  private static final List<String> PREFERRED = List.of("Setpoints.", "Measurements.", "Inputs.");

  private final OperatorClient unit;
  private @Nullable List<String> paths;

  TagNames(OperatorClient unit) {
    this.unit = unit;
  }

  /** Returns the path of the one tag that the name stands for. */
  String path(String name) {
    if (unit.dataType(name).isPresent()) {
      return name;
    }
    for (String folder : PREFERRED) {
      if (unit.dataType(folder + name).isPresent()) {
        return folder + name;
      }
    }
    String ending = "." + name.toLowerCase(Locale.ROOT);
    List<String> matches =
        all().stream()
            .filter(path -> ("." + path.toLowerCase(Locale.ROOT)).endsWith(ending))
            .toList();
    if (matches.size() == 1) {
      return matches.get(0);
    }
    throw CommandException.badInput(
        matches.isEmpty()
            ? "%s has no tag '%s'; 'deepc ctl get all' lists the tags".formatted(unit.name(), name)
            : "'%s' could be %s; give the whole path"
                .formatted(name, String.join(" or ", matches)));
  }

  /** Returns the tags that a name stands for, which may also be a folder or {@code all}. */
  List<String> paths(String name) {
    if (name.equals("all")) {
      return all();
    }
    List<String> inFolder = unit.dataType(name).isPresent() ? List.of() : unit.tagsIn(name);
    return inFolder.isEmpty() ? List.of(path(name)) : inFolder;
  }

  private List<String> all() {
    if (paths == null) {
      paths = unit.tagsIn("");
    }
    return paths;
  }
}
