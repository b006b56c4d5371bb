// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
@file:kotlin.Suppress("DEPRECATION")

package io.dslogins.kotlin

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
import kotlinx.coroutines.CoroutineDispatcher

/**
 * [LoginLinksApi] for coroutines. No call blocks the caller's thread, and cancelling one aborts its
 * request.
 *
 * Call this interface or mock it, but do not implement it: it gains functions as the spec grows.
 */
public interface SuspendingLoginLinksApi {
    /**
     * List the team's login links.
     *
     * Needs the permission `ds_login_links_read`.
     */
  public suspend fun listLinks(): LoginLinkListResponse

    /**
     * Create a login link.
     *
     * Needs the permission `ds_login_links_write`.
     *
     * @param body What the link is for.
     */
  public suspend fun createLink(body: NewLoginLink): LoginLinkResponse

    /**
     * Get one login link.
     *
     * Needs the permission `ds_login_links_read`.
     *
     * @param linkId The link's ID. The word `accounts` would make the URL match another route.
     */
  public suspend fun getLink(linkId: String): LoginLinkResponse

    /**
     * Change a login link's description.
     *
     * Needs the permission `ds_login_links_write`.
     *
     * @param linkId The link's ID. The word `accounts` would make the URL match another route.
     * @param body The change.
     */
  public suspend fun updateLink(linkId: String, body: LoginLinkUpdate): LoginLinkResponse

    /**
     * Close a login link.
     *
     * Needs the permission `ds_login_links_write`.
     *
     * @param linkId The link's ID. The word `accounts` would make the URL match another route.
     */
  public suspend fun closeLink(linkId: String): LoginLinkResponse
}

/** Returns this interface for coroutines. Each call goes through it, a mock included. */
public fun LoginLinksApi.suspending(): SuspendingLoginLinksApi = suspending(callDispatcher)

/** Returns this interface for coroutines, with its calls on this dispatcher, such as a test's. */
public fun LoginLinksApi.suspending(dispatcher: CoroutineDispatcher): SuspendingLoginLinksApi =
    OffThreadLoginLinksApi(this, dispatcher)

@kotlin.Suppress("OVERRIDE_DEPRECATION")
private class OffThreadLoginLinksApi(
    private val api: LoginLinksApi,
    private val dispatcher: CoroutineDispatcher,
) : SuspendingLoginLinksApi {
  override suspend fun listLinks(): LoginLinkListResponse =
      offThread(this.dispatcher) { this.api.listLinks() }

  override suspend fun createLink(body: NewLoginLink): LoginLinkResponse =
      offThread(this.dispatcher) { this.api.createLink(body) }

  override suspend fun getLink(linkId: String): LoginLinkResponse =
      offThread(this.dispatcher) { this.api.getLink(linkId) }

  override suspend fun updateLink(linkId: String, body: LoginLinkUpdate): LoginLinkResponse =
      offThread(this.dispatcher) { this.api.updateLink(linkId, body) }

  override suspend fun closeLink(linkId: String): LoginLinkResponse =
      offThread(this.dispatcher) { this.api.closeLink(linkId) }
}
