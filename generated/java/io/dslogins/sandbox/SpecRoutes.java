// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
package io.dslogins.sandbox;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the sandbox takes from the spec. */
final class SpecRoutes {
  /**
   * One operation.
   *
   * @param permission the permissions that a key needs, with commas between them
   * @param example the JSON of the spec's example reply, or "" if there is none
   */
  record Route(
      String operation,
      String method,
      String path,
      boolean anonymous,
      String permission,
      int status,
      boolean hasBody,
      String example,
      @Nullable Paging paging,
      List<Parameter> parameters) {}

  /** How an operation says which page it wants. */
  enum Style {
    OFFSET,
    CURSOR,
    PAGE
  }

  /**
   * A paged operation's parameters, and the JSON pointers into its reply. What it lacks is null.
   *
   * @param first the value of the position for the first page
   */
  record Paging(
      Style style,
      String position,
      @Nullable Integer first,
      @Nullable String limit,
      String items,
      @Nullable String next,
      @Nullable String total) {}

  /** A path or query parameter that takes a single value, with its limits. */
  record Parameter(
      String name,
      boolean inPath,
      boolean required,
      @Nullable BigDecimal minimum,
      @Nullable BigDecimal maximum,
      String defaultValue,
      List<String> patterns,
      List<String> refused) {}

  /** The path of the spec's first server. */
  static final String PREFIX = "/enterprise/v2";

  static final List<Route> ALL =
      List.of(
          new Route(
              "listLogins",
              "GET",
              "/ds/logins",
              false,
              "ds_logins_read",
              200,
              true,
              "{\"meta\":{\"request_id\":\"req_5fK2mQ\"},\"data\":[{\"@type\":\"ds_login\",\"login_id\":\"dsl_1\",\"login_type\":\"oauth\",\"username\":\"ads@example.com\",\"display_name\":\"Paid search\",\"ds_info\":{\"@type\":\"ds\",\"ds_id\":\"AW\",\"name\":\"Google Ads\"},\"auth_time\":\"2026-03-02T09:15:00+00:00\",\"auth_user_info\":{\"@type\":\"user\",\"user_id\":\"usr_1\",\"email\":\"owner@example.com\"},\"expiry_time\":null,\"revoked_time\":null,\"is_refreshable\":true,\"is_shared\":true}]}",
              null,
              List.of()),
          new Route(
              "getLogin",
              "GET",
              "/ds/login/{login_id}",
              false,
              "ds_logins_read",
              200,
              true,
              "{\"meta\":{\"request_id\":\"req_8hT4vB\"},\"data\":{\"@type\":\"ds_login\",\"login_id\":\"dsl_1\",\"login_type\":\"oauth\",\"username\":\"ads@example.com\",\"display_name\":\"Paid search\",\"ds_info\":{\"@type\":\"ds\",\"ds_id\":\"AW\",\"name\":\"Google Ads\"},\"default_scopes\":[\"email\",\"https://example.com/auth/ads.read\"],\"additional_scopes\":[],\"auth_time\":\"2026-03-02T09:15:00+00:00\",\"auth_user_info\":{\"@type\":\"user\",\"user_id\":\"usr_1\",\"email\":\"owner@example.com\"},\"expiry_time\":null,\"revoked_time\":null,\"is_refreshable\":true,\"is_shared\":true}}",
              null,
              List.of(
                  new Parameter(
                      "login_id",
                      true,
                      true,
                      null,
                      null,
                      "",
                      List.of("^[A-Za-z0-9_-]{1,50}$"),
                      List.of("link", "links")))),
          new Route(
              "revokeLogin",
              "DELETE",
              "/ds/login/{login_id}",
              false,
              "ds_logins_write",
              200,
              true,
              "{\"meta\":{\"request_id\":\"req_2nW7cD\"},\"data\":{\"result\":true}}",
              null,
              List.of(
                  new Parameter(
                      "login_id",
                      true,
                      true,
                      null,
                      null,
                      "",
                      List.of("^[A-Za-z0-9_-]{1,50}$"),
                      List.of("link", "links")))),
          new Route(
              "listAccounts",
              "GET",
              "/ds/login/{login_id}/accounts",
              false,
              "ds_accounts_read",
              200,
              true,
              "{\"meta\":{\"request_id\":\"req_6pL9xF\",\"paginate\":{\"offset\":0,\"limit\":2,\"total\":2501}},\"data\":[{\"@type\":\"ds_account\",\"account_id\":\"7100001\",\"name\":\"Shop\",\"group\":\"Europe\"},{\"@type\":\"ds_account\",\"account_id\":\"7100002\",\"name\":\"Blog\",\"group\":\"Europe\"}]}",
              new Paging(Style.OFFSET, "offset", 0, "limit", "/data", null, "/meta/paginate/total"),
              List.of(
                  new Parameter(
                      "login_id",
                      true,
                      true,
                      null,
                      null,
                      "",
                      List.of("^[A-Za-z0-9_-]{1,50}$"),
                      List.of("link", "links")),
                  new Parameter(
                      "offset",
                      false,
                      false,
                      new BigDecimal("0"),
                      new BigDecimal("1000000"),
                      "0",
                      List.of(),
                      List.of()),
                  new Parameter(
                      "limit",
                      false,
                      false,
                      new BigDecimal("1"),
                      new BigDecimal("1000"),
                      "100",
                      List.of(),
                      List.of()))),
          new Route(
              "listLinks",
              "GET",
              "/ds/login/links",
              false,
              "ds_login_links_read",
              200,
              true,
              "{\"meta\":{\"request_id\":\"req_5uA3kR\"},\"data\":[{\"link_id\":\"lnk_1\",\"status_code\":\"OPEN\",\"description\":\"Renew paid social\",\"ds_id\":\"FA\",\"ds_name\":\"Facebook Ads\",\"require_username\":\"social@example.com\",\"user_id\":\"usr_1\",\"user_email\":\"owner@example.com\",\"login_url\":\"https://example.com/link/3q9x\",\"created_time\":\"2026-03-02T09:15:00+00:00\",\"expiry_time\":\"2026-03-03T09:15:00+00:00\"}]}",
              null,
              List.of()),
          new Route(
              "createLink",
              "POST",
              "/ds/login/link",
              false,
              "ds_login_links_write",
              201,
              true,
              "{\"meta\":{\"request_id\":\"req_8vB6mS\"},\"data\":{\"link_id\":\"lnk_1\",\"status_code\":\"OPEN\",\"description\":\"Renew paid social\",\"ds_id\":\"FA\",\"ds_name\":\"Facebook Ads\",\"require_username\":\"social@example.com\",\"user_id\":\"usr_1\",\"user_email\":\"owner@example.com\",\"login_url\":\"https://example.com/link/3q9x\",\"created_time\":\"2026-03-02T09:15:00+00:00\",\"expiry_time\":\"2026-03-03T09:15:00+00:00\",\"redirect_url\":\"https://example.com/done\",\"redirect_verifier\":\"v7Hq2\",\"login_id\":null,\"login_time\":null,\"login_username\":null}}",
              null,
              List.of()),
          new Route(
              "getLink",
              "GET",
              "/ds/login/link/{link_id}",
              false,
              "ds_login_links_read",
              200,
              true,
              "{\"meta\":{\"request_id\":\"req_2wC9nT\"},\"data\":{\"link_id\":\"lnk_1\",\"status_code\":\"CLOSED\",\"description\":\"Renew paid social\",\"ds_id\":\"FA\",\"ds_name\":\"Facebook Ads\",\"require_username\":\"social@example.com\",\"user_id\":\"usr_1\",\"user_email\":\"owner@example.com\",\"login_url\":\"https://example.com/link/3q9x\",\"created_time\":\"2026-03-02T09:15:00+00:00\",\"expiry_time\":\"2026-03-03T09:15:00+00:00\",\"redirect_url\":\"https://example.com/done\",\"redirect_verifier\":\"v7Hq2\",\"login_id\":\"dsl_2\",\"login_time\":\"2026-03-02T11:40:00+00:00\",\"login_username\":\"social@example.com\"}}",
              null,
              List.of(
                  new Parameter(
                      "link_id",
                      true,
                      true,
                      null,
                      null,
                      "",
                      List.of("^[A-Za-z0-9_-]{1,50}$"),
                      List.of("accounts")))),
          new Route(
              "updateLink",
              "PATCH",
              "/ds/login/link/{link_id}",
              false,
              "ds_login_links_write",
              200,
              true,
              "{\"meta\":{\"request_id\":\"req_6xD1pU\"},\"data\":{\"link_id\":\"lnk_1\",\"status_code\":\"OPEN\",\"description\":\"Sent to the social team\",\"ds_id\":\"FA\",\"ds_name\":\"Facebook Ads\",\"require_username\":\"social@example.com\",\"user_id\":\"usr_1\",\"user_email\":\"owner@example.com\",\"login_url\":\"https://example.com/link/3q9x\",\"created_time\":\"2026-03-02T09:15:00+00:00\",\"expiry_time\":\"2026-03-03T09:15:00+00:00\",\"login_id\":null,\"login_time\":null,\"login_username\":null}}",
              null,
              List.of(
                  new Parameter(
                      "link_id",
                      true,
                      true,
                      null,
                      null,
                      "",
                      List.of("^[A-Za-z0-9_-]{1,50}$"),
                      List.of("accounts")))),
          new Route(
              "closeLink",
              "PUT",
              "/ds/login/link/{link_id}/close",
              false,
              "ds_login_links_write",
              200,
              true,
              "{\"meta\":{\"request_id\":\"req_9yE4qV\"},\"data\":{\"link_id\":\"lnk_1\",\"status_code\":\"CLOSED\",\"description\":\"Renew paid social\",\"ds_id\":\"FA\",\"ds_name\":\"Facebook Ads\",\"require_username\":\"social@example.com\",\"user_id\":\"usr_1\",\"user_email\":\"owner@example.com\",\"login_url\":\"https://example.com/link/3q9x\",\"created_time\":\"2026-03-02T09:15:00+00:00\",\"expiry_time\":\"2026-03-03T09:15:00+00:00\",\"login_id\":null,\"login_time\":null,\"login_username\":null}}",
              null,
              List.of(
                  new Parameter(
                      "link_id",
                      true,
                      true,
                      null,
                      null,
                      "",
                      List.of("^[A-Za-z0-9_-]{1,50}$"),
                      List.of("accounts")))));

  private SpecRoutes() {}
}
