package io.dslogins.internal.http;

import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.util.function.LongSupplier;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** How connections are made. The clock gives nanoseconds. */
public record HttpSettings(
    int maxConnections,
    @Nullable Proxy proxy,
    @Nullable PasswordAuthentication proxyCredentials,
    @Nullable SSLContext sslContext,
    LongSupplier clock) {
  Proxies proxies() {
    return new Proxies(proxy);
  }
}
