package org.deepc.supervisor.onboard;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.deepc.api.operator.Outcome;
import org.deepc.supervisor.cycle.Loop;
import org.jspecify.annotations.Nullable;

/**
 * The operators' commands and setpoints on their way to a device. Each is sent once, soon or not at
 * all, and answered with what the device made of it. Times are nanoseconds.
 */
final class Orders {
  private static final int MOST_WAITING = 16;
  private static final Outcome NOT_SENT =
      Outcome.invalidState("It could not be sent to the device, and nothing has changed.");

  private record Order(
      Action action, String done, long givenAt, CompletableFuture<Outcome> outcome) {}

  private final Deque<Order> waiting = new ArrayDeque<>();
  private @Nullable Order sent;

  /** Adds an order, with the message for when it is done. */
  CompletableFuture<Outcome> add(Action action, String done, long now) {
    if (waiting.size() >= MOST_WAITING) {
      return CompletableFuture.completedFuture(
          Outcome.invalidState("Too many requests are waiting for the device."));
    }
    Order order = new Order(action, done, now, new CompletableFuture<>());
    waiting.add(order);
    return order.outcome();
  }

  boolean areWaiting() {
    return !waiting.isEmpty();
  }

  /** Returns the next one, which is then taken to be sent. */
  Optional<Action> next(long now) {
    while (areWaiting() && now - waiting.element().givenAt() > DeviceAuthority.TERM.toNanos()) {
      waiting.remove().outcome().complete(NOT_SENT);
    }
    Order next = waiting.poll();
    sent = next;
    return Optional.ofNullable(next).map(Order::action);
  }

  /** Takes the result of the last request, which may have been an order's. */
  void answered(Reply.Result result) {
    Order order = sent;
    sent = null;
    if (order != null) {
      order
          .outcome()
          .complete(
              switch (result.verdict()) {
                case DONE -> Outcome.accepted(order.done());
                case REFUSED -> Outcome.invalidState("The device refused. " + result.reason());
                case IGNORED ->
                    Outcome.invalidState(
                        "It reached the device too late, and nothing has changed.");
              });
    }
  }

  /** Gives up all, so that none is carried out on a device that has moved on. */
  void giveUp() {
    Order order = sent;
    sent = null;
    if (order != null) {
      order.outcome().complete(Loop.UNCONFIRMED);
    }
    while (areWaiting()) {
      waiting.remove().outcome().complete(NOT_SENT);
    }
  }
}
