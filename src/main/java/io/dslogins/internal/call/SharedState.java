package io.dslogins.internal.call;

import io.dslogins.internal.http.Transport;
import io.dslogins.internal.request.Operation;
import io.dslogins.internal.task.Lifetime;

/**
 * What all the calls of a client share.
 *
 * @param usesOwnServers whether an operation's own server applies, because no base URL was set
 */
public record SharedState(
    String baseUrl,
    boolean usesOwnServers,
    int maxBodyBytes,
    Transport transport,
    Turns turns,
    Listeners listeners,
    Ticker ticker,
    Lifetime lifetime) {
  String baseUrlOf(Operation operation) {
    return usesOwnServers && !operation.server.isEmpty() ? operation.server : baseUrl;
  }
}
