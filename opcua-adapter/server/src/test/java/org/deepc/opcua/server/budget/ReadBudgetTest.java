package org.deepc.opcua.server.budget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadBudgetTest {
  private static final long SECOND = 1_000_000_000;

  private long nanos;
  private final ReadBudget readBudget = new ReadBudget(() -> nanos);
  private final List<ReadBudget.Usage> open = new ArrayList<>();

  private ReadBudget.Usage connect(String address, long readingNanos) {
    ReadBudget.Usage usage = readBudget.open(address);
    open.add(usage);
    assertThat(usage.mayRead()).isTrue();
    usage.chargeReading(readingNanos);
    return usage;
  }

  @Test
  void oneBusySenderHasWhatTheQuietOnesLeave() {
    for (int quiet = 0; quiet < 100; quiet++) {
      connect("panel", SECOND / 10_000);
    }
    connect("scada", SECOND / 5);

    readBudget.divide(open);

    assertThat(open).allMatch(ReadBudget.Usage::mayRead);
  }

  @Test
  void aFloodIsPausedWithinHalfASecondAndSoonReadAgain() {
    ReadBudget.Usage flood = connect("flood", 0);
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
    ReadBudget.Usage writer = connect("scada", SECOND / 200);
    List<ReadBudget.Usage> floods = new ArrayList<>();
    for (int flood = 0; flood < 10; flood++) {
      floods.add(connect("flood", 0));
    }
    floods.forEach(flood -> flood.chargeReading(SECOND / 10));

    readBudget.divide(open);

    assertThat(floods).noneMatch(ReadBudget.Usage::mayRead);
    assertThat(writer.mayRead()).isTrue();
  }

  @Test
  void connectingAnewClearsNoAccountAndHoldsUpNoOtherAddress() {
    connect("control room", SECOND / 10);
    ReadBudget.Usage neighbour = connect("flood", 0);
    for (int gone = 0; gone < 20; gone++) {
      readBudget.open("flood").chargeReading(SECOND);
    }

    readBudget.divide(open);

    assertThat(readBudget.open("flood").mayRead()).isFalse();
    assertThat(neighbour.mayRead()).isTrue();
    assertThat(readBudget.open("control room").mayRead()).isTrue();
    assertThat(readBudget.open("never seen").mayRead()).isTrue();
  }

  @Test
  void wrongPasswordsCostAnAddressOnlyTheirAllowances() {
    for (int guess = 0; guess < 20; guess++) {
      connect("guesser", 0).chargeServing(SECOND);
    }

    assertThat(readBudget.open("guesser").mayRead()).isTrue();
  }
}
