// Generated from openapi/logins.yaml. Change the spec or a template, not this file.

package io.dslogins.internal;

import io.dslogins.api.LoginLinksApi;
import io.dslogins.api.LoginsApi;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import java.util.List;

/**
 * Gets the whole of each list that takes no argument, whether the spec pages it or not. These are
 * static, so that they also work on a mocked interface.
 */
@SuppressWarnings("deprecation")
public final class AllItems {
  private AllItems() {}

  /** Returns every item of the operation of this name. */
  public static List<Login> listLogins(LoginsApi api) {
    var reply = api.listLogins();
    return UnpagedList.of(
        "listLogins", reply.getData(), reply.getMeta() == null || reply.getMeta().getPaginate() == null ? null : reply.getMeta().getPaginate().getTotal(), 1000);
  }

  /** Returns every item of the operation of this name. */
  public static List<LoginLink> listLinks(LoginLinksApi api) {
    var reply = api.listLinks();
    return UnpagedList.of(
        "listLinks", reply.getData(), reply.getMeta() == null || reply.getMeta().getPaginate() == null ? null : reply.getMeta().getPaginate().getTotal(), 1000);
  }
}
