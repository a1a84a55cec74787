package org.deepc.link;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.deepc.api.config.Durations;
import org.deepc.link.LinkException.Kind;

/** A request that is under way, for a worker that must not wait for it. Times are nanoseconds. */
public final class Request<T> {
  private static final Duration TIMEOUT = Duration.ofSeconds(2);

  private final CompletableFuture<T> answer;
  private final long sentAt;

  /** Follows a request that was sent at this time, and calls {@code wake} when it is answered. */
  @SuppressWarnings("FutureReturnValueIgnored") // The answer itself is kept.
  public Request(CompletableFuture<T> answer, long sentAt, Runnable wake) {
    this.answer = answer;
    this.sentAt = sentAt;
    answer.whenComplete((value, failure) -> wake.run());
  }

  /** Returns when it was sent. */
  public long sentAt() {
    return sentAt;
  }

  /** Returns when it is given up. */
  public long deadline() {
    return sentAt + TIMEOUT.toNanos();
  }

  /** Returns whether it has been answered, has failed or is overdue. */
  public boolean isOver(long now) {
    return answer.isDone() || now - deadline() >= 0;
  }

  /** Returns the answer of a request that is over. */
  public T answer() throws LinkException {
    if (!answer.isDone()) {
      throw new LinkException(
          Kind.UNREACHABLE, "it has not answered for " + Durations.format(TIMEOUT));
    }
    try {
      return answer.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof LinkException known
          ? known
          : new LinkException(Kind.UNREACHABLE, "the connection failed (" + e.getCause() + ")", e);
    }
  }
}
