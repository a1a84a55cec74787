package org.deepc.app.gridtest;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.deepc.offline.gridtest.Check;
import org.jspecify.annotations.Nullable;

/** What {@code gridtest --json} prints. A time that never came is null. */
final class JsonResults {
  private JsonResults() {}

  static String of(List<Played> played) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("passed", played.stream().allMatch(each -> each.ours().passed()));
    ArrayNode tests = root.putArray("tests");
    played.forEach(each -> describe(each, tests.addObject()));
    return root.toPrettyString();
  }

  private static void describe(Played played, ObjectNode test) {
    test.put("name", played.test().name())
        .put("passed", played.ours().passed())
        .put("stimulus", played.test().stimulus())
        .put("after", played.test().after());
    played.ours().failures().forEach(test.putArray("failures")::add);
    ArrayNode checks = test.putArray("checks");
    for (int index = 0; index < played.ours().checks().size(); index++) {
      Check check = played.ours().checks().get(index);
      checks
          .addObject()
          .put("name", check.name())
          .put("passed", check.passed())
          .put("value", finite(check))
          .put("limit", check.limit())
          .put("unit", check.unit())
          .put("rival", finite(played.rival().checks().get(index)));
    }
  }

  private static @Nullable Double finite(Check check) {
    return Double.isFinite(check.value()) ? Math.rint(check.value() * 1e6) / 1e6 : null;
  }
}
