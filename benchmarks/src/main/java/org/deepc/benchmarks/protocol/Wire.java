package org.deepc.benchmarks.protocol;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The network between one runtime and the plant. What is under way cannot be called back. */
final class Wire {
  /** What the plant does with a request that was sent at this time. */
  @FunctionalInterface
  interface Service<T> {
    void serve(long sentAt, Consumer<Consumer<CompletableFuture<T>>> reply);
  }

  private final World world;
  private final String name;
  private long lateBy;
  private boolean answerIsLate;
  private long slowUntil;
  private long slowBy;
  private long cutUntil;

  Wire(World world, String name) {
    this.world = world;
    this.name = name;
  }

  /** Returns the runtime's name. */
  String name() {
    return name;
  }

  boolean isCut() {
    return world.now() < cutUntil;
  }

  <T> CompletableFuture<T> send(Service<T> service) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    long sentAt = world.now();
    long late = lateBy;
    boolean back = answerIsLate;
    lateBy = 0;
    carry(
        back ? 0 : late,
        () -> service.serve(sentAt, reply -> carry(back ? late : 0, () -> reply.accept(answer))));
    return answer;
  }

  /** Draws a fault of the network, and has it over within this time. */
  void disturb(long longest) {
    long length = world.drawTime(world.period, longest);
    switch (world.random.nextInt(3)) {
      case 0 -> {
        lateBy = length;
        answerIsLate = world.random.nextBoolean();
        world.note(
            name
                + "'s next "
                + (answerIsLate ? "answer" : "request")
                + " is late by "
                + World.millis(length));
      }
      case 1 -> {
        slowUntil = world.now() + length;
        slowBy = world.drawTime(world.period / 4, 5 * world.period);
        world.note(
            name
                + "'s network takes up to "
                + World.millis(slowBy)
                + " for "
                + World.millis(length));
      }
      default -> {
        cutUntil = world.now() + length;
        world.note(name + "'s network loses everything for " + World.millis(length));
      }
    }
  }

  private void carry(long extra, Runnable arrive) {
    if (!isCut()) {
      long longest = world.now() < slowUntil ? slowBy : world.period / 8;
      world.after(extra + world.random.nextLong(longest), arrive);
    }
  }
}
