package org.deepc.opcua.server;

import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;

/** The endpoints that a configuration offers. */
final class Endpoints {
  private static final List<SecurityPolicy> ENCRYPTING =
      List.of(
          SecurityPolicy.Aes256_Sha256_RsaPss,
          SecurityPolicy.Aes128_Sha256_RsaOaep,
          SecurityPolicy.Basic256Sha256);

  private static final UserTokenPolicy ANONYMOUS =
      new UserTokenPolicy("anonymous", UserTokenType.Anonymous, null, null, null);

  // A password is encrypted for the server even on a channel that is not.
  private static final UserTokenPolicy PASSWORD =
      new UserTokenPolicy(
          "username", UserTokenType.UserName, null, null, SecurityPolicy.Basic256Sha256.getUri());

  private Endpoints() {}

  /** Returns one endpoint for each advertised host and each policy. */
  static List<EndpointConfig> of(
      ServerSettings settings, Access access, int port, X509Certificate certificate) {
    List<SecurityPolicy> policies = new ArrayList<>(ENCRYPTING);
    if (access.unencrypted()) {
      policies.add(0, SecurityPolicy.None);
    }
    List<EndpointConfig> endpoints = new ArrayList<>();
    for (ServerSettings.Advertised name : settings.advertised()) {
      for (SecurityPolicy policy : policies) {
        EndpointConfig.Builder endpoint =
            EndpointConfig.newBuilder()
                .setBindAddress(settings.address())
                .setHostname(name.host())
                .setBindPort(name.port() == 0 ? port : name.port())
                .setCertificate(certificate)
                .setSecurityPolicy(policy)
                .setSecurityMode(
                    policy == SecurityPolicy.None
                        ? MessageSecurityMode.None
                        : MessageSecurityMode.SignAndEncrypt);
        access.anonymous().ifPresent(role -> endpoint.addTokenPolicy(ANONYMOUS));
        endpoints.add(endpoint.addTokenPolicy(PASSWORD).build());
      }
    }
    return endpoints;
  }
}
