package org.deepc.benchmarks.firmware;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deepc.supervisor.cycle.CommandRules;
import org.deepc.supervisor.cycle.ResultCode;
import org.deepc.supervisor.onboard.DeviceStatus;
import org.jspecify.annotations.Nullable;

/**
 * All that can be seen of a device after a period or a request.
 *
 * @param result of the request
 * @param answers what each command would get now
 * @param status all of whose declared fields are compared
 */
record Snapshot(ResultCode result, List<ResultCode> answers, DeviceStatus status) {
  static Snapshot of(Device device, ResultCode result) {
    return new Snapshot(result, device.answers(), device.status());
  }

  /** Returns the first thing in which C differs from this snapshot of Java. */
  Optional<String> differenceOf(Snapshot c, double tolerance) {
    Map<String, Object> theirs = c.values();
    return values().entrySet().stream()
        .filter(field -> !agree(field.getValue(), theirs.get(field.getKey()), tolerance))
        .findFirst()
        .map(
            field ->
                "in cycle %s, %s is %s in Java and %s in C"
                    .formatted(
                        status.cycle().health().cycles(),
                        field.getKey(),
                        field.getValue(),
                        theirs.get(field.getKey())));
  }

  Map<String, Object> values() {
    Map<String, Object> values = DeviceStatus.FIELDS.values(status);
    values.put("result", result);
    for (int i = 0; i < answers.size(); i++) {
      values.put(CommandRules.COMMANDS.get(i).label(), answers.get(i));
    }
    return values;
  }

  private static boolean agree(Object java, @Nullable Object c, double tolerance) {
    if (java instanceof List<?> ours && c instanceof List<?> theirs) {
      return IntStream.range(0, ours.size())
          .allMatch(i -> agree(ours.get(i), theirs.get(i), tolerance));
    }
    return Objects.equals(java, c)
        || (java instanceof Double a && c instanceof Double b && Math.abs(a - b) <= tolerance);
  }
}
