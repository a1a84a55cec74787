package org.deepc.app.onboard;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.deepc.link.Channel;
import org.deepc.link.LinkException;

/** The way from one runtime to the device, with faults that a test can set. Times are in ms. */
final class Line implements Channel.Opener {
  int latency = 1;
  int bytesPerMilli = 1_000_000;

  /** Each connection breaks after up to this many bytes, within a message. */
  int mostBytes = Integer.MAX_VALUE;

  /** The share of messages that are held up, doubled, cut short or damaged. */
  double mishaps;

  /** Until then, nothing gets through and nothing says so. */
  long deadUntil;

  long bytesSent;

  private final Site site;
  private final Site.Runtime runtime;

  Line(Site site, Site.Runtime runtime) {
    this.site = site;
    this.runtime = runtime;
  }

  void mend() {
    latency = 1;
    bytesPerMilli = 1_000_000;
    mostBytes = Integer.MAX_VALUE;
    mishaps = 0;
    deadUntil = 0;
  }

  @Override
  public Channel open() throws LinkException {
    if (site.now < deadUntil) {
      throw broken();
    }
    return new Connection();
  }

  private static LinkException broken() {
    return new LinkException(LinkException.Kind.UNREACHABLE, "the connection broke");
  }

  private boolean mishap() {
    return site.random.nextDouble() < mishaps / 4;
  }

  private final class Connection implements Channel {
    private final double breaksAt = site.random.nextDouble();
    private long bytes;

    @Override
    public CompletableFuture<byte[]> exchange(byte[] request) {
      CompletableFuture<byte[]> answer = new CompletableFuture<>();
      bytesSent += request.length;
      if (mishap()) {
        site.after(site.random.nextInt(5000), () -> site.delivery.apply(runtime, request));
      }
      carry(
          request,
          answer,
          arrived -> carry(site.delivery.apply(runtime, arrived), answer, answer::complete));
      return answer;
    }

    private void carry(byte[] message, CompletableFuture<byte[]> answer, Consumer<byte[]> to) {
      bytes += message.length;
      long time = latency + message.length / bytesPerMilli;
      if (bytes > breaksAt * mostBytes) {
        site.after(time, () -> answer.completeExceptionally(broken()));
      } else if (site.now >= deadUntil) {
        byte[] arrives =
            mishap()
                ? Arrays.copyOf(message, site.random.nextInt(message.length))
                : message.clone();
        if (mishap() && arrives.length > 0) {
          arrives[site.random.nextInt(arrives.length)] ^= (byte) (1 << site.random.nextInt(8));
        }
        site.after(time + (mishap() ? site.random.nextInt(4000) : 0), () -> to.accept(arrives));
      }
    }

    @Override
    public void close() {}
  }
}
