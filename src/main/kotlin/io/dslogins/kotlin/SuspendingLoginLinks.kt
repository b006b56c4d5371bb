package io.dslogins.kotlin

import io.dslogins.Listing
import io.dslogins.LoginLinks
import io.dslogins.model.Login
import io.dslogins.model.LoginLink
import io.dslogins.model.NewLoginLink
import java.time.Instant
import kotlin.time.Duration
import kotlinx.coroutines.CoroutineDispatcher

/**
 * [LoginLinks] for coroutines. No call blocks the caller's thread, and cancelling one aborts its
 * request. Call this interface or mock it, but do not implement it: it may gain functions.
 */
public interface SuspendingLoginLinks {
  /** Returns all the links, or throws. Only [get] has all their details. */
  public suspend fun list(): List<LoginLink>

  /** Returns the links that the API sent, and whether they are all. */
  public suspend fun listing(): Listing<LoginLink>

  /** Returns one link. */
  public suspend fun get(linkId: String): LoginLink

  /** Returns one link, or null if the API says `LINK_NOT_FOUND`. */
  public suspend fun getOrNull(linkId: String): LoginLink?

  /** Creates a link. It lasts for 24 hours unless the request says otherwise. */
  public suspend fun create(link: NewLoginLink): LoginLink

  /** Creates a link that expires at this time. */
  public suspend fun create(link: NewLoginLink, expiry: Instant): LoginLink

  /** Creates a link that expires this long from now. */
  public suspend fun create(link: NewLoginLink, lifetime: Duration): LoginLink

  /** Creates a link that only this login's owner can use, for its data source. */
  public suspend fun renew(login: Login): LoginLink

  /** Does the same with a lifetime, and options that cannot change the username or the source. */
  public suspend fun renew(
      login: Login,
      validFor: Duration,
      options: NewLoginLink.NewLoginLinkBuilder.() -> Unit = {},
  ): LoginLink

  /** Sets a link's description; an empty one clears it. */
  public suspend fun update(linkId: String, description: String): LoginLink

  /** Stops new attempts on a link. */
  public suspend fun close(linkId: String): LoginLink

  /** Waits until someone has authenticated through a link. It holds no thread between looks. */
  public suspend fun awaitLogin(linkId: String, timeout: Duration): Login
}

/** Returns these operations for coroutines. */
public fun LoginLinks.suspending(): SuspendingLoginLinks = suspending(callDispatcher)

/**
 * Returns these operations for coroutines, with their calls on this dispatcher, such as a test's.
 */
public fun LoginLinks.suspending(dispatcher: CoroutineDispatcher): SuspendingLoginLinks =
    OffThreadLoginLinks(this, dispatcher)

private class OffThreadLoginLinks(
    private val links: LoginLinks,
    private val dispatcher: CoroutineDispatcher,
) : SuspendingLoginLinks {
  private suspend fun <T> offThread(call: () -> T): T = offThread(dispatcher, call)

  override suspend fun list(): List<LoginLink> = offThread { links.list() }

  override suspend fun listing(): Listing<LoginLink> = offThread { links.listing() }

  override suspend fun get(linkId: String): LoginLink = offThread { links.get(linkId) }

  override suspend fun getOrNull(linkId: String): LoginLink? = offThread { links.getOrNull(linkId) }

  override suspend fun create(link: NewLoginLink): LoginLink = offThread { links.create(link) }

  override suspend fun create(link: NewLoginLink, expiry: Instant): LoginLink = offThread {
    links.create(link, expiry)
  }

  override suspend fun create(link: NewLoginLink, lifetime: Duration): LoginLink = offThread {
    links.create(link, lifetime)
  }

  override suspend fun renew(login: Login): LoginLink = offThread { links.renew(login) }

  override suspend fun renew(
      login: Login,
      validFor: Duration,
      options: NewLoginLink.NewLoginLinkBuilder.() -> Unit,
  ): LoginLink = offThread { links.renew(login, validFor, options) }

  override suspend fun update(linkId: String, description: String): LoginLink = offThread {
    links.update(linkId, description)
  }

  override suspend fun close(linkId: String): LoginLink = offThread { links.close(linkId) }

  override suspend fun awaitLogin(linkId: String, timeout: Duration): Login =
      links.awaitLoginOn(dispatcher, linkId, timeout)
}
