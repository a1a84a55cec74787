package org.deepc.opcua.server;

import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.concurrent.CompletableFuture;
import org.deepc.opcua.server.budget.Connections;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;

/**
 * The server's socket. It is bound here and not by Milo, which would hide why binding failed, could
 * not take a free port, and would bind the port that a mapping advertises.
 */
final class Listener implements AutoCloseable {
  private final CompletableFuture<Channel> socket = new CompletableFuture<>();
  private final OpcTcpServerTransport transport;

  Listener(ServerThreads threads, Connections connections) {
    transport =
        new OpcTcpServerTransport(
            OpcTcpServerTransportConfig.newBuilder()
                .setExecutor(threads.workers())
                .setEventLoop(threads.network())
                .setChannelPipelineCustomizer(connections::accept)
                .setBootstrapCustomizer(bootstrap -> bootstrap.handler(new SocketCatcher()))
                .build());
  }

  /** Fails as {@link #bind} would, but at once and before anything has been changed. */
  static void probe(String address, int port) throws IOException {
    InetSocketAddress local = new InetSocketAddress(address, port);
    try (ServerSocket trial = new ServerSocket()) {
      trial.bind(local);
    } catch (IOException e) {
      throw new IOException(explain(local, e), e);
    }
  }

  /** Starts listening, and returns the port. */
  int bind(OpcUaServer server, String address, int port) throws IOException {
    InetSocketAddress local = new InetSocketAddress(address, port);
    try {
      transport.bind(server.getApplicationContext(), local);
    } catch (Exception e) {
      throw new IOException(explain(local, e), e);
    }
    return ((InetSocketAddress) socket.join().localAddress()).getPort();
  }

  @Override
  public void close() {
    transport.unbind();
  }

  private static String explain(InetSocketAddress local, Exception failure) {
    String cause = local.isUnresolved() ? "unknown host" : String.valueOf(failure.getMessage());
    return cause.contains("in use")
        ? "port %d on %s is already in use; stop what uses it, or choose another with --port"
            .formatted(local.getPort(), local.getHostString())
        : "cannot listen on port %d of %s (%s); correct address or port in deepc.server.cfg"
            .formatted(local.getPort(), local.getHostString(), cause);
  }

  private final class SocketCatcher extends ChannelInitializer<Channel> {
    @Override
    protected void initChannel(Channel channel) {
      socket.complete(channel);
    }
  }
}
