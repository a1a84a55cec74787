package org.deepc.opcua.server;

import org.deepc.api.config.Range;
import org.deepc.common.Defaults;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The keys of {@code deepc.server.cfg}. */
@ObjectClassDefinition(name = "DeePC OPC UA server", description = "The server for operators")
@interface ServerConfig {
  /** The PID, which names the file. */
  String PID = "deepc.server";

  @AttributeDefinition(description = "The address to listen on. 0.0.0.0 is every interface")
  String address() default "127.0.0.1";

  @AttributeDefinition(description = "The TCP port to listen on. 0 takes a free one")
  @Range(min = 0, max = 65_535)
  int port() default Defaults.PORT;

  @AttributeDefinition(
      description =
          "The names and addresses that clients connect to, separated by commas. They are"
              + " advertised and put in the certificate, and are needed when listening on 0.0.0.0."
              + " Behind a port mapping, write host:port")
  String[] hostnames() default {};

  @AttributeDefinition(
      description =
          "The role of clients without an account. Off loopback it must be none; add"
              + " accounts with deepc user add. Once the home has an account, a blank value means"
              + " none")
  Anonymous anonymous() default Anonymous.ENGINEER;

  @AttributeDefinition(
      description =
          "Whether the security policy None is offered beside the encrypting ones. Off"
              + " loopback it must be false. Once the home has an account, a blank value means"
              + " false")
  boolean unencrypted() default true;

  @AttributeDefinition(description = "The most sessions that the server accepts")
  @Range(min = 1, max = 1_000)
  int maxSessions() default 100;

  @AttributeDefinition(description = "The most subscriptions in one session")
  @Range(min = 1, max = 1_000)
  int maxSubscriptionsPerSession() default 20;

  @AttributeDefinition(description = "The most monitored items in all sessions together")
  @Range(min = 1, max = 1_000_000)
  int maxMonitoredItems() default 50_000;

  @AttributeDefinition(description = "The most monitored items in one session")
  @Range(min = 1, max = 1_000_000)
  int maxMonitoredItemsPerSession() default 10_000;

  /** What a client without an account may do. */
  enum Anonymous {
    NONE,
    OBSERVER,
    OPERATOR,
    ENGINEER
  }
}
