package io.dslogins.internal.call;

import io.dslogins.internal.http.Transport;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;

/**
 * What all the calls of a client share.
 *
 * @param usesOwnServers whether an operation's own server applies, because no base URL was set
 */
public record CallPath(
    String baseUrl,
    boolean usesOwnServers,
    int maxBodyBytes,
    Transport transport,
    Turns turns,
    List<Consumer<AttemptReport>> listeners,
    Ticker ticker,
    CountDownLatch closed) {}
