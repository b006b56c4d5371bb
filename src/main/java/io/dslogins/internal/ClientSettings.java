package io.dslogins.internal;

import feign.Feign;
import io.dslogins.internal.call.AttemptReport;
import io.dslogins.internal.call.Ticker;
import io.dslogins.internal.http.HttpSettings;
import io.dslogins.internal.request.Checks;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a client shares with those made from it by {@code withOptions}. */
public record ClientSettings(
    String baseUrl,
    boolean allowPlainHttp,
    boolean usesOwnServers,
    int maxRequestsPerSecond,
    int maxBodyBytes,
    int readAhead,
    UnaryOperator<Runnable> decorator,
    HttpSettings http,
    List<Consumer<Feign.Builder>> feignHooks,
    List<Consumer<AttemptReport>> listeners,
    Ticker ticker) {
  public ClientSettings {
    baseUrl = checkedUrl(baseUrl, allowPlainHttp);
    Checks.require(
        maxRequestsPerSecond >= 0, "maxRequestsPerSecond must be positive, or 0 for no pacing.");
    Checks.require(http.maxConnections() > 0, "maxConnections must be positive.");
    Checks.require(
        maxBodyBytes > 0 && maxBodyBytes <= 1 << 30, "maxBodyBytes must be 1 byte to 1 GiB.");
    Checks.require(readAhead >= 0, "readAhead must be positive, or 0 for none.");
    Checks.require(
        http.proxy() == null || http.proxy().type() != Proxy.Type.SOCKS,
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
    Checks.require(
        scheme.matches("https?")
            && url.getHost() != null
            && url.getPort() != 0
            && url.getPort() <= 0xFFFF,
        "The base URL needs https:// and a valid host and port" + remedy);
    Checks.require(
        url.getRawUserInfo() == null && url.getRawQuery() == null && url.getRawFragment() == null,
        "The base URL must hold no user name, query or fragment" + remedy);
    Checks.require(
        scheme.equals("https")
            || allowPlainHttp
            || url.getHost().matches("(?i)localhost|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1]"),
        "The base URL is plain HTTP off loopback, which would expose the key; use https://, or set"
            + " allowPlainHttp.");
    String path = URI.create(url.toASCIIString()).getRawPath();
    return scheme + "://" + url.getRawAuthority() + path.replaceFirst("/+$", "");
  }
}
