package io.dslogins.internal.http;

import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.HttpRoute;
import org.apache.hc.client5.http.impl.routing.DefaultProxyRoutePlanner;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.client5.http.routing.HttpRoutePlanner;
import org.apache.hc.core5.http.HttpHost;
import org.jspecify.annotations.Nullable;

/**
 * How connections are made.
 *
 * @param longestIdle the time after which an idle connection is replaced. Gateways drop such
 *     connections without a word, whatever the server's Keep-Alive says. One that is in use lasts
 *     ten times as long.
 * @param dns null for the JVM's
 */
public record HttpSettings(
    int maxBodyBytes,
    @Nullable Proxy proxy,
    @Nullable PasswordAuthentication proxyCredentials,
    @Nullable SSLContext sslContext,
    Duration longestIdle,
    @Nullable DnsResolver dns) {
  /** Returns the most bytes that are read of a reply with this status. */
  public int bodyLimit(int status) {
    return status < 300 ? maxBodyBytes : 64 * 1024;
  }

  /** Takes the builder's proxy, or else asks the JVM's selector. */
  HttpRoutePlanner routePlanner() {
    if (proxy == null) {
      return new SystemDefaultRoutePlanner(null);
    }
    return proxy.address() instanceof InetSocketAddress address
        ? new DefaultProxyRoutePlanner(new HttpHost(address.getHostString(), address.getPort()))
        : new DefaultRoutePlanner(null);
  }

  /**
   * Returns the route's SOCKS proxy, which HttpClient's planner passes over. A selector may name
   * one for the URL, or for the socket, as the JDK's own connections ask it.
   */
  @Nullable SocketAddress socksFor(HttpRoute route) {
    ProxySelector selector = ProxySelector.getDefault();
    if (selector == null || Proxy.NO_PROXY.equals(proxy)) {
      return null;
    }
    HttpHost firstHop = route.getHopTarget(0);
    String socket = "socket://" + firstHop.toHostString();
    return (route.getProxyHost() == null ? Stream.of(firstHop.toURI(), socket) : Stream.of(socket))
        .flatMap(url -> selector.select(URI.create(url)).stream().limit(1))
        .filter(each -> each.type() == Proxy.Type.SOCKS)
        .map(Proxy::address)
        .findFirst()
        .orElse(null);
  }
}
