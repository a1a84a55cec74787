package org.deepc.opcua.server.budget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The charges are so far from the limits that the time which a test takes does not matter. */
class IntakeTest {
  private static final long SECOND = 1_000_000_000;

  private final Intake intake = new Intake();
  private final List<Intake.Account> open = new ArrayList<>();

  private Intake.Account connect(String address, long readingNanos) {
    Intake.Account account = intake.open(address);
    open.add(account);
    assertThat(account.mayRead()).isTrue();
    account.chargeReading(readingNanos);
    return account;
  }

  @Test
  void oneBusySenderHasWhatTheQuietOnesLeave() {
    for (int quiet = 0; quiet < 100; quiet++) {
      connect("panel", SECOND / 1_000);
    }
    connect("scada", 2 * SECOND);

    intake.divide(open);

    assertThat(open).allMatch(Intake.Account::mayRead);
  }

  @Test
  void manyFloodsShareOneBudgetAndHoldUpNoQuieterSender() {
    Intake.Account writer = connect("scada", SECOND / 20);
    List<Intake.Account> floods = new ArrayList<>();
    for (int flood = 0; flood < 10; flood++) {
      floods.add(connect("flood", 0));
    }
    floods.forEach(flood -> flood.chargeReading(SECOND));

    intake.divide(open);

    assertThat(floods).noneMatch(Intake.Account::mayRead);
    assertThat(writer.mayRead()).isTrue();
  }

  @Test
  void connectingAnewClearsNoAccountAndHoldsUpNoOtherAddress() {
    connect("control room", SECOND / 10);
    Intake.Account neighbour = connect("flood", 0);
    for (int gone = 0; gone < 20; gone++) {
      intake.open("flood").chargeReading(SECOND);
    }

    intake.divide(open);

    assertThat(intake.open("flood").mayRead()).isFalse();
    assertThat(neighbour.mayRead()).isTrue();
    assertThat(intake.open("control room").mayRead()).isTrue();
    assertThat(intake.open("never seen").mayRead()).isTrue();
  }

  @Test
  void wrongPasswordsCostAnAddressOnlyTheirHeadStarts() {
    for (int guess = 0; guess < 20; guess++) {
      connect("guesser", 0).chargeServing(SECOND);
    }

    assertThat(intake.open("guesser").mayRead()).isTrue();
  }
}
