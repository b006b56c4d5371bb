package io.dslogins.internal.request;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Puts a request's headers together. */
public final class RequestHeaders {
  private RequestHeaders() {}

  /** Each source overrides those before it. The token is "" for an operation that takes no key. */
  public static Map<String, Collection<String>> merge(
      Map<String, String> ofClient,
      Map<String, Collection<String>> ofFeign,
      Map<String, String> ofArguments,
      String token) {
    Map<String, Collection<String>> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.put("Accept", List.of("application/json"));
    all.put("Accept-Encoding", List.of("gzip"));
    ofClient.forEach((name, value) -> all.put(name, List.of(value)));
    ofFeign.forEach((name, values) -> values.forEach(value -> Checks.header(name, value)));
    all.putAll(ofFeign);
    ofArguments.forEach((name, value) -> all.put(name, List.of(value)));
    Checks.require(
        !all.containsKey("Authorization"),
        "The client sets the header Authorization itself. For another key, use withOptions or a"
            + " token provider.");
    all.remove("Content-Length");
    all.put("Authorization", token.isEmpty() ? List.of() : List.of("Bearer " + token));
    return all;
  }
}
