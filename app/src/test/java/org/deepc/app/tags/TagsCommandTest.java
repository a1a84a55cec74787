package org.deepc.app.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deepc.app.harness.Invocation;
import org.deepc.opcua.server.tags.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagsCommandTest {
  @Test
  void listsTheUnitsNamedAndNoOthers() {
    List<String> rows = tags("--unit", "East,West").lines().toList();
    assertThat(rows)
        .contains(
            "West.Measurements.P,ns=2;s=West.Measurements.P,Double,Read,,p.u.,-1.5,1.5,true,Active power",
            "East.Commands.ResetFault,ns=2;s=East.Commands.ResetFault,Boolean,ReadWrite,Operator,,,,false,"
                + "Write true to call ResetFault")
        .hasSize(1 + 2 * Signals.UNIT.size());
  }

  @ParameterizedTest
  @CsvSource({
    "xlsx, is not a format",
    "--unit==1+1, cannot name a unit",
    "--unit=A.B, cannot name a unit",
    "'--unit=A,A', named twice"
  })
  void explainsAWrongCall(String argument, String message) {
    Invocation.of("tags", argument).fails(2, message);
  }

  private static String tags(Object... arguments) {
    return Invocation.of("tags", arguments).done();
  }
}
