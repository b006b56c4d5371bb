package io.dslogins.spring;

import io.dslogins.SupermetricsClient;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.time.Duration;
import java.util.function.Supplier;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.util.unit.DataSize;

/** Puts the properties into a builder. What is unset keeps the builder's default. */
record ClientSettings(PropertyReader properties, SupermetricsClient.Builder builder) {
  void applyToCalls() {
    properties.key().ifPresent(builder::apiKey);
    properties.get("label", String.class).ifPresent(builder::label);
    properties.get("timeout", Duration.class).ifPresent(builder::timeout);
    properties.get("max-retries", Integer.class).ifPresent(builder::maxRetries);
    properties.get("max-connections", Integer.class).ifPresent(builder::maxConnections);
    properties
        .get("max-body-bytes", DataSize.class)
        .map(size -> (int) Math.min(size.toBytes(), Integer.MAX_VALUE))
        .ifPresent(builder::maxBodyBytes);
    properties.get("read-ahead", Integer.class).ifPresent(builder::readAhead);
    properties.headers().forEach(builder::header);
  }

  /** Applies what says where the server is and how to reach it, which a sandbox has no use for. */
  void applyToServer(Supplier<SslBundles> bundles) {
    properties.get("base-url", String.class).ifPresent(builder::baseUrl);
    properties.get("allow-plain-http", Boolean.class).ifPresent(builder::allowPlainHttp);
    properties
        .get("max-requests-per-second", Integer.class)
        .ifPresent(builder::maxRequestsPerSecond);
    properties.get("proxy.host", String.class).ifPresent(this::useProxy);
    properties.get("proxy.username", String.class).ifPresent(this::logInToProxy);
    properties
        .get("ssl.bundle", String.class)
        .ifPresent(name -> useBundle(bundles.get().getBundle(name)));
  }

  private void useProxy(String host) {
    int port = properties.get("proxy.port", Integer.class).orElse(8080);
    builder.proxy(new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(host, port)));
  }

  private void logInToProxy(String username) {
    builder.proxyCredentials(username, properties.get("proxy.password", String.class).orElse(""));
  }

  private void useBundle(SslBundle bundle) {
    // An SSLContext cannot carry these, and to ignore them would weaken TLS unseen.
    if (bundle.getOptions().isSpecified()) {
      throw new IllegalArgumentException(
          "supermetrics.ssl.bundle names a bundle with ciphers or enabled protocols, which the client cannot apply. Remove them, or set the system properties jdk.tls.client.cipherSuites and jdk.tls.client.protocols.");
    }
    builder.sslContext(bundle.createSslContext());
  }
}
