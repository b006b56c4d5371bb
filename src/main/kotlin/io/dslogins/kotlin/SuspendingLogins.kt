package io.dslogins.kotlin

import io.dslogins.Listing
import io.dslogins.Logins
import io.dslogins.model.Account
import io.dslogins.model.Login
import io.dslogins.paging.Page
import kotlinx.coroutines.CoroutineDispatcher
import kotlinx.coroutines.flow.Flow

/**
 * [Logins] for coroutines. No call blocks the caller's thread, and cancelling one aborts its
 * request. Call this interface or mock it, but do not implement it: it may gain functions.
 */
public interface SuspendingLogins {
  /** Returns all the logins, or throws. Only [get] is sure to have scopes. */
  public suspend fun list(): List<Login>

  /** Returns the logins that the API sent, and whether they are all. */
  public suspend fun listing(): Listing<Login>

  /** Returns one login, or throws `NotFoundException`. */
  public suspend fun get(loginId: String): Login

  /** Returns one login, or null if the API says `LOGIN_NOT_FOUND`. */
  public suspend fun getOrNull(loginId: String): Login?

  /** Revokes a login, or throws. It returns false if the login was revoked or gone already. */
  public suspend fun revoke(loginId: String): Boolean

  /** Returns a cold flow of all the accounts that a login reaches. */
  public fun accounts(loginId: String): Flow<Account>

  /** Fetches one page of the accounts that a login reaches. */
  public suspend fun accounts(loginId: String, offset: Int, limit: Int): Page<Account>
}

/** Returns these operations for coroutines. */
public fun Logins.suspending(): SuspendingLogins = suspending(callDispatcher)

/**
 * Returns these operations for coroutines, with their calls on this dispatcher, such as a test's.
 */
public fun Logins.suspending(dispatcher: CoroutineDispatcher): SuspendingLogins =
    OffThreadLogins(this, dispatcher)

private class OffThreadLogins(
    private val logins: Logins,
    private val dispatcher: CoroutineDispatcher,
) : SuspendingLogins {
  private suspend fun <T> offThread(call: () -> T): T = offThread(dispatcher, call)

  override suspend fun list(): List<Login> = offThread { logins.list() }

  override suspend fun listing(): Listing<Login> = offThread { logins.listing() }

  override suspend fun get(loginId: String): Login = offThread { logins.get(loginId) }

  override suspend fun getOrNull(loginId: String): Login? = offThread { logins.getOrNull(loginId) }

  override suspend fun revoke(loginId: String): Boolean = offThread { logins.revoke(loginId) }

  override fun accounts(loginId: String): Flow<Account> =
      logins.accounts(loginId).asFlow(dispatcher)

  override suspend fun accounts(loginId: String, offset: Int, limit: Int): Page<Account> =
      offThread {
        logins.accounts(loginId, offset, limit)
      }
}
