// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
package io.dslogins.internal;

import java.util.List;

/** What the spec says of the API as a whole. */
public final class Apis {
  private Apis() {}

  /** Returns the URL of the spec's first server. */
  public static String defaultBaseUrl() {
    return baseUrls().get(0);
  }

  /** Returns the URLs of the spec's servers, with the default first. */
  public static List<String> baseUrls() {
    return List.of(
        "https://api.supermetrics.com/enterprise/v2",
        "https://api.supermetrics.com/v2",
        "https://api.supermetrics.com");
  }

  /** Returns the JSON names of the properties that the spec marks secret. */
  public static List<String> secretProperties() {
    return List.of("redirect_verifier", "login_url");
  }

  /** Returns every generated Feign interface, in the spec's order. */
  public static List<Class<?>> interfaces() {
    return List.of(io.dslogins.api.LoginsApi.class, io.dslogins.api.LoginLinksApi.class);
  }

  /** Returns every generated model, for a tool that has to register them. */
  public static List<Class<?>> models() {
    return List.of(
        io.dslogins.model.Login.class,
        io.dslogins.model.DataSource.class,
        io.dslogins.model.User.class,
        io.dslogins.model.Account.class,
        io.dslogins.model.Revocation.class,
        io.dslogins.model.LoginLink.class,
        io.dslogins.model.LoginLinkStatus.class,
        io.dslogins.model.NewLoginLink.class,
        io.dslogins.model.LoginLinkUpdate.class,
        io.dslogins.model.Meta.class,
        io.dslogins.model.Pagination.class,
        io.dslogins.model.LoginListResponse.class,
        io.dslogins.model.LoginResponse.class,
        io.dslogins.model.RevocationResponse.class,
        io.dslogins.model.AccountListResponse.class,
        io.dslogins.model.LoginLinkListResponse.class,
        io.dslogins.model.LoginLinkResponse.class);
  }
}
