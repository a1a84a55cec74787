package org.deepc.app.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.deepc.api.config.Field;

/** Writes C as clang-format leaves it, so that generating needs no C tool. */
final class CSource {
  static final int COLUMNS = 100;

  private CSource() {}

  /** Returns a whole file, with a guard if it is a header. */
  static String file(String name, String purpose, String source, String body) {
    String head =
        comment("", purpose)
            + comment("", "Generated from " + source + " by bin/generate. Do not edit.");
    String guard = "DEEPC_" + upper(name.replaceFirst("^deepc_", "").replace('.', '_'));
    return name.endsWith(".h")
        ? "%s#ifndef %s\n#define %s\n\n%s\n#endif\n".formatted(head, guard, guard, body)
        : head + body;
  }

  static String comment(String indent, String text) {
    return indent
        + "/* "
        + String.join("\n" + indent + " * ", wrap(text, COLUMNS - indent.length() - 6))
        + " */\n";
  }

  /** Returns a structure's member, under its description. */
  static String member(String indent, Field declared, String declaration) {
    String unit = declared.unit().isEmpty() ? "" : " [" + declared.unit() + "]";
    return comment(indent, declared.value() + "." + unit) + indent + declaration + ";\n";
  }

  /** Returns a case of a switch that returns a text. */
  static String returns(String constant, String text) {
    List<String> lines = wrap(text.replace("\\", "\\\\").replace("\"", "\\\""), COLUMNS - 17);
    return "    case %s:\n      return \"%s\";\n"
        .formatted(constant, String.join(" \"\n             \"", lines));
  }

  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + 1 + word.length() <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  static String snake(String camelCase) {
    return camelCase
        .replaceAll("(?<=[a-zA-Z0-9])(?=[A-Z][a-z0-9]|(?<=[a-z])[A-Z])", "_")
        .toLowerCase(Locale.ROOT);
  }

  static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
