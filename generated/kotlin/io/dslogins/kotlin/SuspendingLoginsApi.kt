// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
@file:kotlin.Suppress("DEPRECATION")

package io.dslogins.kotlin

import io.dslogins.api.LoginsApi
import io.dslogins.model.Account
import io.dslogins.model.AccountListResponse
import io.dslogins.model.DataSource
import io.dslogins.model.Login
import io.dslogins.model.LoginLink
import io.dslogins.model.LoginLinkListResponse
import io.dslogins.model.LoginLinkResponse
import io.dslogins.model.LoginLinkStatus
import io.dslogins.model.LoginLinkUpdate
import io.dslogins.model.LoginListResponse
import io.dslogins.model.LoginResponse
import io.dslogins.model.Meta
import io.dslogins.model.NewLoginLink
import io.dslogins.model.Pagination
import io.dslogins.model.Revocation
import io.dslogins.model.RevocationResponse
import io.dslogins.model.User
import java.time.OffsetDateTime
import kotlinx.coroutines.CoroutineDispatcher

/**
 * [LoginsApi] for coroutines. No call blocks the caller's thread, and cancelling one aborts its
 * request.
 *
 * Call this interface or mock it, but do not implement it: it gains functions as the spec grows.
 */
public interface SuspendingLoginsApi {
    /**
     * List the team's logins.
     *
     * Needs the permission `ds_logins_read`.
     */
  public suspend fun listLogins(): LoginListResponse

    /**
     * Get one login, with its scopes.
     *
     * Needs the permission `ds_logins_read`.
     *
     * @param loginId The login's ID. The words `link` and `links` name other routes.
     */
  public suspend fun getLogin(loginId: String): LoginResponse

    /**
     * Revoke a login.
     *
     * Needs the permission `ds_logins_write`.
     *
     * @param loginId The login's ID. The words `link` and `links` name other routes.
     */
  public suspend fun revokeLogin(loginId: String): RevocationResponse

    /**
     * List one page of the accounts that a login reaches.
     *
     * Needs the permission `ds_accounts_read`.
     *
     * @param loginId The login's ID. The words `link` and `links` name other routes.
     */
  public suspend fun listAccounts(loginId: String): AccountListResponse

    /**
     * List one page of the accounts that a login reaches.
     *
     * Needs the permission `ds_accounts_read`.
     *
     * @param loginId The login's ID. The words `link` and `links` name other routes.
     * @param params The optional parameters.
     */
  public suspend fun listAccounts(loginId: String, params: LoginsApi.ListAccountsParams): AccountListResponse

  /**
   * Returns the items of all the pages, fetched as they are read. Each page is one call of this
   * operation:
   *
   * List one page of the accounts that a login reaches.
   *
   * Needs the permission `ds_accounts_read`.
   *
   * @param loginId The login's ID. The words `link` and `links` name other routes.
   */
  public fun listAccountsFlow(loginId: String): kotlinx.coroutines.flow.Flow<Account>
}

/**
 * List one page of the accounts that a login reaches.
 *
 * Needs the permission `ds_accounts_read`.
 *
 * @param loginId The login's ID. The words `link` and `links` name other routes.
 * @param block Sets the optional parameters.
 */
public suspend fun SuspendingLoginsApi.listAccounts(loginId: String, block: ListAccountsParamsDsl.() -> kotlin.Unit): AccountListResponse =
    this.listAccounts(loginId, listAccountsParams(block))

/** Returns this interface for coroutines. Each call goes through it, a mock included. */
public fun LoginsApi.suspending(): SuspendingLoginsApi = suspending(callDispatcher)

/** Returns this interface for coroutines, with its calls on this dispatcher, such as a test's. */
public fun LoginsApi.suspending(dispatcher: CoroutineDispatcher): SuspendingLoginsApi =
    OffThreadLoginsApi(this, dispatcher)

@kotlin.Suppress("OVERRIDE_DEPRECATION")
private class OffThreadLoginsApi(
    private val api: LoginsApi,
    private val dispatcher: CoroutineDispatcher,
) : SuspendingLoginsApi {
  override suspend fun listLogins(): LoginListResponse =
      offThread(this.dispatcher) { this.api.listLogins() }

  override suspend fun getLogin(loginId: String): LoginResponse =
      offThread(this.dispatcher) { this.api.getLogin(loginId) }

  override suspend fun revokeLogin(loginId: String): RevocationResponse =
      offThread(this.dispatcher) { this.api.revokeLogin(loginId) }

  override suspend fun listAccounts(loginId: String): AccountListResponse =
      offThread(this.dispatcher) { this.api.listAccounts(loginId) }

  override suspend fun listAccounts(loginId: String, params: LoginsApi.ListAccountsParams): AccountListResponse =
      offThread(this.dispatcher) { this.api.listAccounts(loginId, params) }

  override fun listAccountsFlow(loginId: String): kotlinx.coroutines.flow.Flow<Account> =
      this.api.listAccountsPager(loginId).asFlow(this.dispatcher)
}
