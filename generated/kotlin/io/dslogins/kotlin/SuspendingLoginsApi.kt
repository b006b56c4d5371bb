// Generated from openapi/logins.yaml. Change the spec or a template, not this file.

@file:kotlin.Suppress("DEPRECATION")

package io.dslogins.kotlin

import io.dslogins.api.LoginsApi
import io.dslogins.model.Account
import io.dslogins.model.AccountListResponse
import io.dslogins.model.LoginListResponse
import io.dslogins.model.LoginResponse
import io.dslogins.model.RevocationResponse

/**
 * [LoginsApi] for coroutines. No call blocks the caller's thread, and cancelling one aborts its
 * request.
 *
 * Call this interface or mock it, but do not implement it: it gains functions as the spec grows.
 */
public interface SuspendingLoginsApi {
  /** Calls [LoginsApi.listLogins]. */
  public suspend fun listLogins(): LoginListResponse

  /** Calls [LoginsApi.getLogin]. */
  public suspend fun getLogin(loginId: String): LoginResponse

  /** Calls [LoginsApi.revokeLogin]. */
  public suspend fun revokeLogin(loginId: String): RevocationResponse

  /** Calls [LoginsApi.listAccounts]. */
  public suspend fun listAccounts(loginId: String): AccountListResponse

  /** Calls [LoginsApi.listAccounts]. */
  public suspend fun listAccounts(loginId: String, params: LoginsApi.ListAccountsParams): AccountListResponse

  /** Returns a cold flow of the items of [LoginsApi.listAccountsPager]. */
  public fun listAccountsFlow(loginId: String): kotlinx.coroutines.flow.Flow<Account>
}

/** Returns this interface for coroutines. Each call goes through it, a mock included. */
public fun LoginsApi.suspending(): SuspendingLoginsApi = OffThreadLoginsApi(this)

@kotlin.Suppress("OVERRIDE_DEPRECATION")
private class OffThreadLoginsApi(private val api: LoginsApi) : SuspendingLoginsApi {
  override suspend fun listLogins(): LoginListResponse =
      offThread { this.api.listLogins() }

  override suspend fun getLogin(loginId: String): LoginResponse =
      offThread { this.api.getLogin(loginId) }

  override suspend fun revokeLogin(loginId: String): RevocationResponse =
      offThread { this.api.revokeLogin(loginId) }

  override suspend fun listAccounts(loginId: String): AccountListResponse =
      offThread { this.api.listAccounts(loginId) }

  override suspend fun listAccounts(loginId: String, params: LoginsApi.ListAccountsParams): AccountListResponse =
      offThread { this.api.listAccounts(loginId, params) }

  override fun listAccountsFlow(loginId: String): kotlinx.coroutines.flow.Flow<Account> =
      this.api.listAccountsPager(loginId).asFlow()
}
