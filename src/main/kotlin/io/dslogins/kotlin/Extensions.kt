package io.dslogins.kotlin

import io.dslogins.ClientOptions
import io.dslogins.LinkState
import io.dslogins.LoginLinks
import io.dslogins.LoginState
import io.dslogins.Logins
import io.dslogins.SupermetricsClient
import io.dslogins.model.Login
import io.dslogins.model.LoginLink
import io.dslogins.model.NewLoginLink
import java.time.Instant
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

/** Returns the link, or null if the API says that it does not exist. It blocks, as `find` does. */
public fun LoginLinks.getOrNull(linkId: String): LoginLink? = find(linkId).orElse(null)

/** Creates a link that expires this long from now. It blocks. */
public fun LoginLinks.create(link: NewLoginLink, lifetime: Duration): LoginLink =
    create(link, lifetime.toJavaDuration())

/** Creates a link that only this login's owner can use, for this long. It blocks. */
public fun LoginLinks.renew(
    login: Login,
    validFor: Duration,
    options: NewLoginLink.NewLoginLinkBuilder.() -> Unit = {},
): LoginLink = renew(login, validFor.toJavaDuration()) { it.options() }

/** Returns a generated interface, as in `client.api<LoginsApi>()`. */
public inline fun <reified T : Any> SupermetricsClient.api(): T = api(T::class.java)

/** Returns whether this login can be used now, or at another instant. */
public fun Login.state(at: Instant = Instant.now()): LoginState = LoginState.of(this, at)

/** Returns whether this link can be opened now, or at another instant. */
public fun LoginLink.state(at: Instant = Instant.now()): LinkState = LinkState.of(this, at)
