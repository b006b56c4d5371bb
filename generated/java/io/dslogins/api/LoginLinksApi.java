// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
package io.dslogins.api;

import feign.Headers;
import feign.Param;
import feign.RequestLine;
import io.dslogins.internal.request.WireFormat;
import io.dslogins.internal.spec.Constraint;
import io.dslogins.internal.spec.RequiresPermission;
import io.dslogins.model.LoginLinkListResponse;
import io.dslogins.model.LoginLinkResponse;
import io.dslogins.model.LoginLinkUpdate;
import io.dslogins.model.NewLoginLink;

/** Create and follow the URLs that people open to add or renew a login. */
public interface LoginLinksApi {
  /**
   * List the team's login links.
   *
   * <p>Up to 1,000 links come in one reply. The vendor does not say what a team with more gets. The
   * two {@code redirect_} properties, {@code login_id}, {@code login_time} and {@code
   * login_username} may be left out, so get a link to learn whether it was used.
   *
   * <p>Needs the permission {@code ds_login_links_read}.
   */
  @RequestLine(value = "GET /ds/login/links", decodeSlash = false)
  @RequiresPermission("ds_login_links_read")
  LoginLinkListResponse listLinks();

  /**
   * Create a login link.
   *
   * <p>Send its {@code login_url} to the person who is to authenticate; the API gives no address
   * for them. To renew a login, give that login's data source, and its username as {@code
   * require_username}. The vendor does not state this operation's permission; it is assumed from
   * the update's.
   *
   * <p>Needs the permission {@code ds_login_links_write}.
   *
   * @param body What the link is for.
   */
  @RequestLine(value = "POST /ds/login/link", decodeSlash = false)
  @Headers({"Content-Type: application/json"})
  @RequiresPermission("ds_login_links_write")
  LoginLinkResponse createLink(NewLoginLink body);

  /**
   * Get one login link.
   *
   * <p>Once someone has authenticated through it, {@code login_id} names their login.
   *
   * <p>Needs the permission {@code ds_login_links_read}.
   *
   * @param linkId The link's ID. The word {@code accounts} would make the URL match another route.
   */
  @RequestLine(value = "GET /ds/login/link/{link_id}", decodeSlash = false)
  @RequiresPermission("ds_login_links_read")
  LoginLinkResponse getLink(
      @Param(value = "link_id", expander = WireFormat.class)
          @Constraint(
              pattern = "^[A-Za-z0-9_-]{1,50}$",
              not = {"accounts"})
          String linkId);

  /**
   * Change a login link's description.
   *
   * <p>Needs the permission {@code ds_login_links_write}.
   *
   * @param linkId The link's ID. The word {@code accounts} would make the URL match another route.
   * @param body The change.
   */
  @RequestLine(value = "PATCH /ds/login/link/{link_id}", decodeSlash = false)
  @Headers({"Content-Type: application/json"})
  @RequiresPermission("ds_login_links_write")
  LoginLinkResponse updateLink(
      @Param(value = "link_id", expander = WireFormat.class)
          @Constraint(
              pattern = "^[A-Za-z0-9_-]{1,50}$",
              not = {"accounts"})
          String linkId,
      LoginLinkUpdate body);

  /**
   * Close a login link.
   *
   * <p>No new attempt can start, but one that has started can still finish. The vendor does not
   * state this operation's permission; it is assumed from the update's.
   *
   * <p>Needs the permission {@code ds_login_links_write}.
   *
   * @param linkId The link's ID. The word {@code accounts} would make the URL match another route.
   */
  @RequestLine(value = "PUT /ds/login/link/{link_id}/close", decodeSlash = false)
  @RequiresPermission("ds_login_links_write")
  LoginLinkResponse closeLink(
      @Param(value = "link_id", expander = WireFormat.class)
          @Constraint(
              pattern = "^[A-Za-z0-9_-]{1,50}$",
              not = {"accounts"})
          String linkId);
}
