package org.deepc.opcua.server.budget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class IntakeTest {
  private static final long SECOND = 1_000_000_000;

  private long nanos;
  private final Intake intake = new Intake(() -> nanos);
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
      connect("panel", SECOND / 10_000);
    }
    connect("scada", SECOND / 5);

    intake.divide(open);

    assertThat(open).allMatch(Intake.Account::mayRead);
  }

  @Test
  void aFloodIsPausedWithinHalfASecondAndSoonReadAgain() {
    Intake.Account flood = connect("flood", 0);
    while (flood.mayRead()) {
      nanos += SECOND / 100;
      flood.chargeReading(SECOND / 100);
    }
    assertThat(nanos).isBetween(SECOND / 4, SECOND / 2);

    nanos += SECOND / 10;

    assertThat(flood.mayRead()).isTrue();
  }

  @Test
  void manyFloodsShareOneBudgetAndHoldUpNoQuieterSender() {
    Intake.Account writer = connect("scada", SECOND / 200);
    List<Intake.Account> floods = new ArrayList<>();
    for (int flood = 0; flood < 10; flood++) {
      floods.add(connect("flood", 0));
    }
    floods.forEach(flood -> flood.chargeReading(SECOND / 10));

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
