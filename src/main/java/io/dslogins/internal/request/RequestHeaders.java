package io.dslogins.internal.request;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The headers of one attempt that go around Feign.
 *
 * @param token "" for an operation that takes no key
 */
public record RequestHeaders(
    Map<String, String> ofClient, Map<String, String> ofArguments, String token) {
  /** Returns all the headers to send, with those that Feign and its interceptors have set. */
  public Map<String, Collection<String>> with(Map<String, Collection<String>> ofFeign) {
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

  /** Leaves the values out, as they are credentials. */
  @Override
  public String toString() {
    return "RequestHeaders";
  }
}
