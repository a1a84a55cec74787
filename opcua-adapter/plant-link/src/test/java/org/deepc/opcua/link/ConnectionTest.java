package org.deepc.opcua.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.PlantAuthority;
import org.deepc.api.plant.Quality;
import org.deepc.link.PlantTag;
import org.deepc.opcua.security.SecurityFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionTest {
  private static final double[] MOVE = {0, 0.5, 0};

  @TempDir Path home;

  @Test
  void findsARestartedPlcUnderAnotherNamespaceIndexAndDoesNotTakeChargeUnasked()
      throws IOException {
    int port = FakePlc.freePort();
    try (LinkDriver link = new LinkDriver("opc.tcp://127.0.0.1:" + port, home, Map.of())) {
      link.releaseUntil("Nothing answers");
      try (FakePlc plc = new FakePlc(port, 0)) {
        link.releaseUntil(Quality.GOOD);
        link.writeUntil(PlantAuthority.OURS, MOVE);
        assertThat(plc.isRemote()).isTrue();
      }
      link.writeUntil(Quality.DISCONNECTED, MOVE);

      try (FakePlc restarted = new FakePlc(port, 3)) {
        restarted.values.put(PlantTag.P, 0.25f);
        link.writeUntil(Quality.TAKEN_OVER, MOVE);
        assertThat(link.sample.outputs[Converter.P]).isEqualTo(0.25);
        assertThat(restarted.isRemote()).isFalse();

        link.writeUntil(PlantAuthority.OURS, MOVE);
        assertThat(restarted.isRemote()).isTrue();
      }
    }
  }

  @Test
  void logsInOverAnEncryptedChannelOnceBothEndsAreTrusted() throws IOException {
    SecurityFolder ours = new SecurityFolder(home.resolve("ours"), Clock.systemUTC());
    SecurityFolder theirs = new SecurityFolder(home.resolve("theirs"), Clock.systemUTC());
    Map<String, String> keys = Map.of("link.user", "deepc", "link.password", "open sesame");
    try (FakePlc plc = FakePlc.secured(theirs, "deepc", "open sesame");
        LinkDriver link = new LinkDriver(plc.url(), home.resolve("ours"), keys)) {
      link.releaseUntil("trust");
      assertThat(plc.reads).hasValue(0);
      ours.trustList().accept(ours.trustList().rejected().get(0).thumbprint());

      await().atMost(Duration.ofSeconds(60)).until(() -> !theirs.trustList().rejected().isEmpty());
      theirs.trustList().accept(theirs.trustList().rejected().get(0).thumbprint());
      link.releaseUntil(Quality.GOOD);
      link.writeUntil(PlantAuthority.OURS, MOVE);
      assertThat(plc.values).containsEntry(PlantTag.ID_REF, 0.5f);

      int logins = plc.logins.get();
      Map<String, String> wrong = Map.of("link.user", "deepc", "link.password", "open barley");
      try (LinkDriver refused = new LinkDriver(plc.url(), home.resolve("ours"), wrong)) {
        refused.releaseUntil("refused the login");
        assertThat(refused.plant.link().detail()).contains("the next try is after 10 s");
        assertThat(plc.logins).hasValue(logins + 1);
      }
    }
  }

  @Test
  void saysHowManyNodesARequestMustHold() throws IOException {
    try (FakePlc plc = new FakePlc(FakePlc.freePort(), 0, 5);
        LinkDriver link = new LinkDriver(plc.url(), home, Map.of())) {
      link.releaseUntil("Bad_TooManyOperations");
      assertThat(link.plant.link().detail()).contains("MaxNodesPerRead to 9 or more");
    }
  }
}
