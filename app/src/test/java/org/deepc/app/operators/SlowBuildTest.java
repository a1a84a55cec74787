package org.deepc.app.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.deepc.app.client.OperatorClient;
import org.deepc.controller.DeepcFactory;
import org.deepc.data.collection.NoiseCollector;
import org.deepc.opcua.server.OperatorServer;
import org.deepc.opcua.server.ServerSettings;
import org.deepc.simulator.SimulatedConverter;
import org.deepc.simulator.SimulatorSettings;
import org.deepc.supervisor.model.Controllers;
import org.deepc.supervisor.settings.UnitSettings;
import org.deepc.supervisor.unit.SupervisedUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real unit behind the real server, with builds that end only when the test lets them. */
class SlowBuildTest {
  private final Queue<Runnable> builds = new ConcurrentLinkedQueue<>();
  private long nanos;

  @Test
  void theCallReturnsAtOnceAndThePllCanStillTakeOver(@TempDir Path data) throws IOException {
    Controllers controllers = new Controllers();
    controllers.add(DeepcFactory.forSimulation());
    SupervisedUnit unit =
        new SupervisedUnit(
            UnitSettings.of("Converter1", Map.of()), controllers, builds::add, Clock.systemUTC());
    unit.attachPlant(new SimulatedConverter(SimulatorSettings.DEFAULT));
    unit.attachCollector(new NoiseCollector(Map.of("excitation.seed", "1")));
    ServerSettings settings = ServerSettings.of(Map.of("port", "0"));
    try (OperatorServer server =
            OperatorServer.start(settings, data, Clock.systemUTC(), shown -> shown.add(unit));
        OperatorClient client = OperatorClient.connect(server.url())) {
      for (String method : List.of("ArmExcitation", "BuildHankel", "SwitchToDeePC")) {
        Optional.ofNullable(builds.poll()).ifPresent(Runnable::run);
        runOneSecond(unit);
        client.call(method).orThrow();
      }

      client.call("BuildHankel").orThrow();
      runOneSecond(unit);
      assertThat(client.text("State")).isEqualTo("DeePC");
      client.call("SwitchToPLL").orThrow();
      assertThat(client.text("State")).isEqualTo("PLL");
      assertThat(client.text("Model.State")).isEqualTo("Building");
    }
  }

  private void runOneSecond(SupervisedUnit unit) {
    for (int i = 0; i < 1_000; i++) {
      nanos += 1_000_000;
      unit.cycle().step(nanos, 0);
    }
  }
}
