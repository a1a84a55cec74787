package org.deepc.data.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deepc.data.store.Samples.UNIT;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import org.deepc.api.data.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other processes write to the store, beside this one, until they are killed with SIGKILL. */
class KillTest {
  private static final int ROWS = 300;

  @TempDir Path data;

  /** Saves without end, and reports each save when it has returned. */
  static final class Saver {
    private Saver() {}

    public static void main(String[] args) throws IOException {
      FileStore store = new FileStore(Path.of(args[0]));
      for (int seed = 1; ; seed++) {
        String name = store.saveRecording(UNIT, Samples.noise(seed, ROWS));
        store.saveModels(UNIT, List.of(Samples.model(seed, name)));
        System.out.println(name + " " + seed);
      }
    }
  }

  @Test
  void nothingReportedAsSavedIsLostAndNothingIsHalfWritten() throws Exception {
    FileStore store = new FileStore(data);
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Integer> reported = new HashMap<>();
    for (int round = 0; round < 4; round++) {
      Process saver = startSaver();
      int lastSeed = 0;
      try (BufferedReader lines = saver.inputReader()) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          String[] saved = line.split(" ");
          lastSeed = Integer.parseInt(saved[1]);
          assertThat(reported.put(saved[0], lastSeed)).isNull();
          if (lastSeed <= 5) {
            String mine = store.saveRecording(UNIT, Samples.noise(-lastSeed, ROWS));
            assertThat(reported.put(mine, -lastSeed)).isNull();
          } else {
            LockSupport.parkNanos(random.nextInt(5_000_000));
            saver.toHandle().destroyForcibly();
          }
        }
      } finally {
        saver.destroyForcibly().waitFor();
      }
      assertThat(lastSeed).isGreaterThan(5);
      assertThat(store.loadModels(UNIT).get(0).version()).isBetween(lastSeed, lastSeed + 1);
    }

    List<String> names = store.recordings(UNIT);
    assertThat(names).containsAll(reported.keySet());
    assertThat(names.stream().map(name -> name.split("-")[1])).doesNotHaveDuplicates();
    for (String name : names) {
      Recording recording = store.loadRecording(UNIT, name);
      int seed = reported.getOrDefault(name, (int) recording.seed().orElseThrow());
      assertThat(recording).isEqualTo(Samples.noise(seed, ROWS));
    }
  }

  private Process startSaver() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Saver.class.getName(),
            data.toString())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
