// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
@file:kotlin.Suppress("DEPRECATION")

package io.dslogins.kotlin

import io.dslogins.api.LoginsApi
import io.dslogins.api.LoginLinksApi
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

/**
 * List one page of the accounts that a login reaches.
 *
 * Needs the permission `ds_accounts_read`.
 *
 * @param loginId The login's ID. The words `link` and `links` name other routes.
 * @param block Sets the optional parameters.
 */
public fun LoginsApi.listAccounts(loginId: String, block: ListAccountsParamsDsl.() -> kotlin.Unit): AccountListResponse =
    this.listAccounts(loginId, listAccountsParams(block))

/**
 * Builds a value of [LoginsApi.ListAccountsParams], with its optional properties set in the block.
 */
public fun listAccountsParams(
    block: ListAccountsParamsDsl.() -> kotlin.Unit = {},
): LoginsApi.ListAccountsParams =
    LoginsApi.ListAccountsParams.builder().build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun LoginsApi.ListAccountsParams.copy(block: ListAccountsParamsDsl.() -> kotlin.Unit): LoginsApi.ListAccountsParams =
    ListAccountsParamsDsl(this).apply(block)._built

/** The properties of [LoginsApi.ListAccountsParams], to set in a block. */
@SupermetricsDsl
public class ListAccountsParamsDsl internal constructor(internal var _built: LoginsApi.ListAccountsParams) {
  /** How many accounts to skip. */
  public var offset: Int?
    get() = _built.getOffset()
    set(value) {
      _built = _built.toBuilder().offset(value).build()
    }

  /** The most accounts to return. */
  public var limit: Int?
    get() = _built.getLimit()
    set(value) {
      _built = _built.toBuilder().limit(value).build()
    }
}
