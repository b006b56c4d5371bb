package io.dslogins.kotlin

import io.dslogins.SupermetricsClient

/** A client's operations for coroutines. */
public interface SuspendingClient {
  /** The operations on logins. */
  public val logins: SuspendingLogins

  /** The operations on login links. */
  public val loginLinks: SuspendingLoginLinks
}

/** This client's operations for coroutines, as in `client.suspending.logins.list()`. */
public val SupermetricsClient.suspending: SuspendingClient
  get() =
      object : SuspendingClient {
        override val logins: SuspendingLogins
          get() = logins().suspending()

        override val loginLinks: SuspendingLoginLinks
          get() = loginLinks().suspending()
      }
