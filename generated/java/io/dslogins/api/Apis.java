// Generated from openapi/logins.yaml. Change the spec or a template, not this file.

package io.dslogins.api;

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

  /** Returns every generated Feign interface. */
  public static List<Class<?>> interfaces() {
    return List.of(LoginLinksApi.class, LoginsApi.class);
  }
}
