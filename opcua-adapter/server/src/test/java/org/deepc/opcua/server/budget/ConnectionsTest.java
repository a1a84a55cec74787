package org.deepc.opcua.server.budget;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.FixedLengthFrameDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ConnectionsTest {
  private final ClientLog log = new ClientLog(Clock.systemUTC());
  private final Connections connections = new Connections(log);

  private EmbeddedChannel accepted() {
    EmbeddedChannel channel = new EmbeddedChannel();
    connections.accept(channel.pipeline());
    return channel;
  }

  @Test
  void onlyTheClientThatLeavesTooMuchUnreadIsCutOff() {
    EmbeddedChannel slow = accepted();
    EmbeddedChannel stalled = accepted();
    slow.write(Unpooled.wrappedBuffer(new byte[3_000_000]));
    stalled.write(Unpooled.wrappedBuffer(new byte[13_000_000]));

    connections.review(null);

    assertThat(stalled.isOpen()).isFalse();
    assertThat(slow.isOpen()).isTrue();
    assertThat(slow.config().isAutoRead()).isFalse();
    slow.flush();
    connections.review(null);
    assertThat(slow.config().isAutoRead()).isTrue();
  }

  @Test
  void aPausedSocketIsNotReadForADecoderThatWantsMore() {
    AtomicInteger reads = new AtomicInteger();
    EmbeddedChannel channel = accepted();
    channel.pipeline().addLast(new FixedLengthFrameDecoder(100));
    channel
        .pipeline()
        .addFirst(
            new ChannelOutboundHandlerAdapter() {
              @Override
              public void read(ChannelHandlerContext context) {
                reads.incrementAndGet();
              }
            });
    channel.write(Unpooled.wrappedBuffer(new byte[3_000_000]));

    channel.writeInbound(Unpooled.wrappedBuffer(new byte[10]));
    assertThat(reads).hasValue(0);

    channel.flush();
    connections.review(null);
    assertThat(reads).hasValue(1);
  }

  @Test
  void aNewSocketWaitsOnceThoseBeforeItHaveUsedUpTheAllowances() {
    List<Boolean> read = new ArrayList<>();
    for (int sockets = 0; sockets < 1_000; sockets++) {
      EmbeddedChannel channel = accepted();
      read.add(channel.config().isAutoRead());
      channel.pipeline().get(Connection.class).authority(1_000_000_000);
      channel.close();
    }

    assertThat(read.subList(0, 99)).containsOnly(true);
    assertThat(read).endsWith(false);
  }

  @Test
  void aChannelThatIsClosingHoldsNothing() {
    EmbeddedChannel channel = new EmbeddedChannel();
    channel.close();

    assertThat(
            new Connection(channel, new ProcessorTime(), new ReadBudget(() -> 0), log).bytesHeld())
        .isZero();
  }

  @Test
  void aClientWithoutASessionMayNotPileUpChunks() {
    EmbeddedChannel withoutSession = accepted();
    for (int chunks = 0; chunks < 5; chunks++) {
      assertThat(withoutSession.isOpen()).isTrue();
      ByteBuf chunk =
          Unpooled.buffer()
              .writeBytes("MSGC".getBytes(StandardCharsets.US_ASCII))
              .writeIntLE(60_000)
              .writeZero(59_992);
      withoutSession.writeInbound(chunk.readBytes(5), chunk);
    }

    assertThat(withoutSession.isOpen()).isFalse();
  }
}
