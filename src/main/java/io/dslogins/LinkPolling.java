package io.dslogins;

import io.dslogins.api.LoginLinksApi;
import io.dslogins.internal.call.Ticker;
import io.dslogins.internal.task.Lifetime;
import java.time.Duration;
import java.util.function.Function;

/**
 * What is needed to poll a link until it is used.
 *
 * @param apiWithin gives the interface for one poll, which should take no longer than the time
 *     given
 */
record LinkPolling(
    Function<Duration, LoginLinksApi> apiWithin, Logins logins, Ticker ticker, Lifetime lifetime) {}
