package org.deepc.opcua.server.tags;

import java.util.List;
import java.util.function.Function;
import org.deepc.api.config.Field;
import org.deepc.api.config.Fields;
import org.deepc.api.operator.CycleStatus;

/** The tags that the fields of {@link CycleStatus} declare for themselves. */
final class StatusTags {
  private StatusTags() {}

  static List<Tag<UnitView>> all() {
    return CycleStatus.FIELDS.all().stream()
        .filter(field -> !field.declared().tag().isEmpty())
        .map(StatusTags::tag)
        .toList();
  }

  /** Returns the description of a field whose tag needs more than a declaration can say. */
  static String description(String name) {
    return CycleStatus.FIELDS.named(name).orElseThrow().declared().value();
  }

  private static Tag<UnitView> tag(Fields.Entry field) {
    Field declared = field.declared();
    String path = declared.tag();
    String words = declared.value();
    Function<UnitView, Object> value =
        view -> CycleStatus.FIELDS.value(view.status().diagnostics().cycle(), field.name());
    if (field.type() == boolean.class) {
      return Tag.flag(path, words, view -> (Boolean) value.apply(view));
    }
    if (field.type() == int.class || field.type() == long.class) {
      // A count wraps to 0, since tags have no wider type that every HMI knows.
      int kept = field.type() == long.class ? Integer.MAX_VALUE : -1;
      return Tag.integer(path, words, view -> ((Number) value.apply(view)).intValue() & kept);
    }
    if (field.type() != double.class) {
      return Tag.text(path, words, view -> value.apply(view).toString());
    }
    Tag<UnitView> number = Tag.number(path, words, view -> (Double) value.apply(view));
    return declared.unit().isEmpty()
        ? number
        : number.in(EngineeringUnit.withSymbol(declared.unit()), declared.min(), declared.max());
  }
}
