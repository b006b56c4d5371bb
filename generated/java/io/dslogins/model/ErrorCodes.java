// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
package io.dslogins.model;

import org.jspecify.annotations.Nullable;

/** The error codes that the spec lists. The set is open: the API may send others. */
public final class ErrorCodes {
  /** The request cannot be read. */
  public static final String BAD_REQUEST = "BAD_REQUEST";

  /** The request is not authenticated. */
  public static final String UNAUTHORIZED = "UNAUTHORIZED";

  /** The API key is not recognized. */
  public static final String API_KEY_INVALID = "API_KEY_INVALID";

  /** The request has no API key. */
  public static final String API_KEY_REQUIRED = "API_KEY_REQUIRED";

  /** The OAuth access token is not valid. */
  public static final String ACCESS_TOKEN_INVALID = "ACCESS_TOKEN_INVALID";

  /** The caller may not do this. */
  public static final String FORBIDDEN = "FORBIDDEN";

  /** The caller lacks a permission. */
  public static final String PERMISSION_ERROR = "PERMISSION_ERROR";

  /** The key may not be used from this address. */
  public static final String ACCESS_DENIED_IP = "ACCESS_DENIED_IP";

  /** The key lacks the operation's permission. */
  public static final String ACCESS_DENIED_PERMISSIONS = "ACCESS_DENIED_PERMISSIONS";

  /** The key has been turned off. */
  public static final String API_KEY_DISABLED = "API_KEY_DISABLED";

  /** The team's license has run out. */
  public static final String LICENSE_EXPIRED = "LICENSE_EXPIRED";

  /** The team's queries are suspended. It may not apply to these operations. */
  public static final String LICENSE_QUERIES_SUSPENDED = "LICENSE_QUERIES_SUSPENDED";

  /** The team has too many login links. */
  public static final String LINK_LIMIT_EXCEEDED = "LINK_LIMIT_EXCEEDED";

  /** The route or the resource does not exist. */
  public static final String NOT_FOUND = "NOT_FOUND";

  /** No login has this ID. */
  public static final String LOGIN_NOT_FOUND = "LOGIN_NOT_FOUND";

  /** No login link has this ID. */
  public static final String LINK_NOT_FOUND = "LINK_NOT_FOUND";

  /** The request conflicts with the present state. */
  public static final String CONFLICT_ERROR = "CONFLICT_ERROR";

  /** A value in the request is not acceptable. */
  public static final String UNPROCESSABLE_CONTENT = "UNPROCESSABLE_CONTENT";

  /** A value in the request is not acceptable. */
  public static final String UNPROCESSABLE_ENTITY = "UNPROCESSABLE_ENTITY";

  /** The rate limit is used up. */
  public static final String TOO_MANY_REQUESTS = "TOO_MANY_REQUESTS";

  /** The server failed. */
  public static final String INTERNAL_SERVER_ERROR = "INTERNAL_SERVER_ERROR";

  /** The server failed to look up logins. */
  public static final String LOGIN_SEARCH_FAILED = "LOGIN_SEARCH_FAILED";

  /** The server failed to revoke the login. The status is assumed. */
  public static final String LOGIN_REVOKE_FAILED = "LOGIN_REVOKE_FAILED";

  /** The server failed to change the link. */
  public static final String LINK_UPDATE_FAILED = "LINK_UPDATE_FAILED";

  /** The service is down for the moment. */
  public static final String SERVICE_UNAVAILABLE = "SERVICE_UNAVAILABLE";

  private ErrorCodes() {}

  /** Returns the HTTP status that a code comes with, or null for a code that is not listed. */
  public static @Nullable Integer statusOf(String code) {
    return switch (code) {
      case BAD_REQUEST -> 400;
      case UNAUTHORIZED -> 401;
      case API_KEY_INVALID -> 401;
      case API_KEY_REQUIRED -> 401;
      case ACCESS_TOKEN_INVALID -> 401;
      case FORBIDDEN -> 403;
      case PERMISSION_ERROR -> 403;
      case ACCESS_DENIED_IP -> 403;
      case ACCESS_DENIED_PERMISSIONS -> 403;
      case API_KEY_DISABLED -> 403;
      case LICENSE_EXPIRED -> 403;
      case LICENSE_QUERIES_SUSPENDED -> 403;
      case LINK_LIMIT_EXCEEDED -> 403;
      case NOT_FOUND -> 404;
      case LOGIN_NOT_FOUND -> 404;
      case LINK_NOT_FOUND -> 404;
      case CONFLICT_ERROR -> 409;
      case UNPROCESSABLE_CONTENT -> 422;
      case UNPROCESSABLE_ENTITY -> 422;
      case TOO_MANY_REQUESTS -> 429;
      case INTERNAL_SERVER_ERROR -> 500;
      case LOGIN_SEARCH_FAILED -> 500;
      case LOGIN_REVOKE_FAILED -> 500;
      case LINK_UPDATE_FAILED -> 500;
      case SERVICE_UNAVAILABLE -> 503;
      default -> null;
    };
  }
}
