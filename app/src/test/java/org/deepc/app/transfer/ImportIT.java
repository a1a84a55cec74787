package org.deepc.app.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deepc.app.harness.DeepcProcess.PATIENCE;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.deepc.app.client.OperatorClient;
import org.deepc.app.harness.Invocation;
import org.deepc.app.harness.Operations;
import org.deepc.app.harness.TestRuntime;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ImportIT {
  @TempDir Path folder;

  @Test
  void aRecordingSavedByAGermanSpreadsheetControlsAFreshHome() throws Exception {
    Path first = folder.resolve("first");
    Path fresh = folder.resolve("fresh");
    Path sheet = folder.resolve("Aufzeichnung.csv");
    try (TestRuntime runtime = TestRuntime.start(first);
        OperatorClient unit = OperatorClient.connect(runtime.endpoint())) {
      Operations.execute(unit, "ArmExcitation");
      unit.await("the saved recording", PATIENCE, () -> !unit.text("Data.Name").isEmpty());
      String exported = Invocation.of("export", "--home", first).done();
      Files.writeString(sheet, asGermanSpreadsheet(exported), Charset.forName("windows-1252"));

      assertThat(Invocation.of("import", sheet, "--home", first).done()).contains("as rec-0002");
      unit.await("the import", PATIENCE, () -> unit.text("Data.Selected").startsWith("rec-0002"));
    }

    assertThat(Invocation.of("import", sheet, "--home", fresh).done())
        .contains("Imported 500 rows");
    try (TestRuntime runtime = TestRuntime.start(fresh);
        OperatorClient unit = OperatorClient.connect(runtime.endpoint())) {
      Operations.execute(unit, "BuildHankel");
      Operations.switchToDeepc(unit);
      Operations.track(unit, 0.3);

      assertThat(unit.text("State")).isEqualTo("DeePC");
      assertThat(unit.text("Model.Recordings"))
          .startsWith("rec-0001")
          .isEqualTo(unit.text("Data.Available"));

      storageFaultsLeaveControlAlone(unit, fresh.resolve("data/units/Converter1"));
    }
  }

  private static void storageFaultsLeaveControlAlone(OperatorClient unit, Path stored)
      throws IOException {
    // The fault has to last: the runtime tries again, and would soon be past one that did not.
    Path obstacle = Files.createDirectories(stored.resolve(".draft/obstacle"));
    Operations.execute(unit, "BuildHankel");
    awaitMessage(unit, "It is not saved");
    Files.delete(obstacle);
    unit.await("the retry", PATIENCE, () -> !unit.text("Model.Message").contains("not saved"));

    Files.writeString(stored.resolve("recordings/rec-0002-20260304-115500.csv"), "#form");
    unit.await("Data.Selected", "rec-0002-20260304-115500", PATIENCE);
    Operations.execute(unit, "BuildHankel");
    awaitMessage(unit, "is damaged");

    Operations.track(unit, 0.5);
    assertThat(unit.text("State")).isEqualTo("DeePC");
  }

  private static void awaitMessage(OperatorClient unit, String text) {
    unit.await(
        "'" + text + "'",
        PATIENCE,
        () -> (unit.text("Data.Message") + unit.text("Model.Message")).contains(text));
  }

  // Every row gets the same number of cells, and numbers keep the nine decimals that a cell shows.
  private static String asGermanSpreadsheet(String csv) {
    return csv.lines()
        .map(
            line ->
                Arrays.stream(Arrays.copyOf(line.split(","), 7))
                    .map(ImportIT::asGermanCell)
                    .collect(Collectors.joining(";")))
        .collect(Collectors.joining("\r\n", "Prüfstand Süd;;;;;;\r\n", "\r\n;;;;;;\r\n"));
  }

  private static String asGermanCell(String cell) {
    if (cell == null) {
      return "";
    }
    return cell.matches("-?\\d+\\.[-E\\d]+")
        ? String.format(Locale.GERMANY, "%.9f", Double.valueOf(cell))
        : cell;
  }
}
