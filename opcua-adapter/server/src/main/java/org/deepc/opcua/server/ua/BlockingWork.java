package org.deepc.opcua.server.ua;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;

/** Work that takes long or waits for a lock, while a spare worker keeps answering other clients. */
public final class BlockingWork {
  /** The work, which may refuse a request. */
  public interface Work<T> {
    /** Does it. */
    T run() throws UaException;
  }

  private BlockingWork() {}

  /** Does the work on this thread. */
  public static <T> T run(Work<T> work) throws UaException {
    CompletableFuture<T> result = new CompletableFuture<>();
    try {
      ForkJoinPool.managedBlock(
          new ForkJoinPool.ManagedBlocker() {
            @Override
            public boolean block() {
              try {
                return result.complete(work.run());
              } catch (UaException e) {
                return result.completeExceptionally(e);
              }
            }

            @Override
            public boolean isReleasable() {
              return result.isDone();
            }
          });
      return result.get();
    } catch (ExecutionException e) {
      throw UaException.extract(e).orElseThrow();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UaException(StatusCodes.Bad_Shutdown, e);
    }
  }
}
