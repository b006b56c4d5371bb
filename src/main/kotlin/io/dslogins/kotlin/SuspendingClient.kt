package io.dslogins.kotlin

import io.dslogins.SupermetricsClient
import kotlinx.coroutines.CoroutineDispatcher

/** A client's operations for coroutines. */
public interface SuspendingClient {
  /** The operations on logins. */
  public val logins: SuspendingLogins

  /** The operations on login links. */
  public val loginLinks: SuspendingLoginLinks
}

/** This client's operations for coroutines, as in `client.suspending.logins.list()`. */
public val SupermetricsClient.suspending: SuspendingClient
  get() = suspending(callDispatcher)

/** Returns this client's operations for coroutines, with their calls on this dispatcher. */
public fun SupermetricsClient.suspending(dispatcher: CoroutineDispatcher): SuspendingClient =
    object : SuspendingClient {
      override val logins: SuspendingLogins
        get() = logins().suspending(dispatcher)

      override val loginLinks: SuspendingLoginLinks
        get() = loginLinks().suspending(dispatcher)
    }
