package io.dslogins.kotlin

import io.dslogins.ClientOptions
import io.dslogins.Logins
import io.dslogins.SupermetricsClient
import io.dslogins.model.Login
import kotlin.time.Duration
import kotlin.time.toJavaDuration

// Nothing here touches coroutines, so it works without them on the class path.

/** Builds a client. */
public fun supermetricsClient(
    configure: SupermetricsClient.Builder.() -> Unit
): SupermetricsClient = SupermetricsClient.builder().apply(configure).build()

/** Limits a whole call, with its waits and retries. */
public fun SupermetricsClient.Builder.timeout(timeout: Duration): SupermetricsClient.Builder =
    timeout(timeout.toJavaDuration())

/** Limits a whole call, with its waits and retries. */
public fun ClientOptions.timeout(timeout: Duration): ClientOptions =
    timeout(timeout.toJavaDuration())

/** Returns the login, or null if the API says that it does not exist. It blocks, as `find` does. */
public fun Logins.getOrNull(loginId: String): Login? = find(loginId).orElse(null)
