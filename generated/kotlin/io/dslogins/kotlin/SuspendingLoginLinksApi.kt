// Generated from openapi/logins.yaml. Change the spec or a template, not this file.

@file:kotlin.Suppress("DEPRECATION")

package io.dslogins.kotlin

import io.dslogins.api.LoginLinksApi
import io.dslogins.model.LoginLinkListResponse
import io.dslogins.model.LoginLinkResponse
import io.dslogins.model.LoginLinkUpdate
import io.dslogins.model.NewLoginLink

/**
 * [LoginLinksApi] for coroutines. No call blocks the caller's thread, and cancelling one aborts its
 * request.
 *
 * Call this interface or mock it, but do not implement it: it gains functions as the spec grows.
 */
public interface SuspendingLoginLinksApi {
  /** Calls [LoginLinksApi.listLinks]. */
  public suspend fun listLinks(): LoginLinkListResponse

  /** Calls [LoginLinksApi.createLink]. */
  public suspend fun createLink(body: NewLoginLink): LoginLinkResponse

  /** Calls [LoginLinksApi.getLink]. */
  public suspend fun getLink(linkId: String): LoginLinkResponse

  /** Calls [LoginLinksApi.updateLink]. */
  public suspend fun updateLink(linkId: String, body: LoginLinkUpdate): LoginLinkResponse

  /** Calls [LoginLinksApi.closeLink]. */
  public suspend fun closeLink(linkId: String): LoginLinkResponse
}

/** Returns this interface for coroutines. Each call goes through it, a mock included. */
public fun LoginLinksApi.suspending(): SuspendingLoginLinksApi = OffThreadLoginLinksApi(this)

@kotlin.Suppress("OVERRIDE_DEPRECATION")
private class OffThreadLoginLinksApi(private val api: LoginLinksApi) : SuspendingLoginLinksApi {
  override suspend fun listLinks(): LoginLinkListResponse =
      offThread { this.api.listLinks() }

  override suspend fun createLink(body: NewLoginLink): LoginLinkResponse =
      offThread { this.api.createLink(body) }

  override suspend fun getLink(linkId: String): LoginLinkResponse =
      offThread { this.api.getLink(linkId) }

  override suspend fun updateLink(linkId: String, body: LoginLinkUpdate): LoginLinkResponse =
      offThread { this.api.updateLink(linkId, body) }

  override suspend fun closeLink(linkId: String): LoginLinkResponse =
      offThread { this.api.closeLink(linkId) }
}
