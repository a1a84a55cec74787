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

  @AttributeDefinition(description = "Where to listen; 0.0.0.0 is everywhere")
  String address() default "127.0.0.1";

  @AttributeDefinition(description = "The TCP port; 0 takes a free one")
  @Range(min = 0, max = 65_535)
  int port() default Defaults.PORT;

  @AttributeDefinition(description = "Advertised names, as host or host:port")
  String[] hostnames() default {};

  @AttributeDefinition(description = "The role of clients without an account; loopback only")
  Anonymous anonymous() default Anonymous.ENGINEER;

  @AttributeDefinition(description = "Offers security policy None; loopback only")
  boolean unencrypted() default true;

  @AttributeDefinition(description = "The most sessions")
  @Range(min = 1, max = 1_000)
  int maxSessions() default 100;

  @AttributeDefinition(description = "The most in one session")
  @Range(min = 1, max = 1_000)
  int maxSubscriptionsPerSession() default 20;

  @AttributeDefinition(description = "The most in all")
  @Range(min = 1, max = 1_000_000)
  int maxMonitoredItems() default 50_000;

  @AttributeDefinition(description = "The most in one session")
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
