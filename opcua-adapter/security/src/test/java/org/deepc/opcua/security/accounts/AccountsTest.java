package org.deepc.opcua.security.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.deepc.api.config.ConfigException;
import org.deepc.opcua.security.Samples;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountsTest {
  private static final String PASSWORD = "correct horse";
  private static final String DESK = "192.0.2.1";

  private final TestClock clock = new TestClock();
  private Path file;
  private Accounts server;
  private Accounts tool;
  private Logins logins;

  @BeforeEach
  void open(@TempDir Path folder) {
    file = folder.resolve("security/accounts");
    server = new Accounts(file, clock, 10);
    tool = new Accounts(file, clock, 10);
    logins = server.newLogins();
  }

  @Test
  void thereIsNoDefaultAccount() throws IOException {
    assertThat(server.list()).isEmpty();
    assertThat(logins.attempt("admin", "", DESK).role()).isEmpty();
  }

  @Test
  void aRunningServerFollowsEveryChange() throws IOException {
    tool.add("day-shift", Role.OPERATOR, PASSWORD);
    assertThat(logins.attempt("day-shift", PASSWORD, DESK).role()).contains(Role.OPERATOR);

    tool.setRole("day-shift", Role.OBSERVER);
    clock.advance(Duration.ofSeconds(1));
    assertThat(server.role("day-shift")).contains(Role.OBSERVER);

    tool.setPassword("day-shift", "another secret");
    assertThat(logins.attempt("day-shift", PASSWORD, DESK).reason()).isEqualTo("Wrong password");
    assertThat(logins.attempt("day-shift", "another secret", DESK).role()).contains(Role.OBSERVER);

    tool.remove("day-shift");
    clock.advance(Duration.ofSeconds(1));
    assertThat(server.role("day-shift")).isEmpty();
  }

  @Test
  void hashesAreSaltedAndForTheOwnerOnly() throws IOException {
    tool.add("a", Role.OBSERVER, PASSWORD);
    tool.add("b", Role.OBSERVER, PASSWORD);

    var stored = AccountsFile.read(file);
    assertThat(stored.get("a").hash().digest()).isNotEqualTo(stored.get("b").hash().digest());
    assertThat(Files.readString(file)).doesNotContain(PASSWORD);
    assertThat(Samples.mode(file)).isEqualTo("rw-------");
    assertThat(Samples.mode(file.getParent())).isEqualTo("rwx------");
  }

  @Test
  @EnabledIfSystemProperty(named = "user.name", matches = "root")
  void whatRootAddsBelongsToTheOwnerOfTheHome() throws IOException {
    Path home = file.getParent().getParent();
    var service =
        home.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("1234");
    Files.setOwner(home, service);
    tool.add("a", Role.OBSERVER, PASSWORD);
    assertThat(Files.getOwner(file)).isEqualTo(service);
    assertThat(Files.getOwner(file.getParent())).isEqualTo(service);
  }

  @Test
  void newAccountsGetTheSlowHash(@TempDir Path data) throws IOException {
    new SecurityFolder(data, clock).accounts().add("a", Role.OBSERVER, PASSWORD);
    assertThat(Files.readString(data.resolve("security/accounts")))
        .contains("pbkdf2-sha256:600000:");
  }

  @Test
  void theFirstFormatStillOpens() throws IOException {
    Samples.copy("accounts", file);
    assertThat(server.list()).isEqualTo(Map.of("hmi", Role.OPERATOR));
    assertThat(logins.attempt("hmi", "grüne Wiese 7", DESK).role()).contains(Role.OPERATOR);
    assertThat(logins.attempt("hmi", "gru\u0308ne Wiese 7", DESK).role()).contains(Role.OPERATOR);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true", "UTF-16BE,false"})
  void anEditorMaySaveTheFileInAnotherEncoding(String encoding, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + Files.readString(Samples.copy("accounts", file));
    Files.writeString(file, text, Charset.forName(encoding));
    assertThat(AccountsFile.read(file)).containsOnlyKeys("hmi");
  }

  @ParameterizedTest
  @CsvSource({
    "hmi, long enough now, already a user",
    "HMI, long enough now, already a user",
    "new, short, 10 to 256 characters",
    "two words, long enough now, cannot be a user's name",
    "Anonymous, long enough now, cannot be a user's name"
  })
  void aBadAccountIsRefused(String name, String password, String reason) throws IOException {
    tool.add("hmi", Role.OBSERVER, PASSWORD);
    assertThatThrownBy(() -> tool.add(name, Role.ENGINEER, password))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(reason);
    assertThat(tool.list()).isEqualTo(Map.of("hmi", Role.OBSERVER));
  }

  @Test
  void aDamagedFileIsNeitherOverwrittenNorLocksOperatorsOut() throws IOException {
    server.add("hmi", Role.OPERATOR, PASSWORD);
    String damaged = Files.readString(file) + "half a\n";
    Files.writeString(file, damaged);

    assertThatThrownBy(() -> tool.add("new", Role.OBSERVER, PASSWORD))
        .hasMessageContaining("line 3");
    assertThat(file).hasContent(damaged);
    assertThat(logins.attempt("hmi", PASSWORD, DESK).role()).contains(Role.OPERATOR);
  }

  @Test
  void failedLoginsWaitLongerAndLonger() throws IOException {
    tool.add("hmi", Role.OPERATOR, PASSWORD);
    for (int i = 0; i < 5; i++) {
      assertThat(logins.attempt("hmi", "guess", DESK).reason()).isEqualTo("Wrong password");
    }
    for (int wait : new int[] {1, 2, 4, 8, 16, 32, 64, 128, 256, 300, 300}) {
      assertThat(logins.attempt("hmi", PASSWORD, DESK).reason()).endsWith(" in " + wait + " s");
      clock.advance(Duration.ofSeconds(wait));
      assertThat(logins.attempt("hmi", "guess", DESK).reason()).isEqualTo("Wrong password");
    }
    assertThat(logins.attempt("hmi", PASSWORD, "192.0.2.2").role()).contains(Role.OPERATOR);
    clock.advance(Duration.ofMinutes(5));
    assertThat(logins.attempt("hmi", PASSWORD, DESK).role()).contains(Role.OPERATOR);
  }

  @Test
  void neitherOtherNamesNorAGoodLoginEscapeTheThrottle() throws IOException {
    tool.add("hmi", Role.OBSERVER, PASSWORD);
    for (int i = 0; i < 20; i++) {
      assertThat(logins.attempt("hmi", PASSWORD, DESK).role()).isPresent();
      assertThat(logins.attempt("name" + i, "guess", DESK).reason()).isEqualTo("No such user");
    }
    assertThat(logins.attempt("other", "guess", DESK).reason()).startsWith("Too many");
  }
}
