package io.dslogins.internal.request;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks the URL that routes are appended to. */
public final class BaseUrl {
  private BaseUrl() {}

  /** Returns the URL with no last slash. No message quotes it, as it may hold a password or key. */
  public static String checked(@Nullable String text, boolean allowPlainHttp) {
    String remedy = "; give one such as https://api.supermetrics.com/enterprise/v2.";
    String given = text == null ? "" : text.strip();
    Checks.require(
        !Checks.isInQuotes(given),
        "The base URL is in quotes, as an env file may leave it" + remedy);
    URI url;
    try {
      url = new URI(given);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(
          "The base URL cannot be read (" + e.getReason() + ")" + remedy);
    }
    Checks.require(
        url.getHost() != null || !String.valueOf(url.getRawAuthority()).contains("_"),
        "The base URL's host has an underscore, which Java does not allow in a host name; use an alias"
            + " without one, or the IP address.");
    String scheme = String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
    Checks.require(
        scheme.matches("https?")
            && url.getHost() != null
            && url.getPort() != 0
            && url.getPort() <= 0xFFFF,
        "The base URL needs https:// and a valid host and port" + remedy);
    Checks.require(
        url.getRawUserInfo() == null && url.getRawQuery() == null && url.getRawFragment() == null,
        "The base URL must hold no user name, query or fragment" + remedy);
    Checks.require(
        scheme.equals("https")
            || allowPlainHttp
            || url.getHost().matches("(?i)localhost|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1]"),
        "The base URL is plain HTTP off loopback, which would expose the key; use https://, or set"
            + " allowPlainHttp.");
    String path = URI.create(url.toASCIIString()).getRawPath();
    return scheme + "://" + url.getRawAuthority() + path.replaceFirst("/+$", "");
  }
}
