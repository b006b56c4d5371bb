package io.dslogins.build.drift;

import static io.dslogins.build.drift.Finding.Kind.BREAK;
import static io.dslogins.build.spec.WholeApi.hostOf;
import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import io.dslogins.build.drift.ComparedSpec.Endpoint;
import io.dslogins.build.spec.WholeApi;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Compares where an operation is served and who may call it: servers, security and scopes. */
record AccessDrift(
    ComparedSpec ours, ComparedSpec theirs, Endpoint our, Endpoint their, Findings found) {
  private static final String BEARER = "a bearer token";

  void compare() {
    // The team has chosen a server if an adopted operation has none of its own.
    if (!ours.adopts(our) || !ownerOf("servers", theirs, their).has("paths")) {
      compareServers();
    }
    compareSchemes();
    compareScopes();
  }

  private void compareServers() {
    JsonNode ourOwner = ownerOf("servers", ours, our);
    JsonNode theirOwner = ownerOf("servers", theirs, their);
    List<String> listed = urlsOf(ourOwner);
    List<String> urls = urlsOf(theirOwner);
    boolean isKept =
        listed.isEmpty()
            || Stream.of(urls, urlsOf(theirs.root)).anyMatch(all -> all.contains(listed.get(0)));
    if (ourOwner.has("paths") && !isKept && !ComparedSpec.isOursOnly(ourOwner.at("/servers/0"))) {
      String what = "the vendor does not list " + listed.get(0);
      found.add("", new Finding(BREAK, ours.lineOf(ourOwner, "servers"), "default server", what));
    }
    for (String url : urls) {
      // The root's list serves all the vendor's APIs, so another host there may be another's.
      boolean isForThisRoute =
          !theirOwner.has("paths")
              || url.equals(urls.get(0))
              || listed.stream().anyMatch(each -> hostOf(each).equals(hostOf(url)));
      if (isForThisRoute && !listed.contains(url)) {
        report(ours.lineOf(ourOwner, "servers"), "server", "we do not list " + url);
      }
    }
  }

  private void compareSchemes() {
    Set<String> known = schemesOf(ours, our);
    Set<String> schemes = schemesOf(theirs, their);
    String line = ours.lineOf(ownerOf("security", ours, our), "security");
    String instead = known.isEmpty() ? "none" : String.join(" or ", known);
    if (schemes.isEmpty() && !known.isEmpty()) {
      report(line, "security", "the vendor names no scheme; we have " + instead);
    }
    schemes.removeAll(known);
    schemes.forEach(
        each -> report(line, "security", "another scheme, " + each + "; we have " + instead));
  }

  /** The vendor gives most operations no scope, which says nothing of their permission. */
  private void compareScopes() {
    Set<String> scopes = scopesOf(theirs, their);
    String permission =
        our.json().path("x-permission").asText(String.join(", ", scopesOf(ours, our)));
    if (!scopes.isEmpty() && !scopes.equals(new TreeSet<>(List.of(permission.split(", *"))))) {
      String what = "the scope is %s, not %s";
      report(
          ours.lineOf(our.json(), "x-permission"),
          "permission",
          what.formatted(String.join(", ", scopes), permission.isEmpty() ? "unset" : permission));
    }
  }

  /** Returns the operation, its path or the root: the first of them that has this key. */
  private static JsonNode ownerOf(String key, ComparedSpec spec, Endpoint endpoint) {
    return Stream.of(endpoint.json(), endpoint.path())
        .filter(part -> part.has(key))
        .findFirst()
        .orElse(spec.root);
  }

  private static List<String> urlsOf(JsonNode owner) {
    return new WholeApi(owner, Map.of()).baseUrls();
  }

  private static Stream<JsonNode> optionsOf(ComparedSpec spec, Endpoint endpoint) {
    return ownerOf("security", spec, endpoint).path("security").valueStream();
  }

  private static Set<String> schemesOf(ComparedSpec spec, Endpoint endpoint) {
    return optionsOf(spec, endpoint)
        .flatMap(option -> Streams.stream(option.fieldNames()))
        .map(name -> describe(name, spec.root.at("/components/securitySchemes").path(name)))
        .collect(toCollection(TreeSet::new));
  }

  private static Set<String> scopesOf(ComparedSpec spec, Endpoint endpoint) {
    return optionsOf(spec, endpoint)
        .flatMap(JsonNode::valueStream)
        .flatMap(JsonNode::valueStream)
        .map(JsonNode::asText)
        .collect(toCollection(TreeSet::new));
  }

  /** The vendor writes a bearer token in two ways, and under several names. */
  private static String describe(String name, JsonNode scheme) {
    String words =
        switch (scheme.path("type").asText()) {
          case "http" -> "http " + scheme.path("scheme").asText();
          case "apiKey" ->
              "apiKey in " + scheme.path("in").asText() + " " + scheme.path("name").asText();
          default -> scheme.path("type").asText(name + ", which is not defined");
        };
    return words.matches("(?i)http bearer|apiKey in header Authorization") ? BEARER : words;
  }

  private void report(String line, String place, String what) {
    found.add(our.name(), new Finding(BREAK, line, place, what));
  }
}
