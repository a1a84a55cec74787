package org.deepc.opcua.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deepc.opcua.server.Client.id;
import static org.deepc.opcua.server.Client.name;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.List;
import java.util.stream.IntStream;
import org.deepc.api.operator.Alarm;
import org.deepc.api.operator.Command;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataChangeTrigger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DeadbandType;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedServer.Resolver.class)
class SubscriptionsTest {
  private final SharedServer shared;
  private final FakeUnit unit;
  private final Subscriber subscriber;

  SubscriptionsTest(SharedServer shared) throws Exception {
    this.shared = shared;
    this.unit = shared.newUnit();
    this.subscriber = new Subscriber(shared.anonymous);
    unit.log.run(1);
  }

  @AfterEach
  void unsubscribe() throws Exception {
    subscriber.close();
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "100, 100"})
  void pushesEveryCycleOrEveryNthWithItsOwnTime(double interval, int every) throws Exception {
    Subscriber.Item p = subscriber.watch(id(unit, "Measurements.P"), interval);
    unit.log.run(1500);
    subscriber.until(() -> assertThat(p.values()).contains(1500.0));
    assertThat(p.values())
        .isEqualTo(
            IntStream.rangeClosed(0, 1500 / every).mapToObj(i -> (double) i * every).toList());
    assertThat(p.received().get(1).sourceTime()).isEqualTo(FakeCycles.timeOf(every));
  }

  @Test
  void valuesTurnBadWhileTheCycleStandsStill() throws Exception {
    Subscriber.Item p = subscriber.watch(id(unit, "Measurements.P"), 0);
    subscriber.until(() -> assertThat(p.received()).isNotEmpty());

    unit.alarms.put(Alarm.CYCLE_STOPPED, "It stands still");
    subscriber.until(
        () -> assertThat(p.received()).last().matches(value -> value.statusCode().isBad()));

    unit.alarms.clear();
    unit.log.run(1);
    subscriber.until(
        () -> assertThat(p.received()).last().matches(value -> value.statusCode().isGood()));
  }

  @Test
  void aClientThatFallsBehindLosesItsOldestValuesAndIsTold() throws Exception {
    Subscriber.Item p = subscriber.watch(id(unit, "Measurements.P"), 0);
    unit.log.run(5_000);
    // Adding an item pushes all that is due, and no value is fetched before that.
    subscriber.watch(id(unit, "State"), 0);
    subscriber.until(
        () -> assertThat(p.values()).hasSize(2_000).startsWith(3_001.0).endsWith(5_000.0));
    assertThat(p.received()).anyMatch(value -> value.statusCode().isOverflowSet());
  }

  @Test
  void revisesIntervalsToTheMinimumAndQueuesToTheMaximum() throws Exception {
    MonitoredItemCreateResult state = subscriber.watch(id(unit, "State"), 1).result();
    MonitoredItemCreateResult p = subscriber.watch(id(unit, "Measurements.P"), 0).result();
    assertThat(subscriber.publishingInterval).isEqualTo(10);
    assertThat(state.getRevisedSamplingInterval()).isEqualTo(10);
    assertThat(state.getRevisedQueueSize()).isEqualTo(uint(100));
    assertThat(p.getRevisedQueueSize()).isEqualTo(uint(2000));
  }

  @Test
  void pushesAStatusAndExecutableOnlyWhenTheyChange() throws Exception {
    Subscriber.Item state = subscriber.watch(id(unit, "State"), 0);
    Subscriber.Item executable =
        subscriber.watch(id(unit, "SwitchToDeePC"), AttributeId.Executable, 0, null);
    unit.execute(Command.SWITCH_TO_DEEPC);
    unit.allowed.clear();
    subscriber.until(() -> assertThat(state.values()).containsExactly("PLL", "DeePC"));
    subscriber.until(() -> assertThat(executable.values()).containsExactly(true, false));
  }

  @Test
  void showsACommandTagBeingSetBack() throws Exception {
    Subscriber.Item button = subscriber.watch(id(unit, "Commands.ResetFault"), 0);
    shared.anonymous.write(unit, "Commands.ResetFault", true);
    subscriber.until(() -> assertThat(button.values()).containsExactly(false, true, false));
  }

  @Test
  void aPercentDeadbandUsesTheRange() throws Exception {
    DataChangeFilter halfTheRange =
        new DataChangeFilter(
            DataChangeTrigger.StatusValue, uint(DeadbandType.Percent.getValue()), 50.0);
    Subscriber.Item p =
        subscriber.watch(id(unit, "Measurements.P"), AttributeId.Value, 0, halfTheRange);
    unit.log.run(6);
    subscriber.until(() -> assertThat(p.values()).containsExactly(0.0, 2.0, 4.0, 6.0));
  }

  @Test
  void aDisabledItemIsSilentAndThenGetsThePresentValue() throws Exception {
    Subscriber.Item p = subscriber.watch(id(unit, "Measurements.P"), 0);
    Subscriber.Item q = subscriber.watch(id(unit, "Measurements.Q"), 0);
    subscriber.until(() -> assertThat(p.values()).containsExactly(0.0));
    List<UInteger> item = List.of(p.result().getMonitoredItemId());
    shared.anonymous.milo().setMonitoringMode(subscriber.id, MonitoringMode.Disabled, item);
    unit.log.run(5);
    subscriber.until(() -> assertThat(q.values()).contains(5.0));
    shared.anonymous.milo().setMonitoringMode(subscriber.id, MonitoringMode.Reporting, item);
    subscriber.until(() -> assertThat(p.values()).containsExactly(0.0, 5.0));
  }

  @Test
  void aLateSubscriberStartsAtTheNewestCycle() throws Exception {
    subscriber.watch(id(unit, "State"), 0);
    Subscriber.Item early = subscriber.watch(id(unit, "Measurements.Q"), 0);
    List<UInteger> item = List.of(early.result().getMonitoredItemId());
    shared.anonymous.milo().deleteMonitoredItems(subscriber.id, item);
    unit.log.run(500);
    Subscriber.Item late = subscriber.watch(id(unit, "Measurements.P"), 0);
    subscriber.until(() -> assertThat(late.values()).containsExactly(500.0));
  }

  @Test
  void outlastsItsUnit() throws Exception {
    Subscriber.Item p = subscriber.watch(id(unit, "Measurements.P"), 0);
    shared.server.directory().remove(unit);
    subscriber.until(
        () ->
            assertThat(p.received()).map(v -> name(v.statusCode())).endsWith("Bad_NodeIdUnknown"));

    FakeUnit successor = new FakeUnit(unit.name());
    successor.log.run(8);
    shared.server.directory().add(successor);
    subscriber.until(() -> assertThat(p.values()).containsExactly(0.0, null, 7.0));
  }
}
