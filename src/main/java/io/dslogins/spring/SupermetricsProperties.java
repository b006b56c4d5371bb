package io.dslogins.spring;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The {@code supermetrics.*} properties, as an IDE and the actuator show them. Their names are the
 * public API, not this record. {@link PropertyReader} reads and checks those that are in use.
 *
 * @param enabled Whether to set up the client and its beans.
 * @param apiKey API key. Needed unless there is a SupermetricsTokenProvider bean.
 * @param label Name of the key for listeners, the log and observations. It is never sent.
 * @param baseUrl URL that every route is appended to. Defaults to the servers in the spec.
 * @param allowPlainHttp Whether the base URL may be plain HTTP off loopback.
 * @param timeout Limit on a whole call, with its waits and retries.
 * @param maxRetries How often a failed call is repeated, where that is safe.
 * @param maxRequestsPerSecond Most requests to start in a second; 0 turns pacing off.
 * @param maxConnections Size of the connection pool.
 * @param maxBodyBytes Largest reply body to accept, once decompressed.
 * @param readAhead Most pages of a list to have in flight; 0 turns read-ahead off. Defaults to 8,
 *     or to 0 if the client has a Feign hook of yours.
 * @param headers Headers to send with every request.
 * @param proxy HTTP proxy. Defaults to the JVM's proxy properties.
 * @param ssl Trust and client certificates. Default to the JVM's.
 */
@ConfigurationProperties(prefix = "supermetrics", ignoreInvalidFields = true)
record SupermetricsProperties(
    @DefaultValue("true") boolean enabled,
    @Nullable String apiKey,
    @Nullable String label,
    @Nullable String baseUrl,
    @DefaultValue("false") boolean allowPlainHttp,
    @DefaultValue("30s") Duration timeout,
    @DefaultValue("2") int maxRetries,
    @DefaultValue("20") int maxRequestsPerSecond,
    @DefaultValue("32") int maxConnections,
    @DefaultValue("32MB") DataSize maxBodyBytes,
    @Nullable Integer readAhead,
    @DefaultValue Map<String, String> headers,
    @DefaultValue HttpProxy proxy,
    @DefaultValue Ssl ssl) {

  /**
   * The settings for TLS.
   *
   * @param bundle Name of the SSL bundle with the certificates to trust and to present.
   */
  record Ssl(@Nullable String bundle) {}

  /**
   * An explicit proxy.
   *
   * @param host Host of the HTTP proxy.
   * @param port Port of the HTTP proxy.
   * @param username Name to give if the proxy asks.
   * @param password Password to give if the proxy asks.
   */
  record HttpProxy(
      @Nullable String host,
      @DefaultValue("8080") int port,
      @Nullable String username,
      @DefaultValue("") String password) {
    @Override
    public String toString() {
      return host + ":" + port;
    }
  }

  @Override
  public String toString() {
    return "SupermetricsProperties";
  }
}
