package org.deepc.opcua.server.budget;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.channel.EncodingLimits;
import org.eclipse.milo.opcua.stack.core.channel.messages.ErrorMessage;
import org.eclipse.milo.opcua.stack.core.channel.messages.TcpMessageEncoder;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;

/** One client's socket, with the processor time and the bytes that it costs. */
public final class Connection extends ChannelDuplexHandler {
  /** The share of a core beyond which a client waits, and is not read from. */
  static final double MAX_SHARE = 0.25;

  private static final int MAX_BYTES_WITHOUT_SESSION = 256_000;
  private static final int MAX_RESPONSE_BYTES = EncodingLimits.DEFAULT_MAX_MESSAGE_SIZE;
  // Encoding and encrypting happen out of reach, so they are charged by the byte.
  private static final int NANOS_PER_BYTE_SENT = 10;
  private static final int MAX_QUOTA_RESETS = 2;
  private static final int HELLO = 0x48454c46;
  private static final int HELLO_BYTES = 28;
  private static final int ERROR = 0x45525246;

  private final Channel channel;
  private final String address;
  private final ProcessorTime allClients;
  private final ReadBudget.Usage readUsage;
  private final ClientLog log;
  private final ProcessorTime time = new ProcessorTime();
  private final Framing framing = new Framing();
  private volatile long secureChannelId;
  private volatile boolean activated;
  private volatile long maxResponseBytes = MAX_RESPONSE_BYTES;
  private final DecayingSum quotaResets = new DecayingSum(ProcessorTime.MEMORY, System::nanoTime);
  private final AtomicLong sendingNanos = new AtomicLong();
  private boolean helloSeen;

  Connection(Channel channel, ProcessorTime allClients, ReadBudget readBudget, ClientLog log) {
    this.channel = channel;
    this.address =
        channel.remoteAddress() instanceof InetSocketAddress peer
            ? peer.getAddress().getHostAddress()
            : "?";
    this.allClients = allClients;
    this.readUsage = readBudget.open(address);
    this.log = log;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    WorkMeter meter = new WorkMeter();
    if (message instanceof ByteBuf data) {
      readHello(data);
      framing.follow(data);
    }
    context.fireChannelRead(message);
    long nanos = meter.nanos();
    count(nanos);
    readUsage.chargeReading(nanos);
    if (!activated && framing.held() > MAX_BYTES_WITHOUT_SESSION) {
      end(StatusCodes.Bad_TcpMessageTooLarge);
    }
    // Only the review resumes: Netty can lose a start that overtakes another thread's stop.
    if (!mayBeRead()) {
      channel.config().setAutoRead(false);
    }
  }

  /** Netty's decoders ask for more whenever they have passed nothing on, paused or not. */
  @Override
  public void read(ChannelHandlerContext context) {
    if (channel.config().isAutoRead()) {
      context.read();
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // It is the promise, which the caller has.
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    if (message instanceof ByteBuf data) {
      long nanos = (long) NANOS_PER_BYTE_SENT * data.readableBytes();
      authority(nanos);
      sendingNanos.addAndGet(nanos);
      if (data.readableBytes() >= 12 && data.getInt(data.readerIndex()) == ERROR) {
        long status = data.getUnsignedIntLE(data.readerIndex() + 8);
        String name = StatusCodes.lookup(status).map(words -> words[0]).orElse("an error");
        log.warn("Ended a connection from %s with %s", address, name);
      }
    }
    context.write(message, promise);
  }

  /** Notes that a session has been activated on it, so that it may send large requests. */
  void markActivated() {
    activated = true;
  }

  boolean isActivated() {
    return activated;
  }

  /**
   * Resets the processor time charged to it, if it has a session and has not been reset too often
   * of late. That gains it no more than a new connection would, and the total of all clients still
   * counts the time.
   *
   * @return whether it was reset
   */
  boolean resetQuota() {
    if (!activated || quotaResets.sum() >= MAX_QUOTA_RESETS) {
      return false;
    }
    quotaResets.add(1);
    time.reset();
    return true;
  }

  /** Tells the client why, if it still reads, and closes the socket. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if either fails.
  void end(long status) {
    if (channel.isActive()) {
      try {
        channel.writeAndFlush(TcpMessageEncoder.encode(new ErrorMessage(status, "")));
      } catch (UaException e) {
        throw new IllegalStateException(e);
      } finally {
        channel.close();
      }
    }
  }

  /**
   * Reads from the client only while it may be answered, and keeps to its part of the read budget.
   */
  void updateAutoRead() {
    channel.config().setAutoRead(mayBeRead());
  }

  ReadBudget.Usage readUsage() {
    return readUsage;
  }

  /** Returns whether it is within its processor time, and takes what it is sent. */
  boolean mayBeServed() {
    return channel.isWritable() && share() < MAX_SHARE;
  }

  String address() {
    return address;
  }

  boolean isOpen() {
    return channel.isOpen();
  }

  double share() {
    return time.share();
  }

  void authority(long nanos) {
    count(nanos);
    readUsage.chargeServing(nanos);
  }

  /** Returns what its responses have been charged since the last call. */
  long takeSendingNanos() {
    return sendingNanos.getAndSet(0);
  }

  /** Notes a request on its secure channel, and returns the request's size. */
  long claim(ServiceRequestContext request) {
    secureChannelId = request.getSecureChannel().getChannelId();
    return framing.claim();
  }

  long secureChannelId() {
    return secureChannelId;
  }

  /** Returns the bytes held for it, received or still to be sent. */
  long bytesHeld() {
    // Netty answers with the largest number for a channel that is closing.
    long unsent = channel.bytesBeforeWritable();
    return unsent == Long.MAX_VALUE ? 0 : framing.held() + unsent;
  }

  long maxResponseBytes() {
    return maxResponseBytes;
  }

  private boolean mayBeRead() {
    return mayBeServed() && readUsage.mayRead();
  }

  private void count(long nanos) {
    time.add(nanos);
    allClients.add(nanos);
  }

  // Milo keeps to itself what a client announces. Zero is no limit.
  private void readHello(ByteBuf data) {
    int at = data.readerIndex();
    if (!helloSeen && data.readableBytes() >= HELLO_BYTES && data.getInt(at) == HELLO) {
      long chunk = Math.min(data.getUnsignedIntLE(at + 12), EncodingLimits.DEFAULT_MAX_CHUNK_SIZE);
      maxResponseBytes =
          LongStream.of(data.getUnsignedIntLE(at + 20), chunk * data.getUnsignedIntLE(at + 24))
              .filter(limit -> limit > 0)
              .reduce(MAX_RESPONSE_BYTES, Math::min);
    }
    helloSeen = true;
  }
}
