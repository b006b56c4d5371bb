// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
package io.dslogins.internal;

import io.dslogins.api.LoginLinksApi;
import io.dslogins.api.LoginsApi;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;

/**
 * Gets the whole of each list that takes no argument, whether the spec pages it or not. These are
 * static, so that they also work on a mocked interface.
 */
@SuppressWarnings("deprecation")
public final class AllItems {
  private AllItems() {}

  /** Returns every item of the operation of this name. */
  public static ReceivedList<Login> listLogins(LoginsApi api) {
    var reply = api.listLogins();
    return ReceivedList.of(
        "listLogins",
        reply.getData(),
        reply.getMeta() == null || reply.getMeta().getPaginate() == null
            ? null
            : reply.getMeta().getPaginate().getTotal(),
        1000,
        reply.getMeta());
  }

  /** Returns every item of the operation of this name. */
  public static ReceivedList<LoginLink> listLinks(LoginLinksApi api) {
    var reply = api.listLinks();
    return ReceivedList.of(
        "listLinks",
        reply.getData(),
        reply.getMeta() == null || reply.getMeta().getPaginate() == null
            ? null
            : reply.getMeta().getPaginate().getTotal(),
        1000,
        reply.getMeta());
  }
}
