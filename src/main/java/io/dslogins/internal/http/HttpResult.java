package io.dslogins.internal.http;

import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What came of one exchange.
 *
 * @param sent whether any of the request may have reached the server
 * @param status null if no reply came; if nothing was sent, the proxy's answer to the tunnel
 */
public record HttpResult(
    boolean sent,
    @Nullable Integer status,
    Map<String, Collection<String>> headers,
    ResponseBody body,
    Duration duration) {}
