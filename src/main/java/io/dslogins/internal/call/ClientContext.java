package io.dslogins.internal.call;

import io.dslogins.internal.http.Transport;
import io.dslogins.internal.reply.Redactor;
import io.dslogins.internal.request.Operation;
import io.dslogins.internal.task.AsyncCalls;
import io.dslogins.internal.task.Lifetime;
import java.time.Clock;
import java.util.List;

/**
 * What all the calls of a client share, with those of the clients that are derived from it.
 *
 * @param usesOwnServers whether an operation's own server applies, because the base URL is one of
 *     the spec's
 */
public record ClientContext(
    String baseUrl,
    boolean usesOwnServers,
    List<String> specBaseUrls,
    Redactor redactor,
    Transport transport,
    RequestQueue queue,
    Listeners listeners,
    Ticker ticker,
    Clock clock,
    AsyncCalls async,
    Lifetime lifetime) {

  public void close() {
    lifetime.end.countDown();
    async.close();
    transport.close();
  }

  String baseUrlOf(Operation operation) {
    String own = operation.facts.server();
    return usesOwnServers && !own.isEmpty() ? own : baseUrl;
  }
}
