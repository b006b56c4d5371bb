package io.dslogins.kotlin

import io.dslogins.LoginAccounts
import io.dslogins.SupermetricsClient
import io.dslogins.model.Login
import kotlinx.coroutines.CoroutineDispatcher
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow

/**
 * A client's operations for coroutines. Call this interface or mock it, but do not implement it.
 */
public interface SuspendingClient {
  /** The operations on logins. */
  public val logins: SuspendingLogins

  /** The operations on login links. */
  public val loginLinks: SuspendingLoginLinks

  /**
   * Returns a cold flow of each login with all its accounts, by the rules of
   * [SupermetricsClient.accountsOf]. Ending it early aborts the logins in flight.
   */
  public fun accountsOf(logins: Iterable<Login>): Flow<LoginAccounts>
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

      override fun accountsOf(logins: Iterable<Login>): Flow<LoginAccounts> = flow {
        this@suspending.accountsOf(logins, carrying(currentCoroutineContext())).use { stream ->
          val results = stream.iterator()
          while (offThread(dispatcher) { results.hasNext() }) emit(results.next())
        }
      }
    }
