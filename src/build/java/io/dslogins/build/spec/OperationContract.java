package io.dslogins.build.spec;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What an operation asks for and answers, beside its types. The templates call these methods. */
public record OperationContract(WholeApi wholeApi, String route, String verb) {
  private static final String MEDIA = "/content/application~1json/";

  public JsonNode json() {
    return wholeApi.spec().path("paths").path(route).path(verb);
  }

  /** An operation's own parameter takes the place of its path's. */
  public static List<JsonNode> parametersOf(JsonNode path, JsonNode operation) {
    Map<String, JsonNode> all = new LinkedHashMap<>();
    for (JsonNode each : Iterables.concat(path.path("parameters"), operation.path("parameters"))) {
      all.put(each.path("in").asText() + " " + each.path("name").asText(), each);
    }
    return List.copyOf(all.values());
  }

  public static Map<String, JsonNode> successesOf(JsonNode operation) {
    Map<String, JsonNode> replies = new LinkedHashMap<>();
    operation.path("responses").forEachEntry(replies::put);
    return Maps.filterKeys(replies, status -> status.startsWith("2"));
  }

  /** Returns the URL of the operation's own server, or "" if it has the spec's first. */
  public String server() {
    JsonNode owner = json().has("servers") ? json() : wholeApi.spec().path("paths").path(route);
    String base = wholeApi.urlOf(wholeApi.spec().at("/servers/0"));
    String url = owner.has("servers") ? wholeApi.urlOf(owner.at("/servers/0")) : base;
    url = url.matches("(/(?!/).*)?") ? base.replaceFirst("(//[^/]+).*", "$1") + url : url;
    return url.equals(base) ? "" : url;
  }

  public JsonNode securityOptions() {
    return (json().has("security") ? json() : wholeApi.spec()).path("security");
  }

  public boolean isAnonymous() {
    return securityOptions().isArray() && bearerOption().isEmpty();
  }

  public List<String> undefinedSchemes() {
    JsonNode defined = wholeApi.spec().at("/components/securitySchemes");
    return securityOptions()
        .valueStream()
        .flatMap(option -> Streams.stream(option.fieldNames()))
        .filter(name -> !defined.has(name))
        .toList();
  }

  public String permission() {
    Stream<JsonNode> scopes = bearerOption().valueStream().flatMap(JsonNode::valueStream);
    return json()
        .path("x-permission")
        .asText(scopes.map(JsonNode::asText).distinct().collect(joining(", ")));
  }

  public String contentType() {
    return json().at("/requestBody" + MEDIA + Keys.CONTENT_TYPE).asText();
  }

  /** Returns the Accept header, or "" if plain JSON is all there is. */
  String accept() {
    Stream<String> types =
        successesOf(json()).values().stream().map(reply -> reply.at(MEDIA + Keys.ACCEPT).asText());
    return types.filter(type -> !type.isEmpty()).findFirst().orElse("");
  }

  String noContentMeans() {
    return json().path("x-no-content-means").toString();
  }

  public List<WholeApi.Sample> requestSamples() {
    return WholeApi.samplesOf("Example request", json().path("requestBody"));
  }

  public List<WholeApi.Sample> replySamples() {
    return successesOf(json()).values().stream()
        .flatMap(reply -> WholeApi.samplesOf("Example reply", reply).stream())
        .toList();
  }

  /** Returns the status that the sandbox gives, which is the first that has an example. */
  public String sampleStatus() {
    return successesOf(json()).entrySet().stream()
        .min(comparing(reply -> WholeApi.samplesOf("", reply.getValue()).isEmpty()))
        .map(reply -> reply.getKey().replaceFirst("(?i)XX", "00"))
        .orElse("200");
  }

  /** Returns the fixed words that other routes have where this one has the variable. */
  public List<String> otherRoutesAt(String variable) {
    String before =
        StringUtils.substringBefore(route, "{" + variable + "}").replaceAll("\\{[^}]*}", "{}");
    return Streams.stream(wholeApi.spec().path("paths").fieldNames())
        .map(other -> other.replaceAll("\\{[^}]*}", "{}"))
        .filter(other -> other.startsWith(before))
        .map(other -> other.substring(before.length()).replaceFirst("/.*", ""))
        .filter(word -> !word.isEmpty() && !word.contains("{"))
        .toList();
  }

  private JsonNode bearerOption() {
    return securityOptions()
        .valueStream()
        .filter(option -> !option.isEmpty() && Iterators.all(option.fieldNames(), this::isBearer))
        .findFirst()
        .orElse(MissingNode.getInstance());
  }

  private boolean isBearer(String schemeName) {
    JsonNode scheme = wholeApi.spec().at("/components/securitySchemes").path(schemeName);
    String facts =
        Stream.of("type", "scheme", "in", "name")
            .map(key -> scheme.path(key).asText())
            .collect(joining(" "));
    return facts.matches(
        "(?i)(oauth2|openIdConnect|http bearer) .*|apiKey .* header Authorization");
  }
}
