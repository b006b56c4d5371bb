package io.dslogins.internal;

import feign.Feign;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** What a client shares with those made from it by {@code withOptions}. */
public record Settings(
    String baseUrl,
    boolean allowPlainHttp,
    int maxRequestsPerSecond,
    int maxConnections,
    int maxBodyBytes,
    @Nullable Proxy proxy,
    @Nullable PasswordAuthentication proxyCredentials,
    @Nullable SSLContext sslContext,
    List<Consumer<Feign.Builder>> feignHooks,
    List<Consumer<AttemptReport>> listeners,
    Ticker ticker) {

  public Settings {
    baseUrl = checkedUrl(baseUrl, allowPlainHttp);
    Inputs.require(
        maxRequestsPerSecond >= 0, "maxRequestsPerSecond must be positive, or 0 for no pacing.");
    Inputs.require(maxConnections > 0, "maxConnections must be positive.");
    Inputs.require(
        maxBodyBytes > 0 && maxBodyBytes <= 1 << 30, "maxBodyBytes must be 1 byte to 1 GiB.");
    Inputs.require(
        proxy == null
            || proxy.type() == Proxy.Type.DIRECT
            || (proxy.type() == Proxy.Type.HTTP && proxy.address() instanceof InetSocketAddress),
        "proxy must be an HTTP proxy, or Proxy.NO_PROXY.");
    feignHooks = List.copyOf(feignHooks);
    listeners = List.copyOf(listeners);
  }

  // No message quotes the URL: a bad one may hold a password or the key.
  private static String checkedUrl(@Nullable String text, boolean allowPlainHttp) {
    String remedy = "; give one such as https://api.supermetrics.com/enterprise/v2.";
    URI url;
    try {
      url = new URI(text == null ? "" : text.strip());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(
          "The base URL cannot be read (" + e.getReason() + ")" + remedy);
    }
    String scheme = String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
    Inputs.require(
        scheme.matches("https?")
            && url.getHost() != null
            && url.getPort() != 0
            && url.getPort() <= 0xFFFF,
        "The base URL needs https:// and a valid host and port" + remedy);
    Inputs.require(
        url.getRawUserInfo() == null && url.getRawQuery() == null && url.getRawFragment() == null,
        "The base URL must hold no user name, query or fragment" + remedy);
    Inputs.require(
        scheme.equals("https")
            || allowPlainHttp
            || url.getHost().matches("(?i)localhost|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1]"),
        "The base URL is plain HTTP off loopback, which would expose the key; use https://, or set"
            + " allowPlainHttp.");
    String path = URI.create(url.toASCIIString()).getRawPath();
    return scheme + "://" + url.getRawAuthority() + path.replaceFirst("/+$", "");
  }
}
