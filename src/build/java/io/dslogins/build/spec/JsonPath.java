package io.dslogins.build.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/**
 * The subset of RFC 9535 that overlays need: names, wildcards, indexes, lists of those, descent,
 * and filters with {@code == != ! && ||} and parentheses. Any other query is refused. The Java
 * libraries that we tried select wrong nodes for valid queries.
 */
public final class JsonPath {
  /** A selected value, with the map or list that holds it, and its name or index there. */
  public record Match(JsonNode value, JsonNode parent, String key) {}

  private interface Step extends Function<Match, Stream<Match>> {}

  private static final String BLANK = "[ \t\r\n]*";
  private static final String NAME = "[A-Za-z_\\P{ASCII}][\\w\\P{ASCII}]*";
  private static final String INDEX = "0|-?[1-9]\\d{0,8}";
  private static final String LITERAL = "true|false|null|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?";
  private static final String QUOTED =
      "(['\"])((?!\\1)[^\\\\\\x00-\\x1f]|\\\\(\\1|[bfnrt/\\\\]))*+\\1";

  private final String query;
  private final Matcher matcher;
  private int position;

  /** Whether the query that is being read can select more than one node. */
  private boolean isPlural;

  private JsonPath(String query) {
    this.query = query;
    matcher = Pattern.compile("").matcher(query);
  }

  /**
   * Throws {@link IllegalArgumentException} for a query that is not valid, or not in the subset.
   */
  public static List<Match> select(String query, JsonNode root) {
    JsonPath parser = new JsonPath(query);
    parser.expect("\\$");
    Step path = parser.segments();
    parser.expect("\\z");
    return path.apply(new Match(root, MissingNode.getInstance(), "")).toList();
  }

  private Step segments() {
    Step path = Stream::of;
    while (accept(BLANK + "(\\.\\.\\[?|\\.|\\[)")) {
      boolean descends = matcher.group().contains("..");
      isPlural |= descends;
      Step before = path;
      Step step = matcher.group().endsWith("[") ? selectors() : shorthand();
      path =
          from ->
              before
                  .apply(from)
                  .flatMap(descends ? JsonPath::descendants : Stream::of)
                  .flatMap(step);
    }
    return path;
  }

  private Step shorthand() {
    return accept("\\*") ? wildcard() : member(expect(NAME));
  }

  private Step selectors() {
    List<Step> all = new ArrayList<>();
    do {
      all.add(selector());
    } while (accept(BLANK + ","));
    expect(BLANK + "]");
    isPlural |= all.size() > 1;
    return from -> all.stream().flatMap(each -> each.apply(from));
  }

  private Step selector() {
    accept(BLANK);
    if (accept("\\*")) {
      return wildcard();
    } else if (accept("\\?")) {
      Predicate<Match> test = anyOf();
      return wildcard().andThen(all -> all.filter(test))::apply;
    } else if (accept(INDEX)) {
      int index = Integer.parseInt(matcher.group());
      return from ->
          children(from)
              .filter(
                  each ->
                      from.value.isArray()
                          && each.key.equals("" + (index < 0 ? index + from.value.size() : index)));
    }
    return member(unquoted(expect(QUOTED)));
  }

  private Predicate<Match> anyOf() {
    Predicate<Match> first = allOf();
    return accept(BLANK + "\\|\\|") ? first.or(anyOf()) : first;
  }

  private Predicate<Match> allOf() {
    Predicate<Match> first = condition();
    return accept(BLANK + "&&") ? first.and(allOf()) : first;
  }

  private Predicate<Match> condition() {
    boolean isNegated = accept(BLANK + "!");
    if (accept(BLANK + "\\(")) {
      Predicate<Match> inner = anyOf();
      expect(BLANK + "\\)");
      return isNegated ? inner.negate() : inner;
    }
    expect(BLANK + "@");
    isPlural = false;
    Step path = segments();
    if (isNegated || isPlural || !accept(BLANK + "[=!]=" + BLANK)) {
      return each -> path.apply(each).findAny().isPresent() != isNegated;
    }
    boolean wantsEqual = matcher.group().contains("==");
    JsonNode literal =
        accept(LITERAL)
            ? SpecReader.plain(matcher.group())
            : new TextNode(unquoted(expect(QUOTED)));
    return each -> path.apply(each).anyMatch(found -> isEqual(found.value, literal)) == wantsEqual;
  }

  private static boolean isEqual(JsonNode a, JsonNode b) {
    return (a.isNumber() && b.isNumber())
        ? a.decimalValue().compareTo(b.decimalValue()) == 0
        : a.equals(b);
  }

  private Step wildcard() {
    isPlural = true;
    return JsonPath::children;
  }

  private static Step member(String name) {
    return from -> children(from).filter(each -> from.value.isObject() && each.key.equals(name));
  }

  private static Stream<Match> children(Match of) {
    return of.value.isArray()
        ? IntStream.range(0, of.value.size())
            .mapToObj(i -> new Match(of.value.get(i), of.value, "" + i))
        : of.value
            .propertyStream()
            .map(each -> new Match(each.getValue(), of.value, each.getKey()));
  }

  private static Stream<Match> descendants(Match of) {
    return Stream.concat(Stream.of(of), children(of).flatMap(JsonPath::descendants));
  }

  private static String unquoted(String quoted) {
    return StringEscapeUtils.unescapeJson(quoted.substring(1, quoted.length() - 1));
  }

  private boolean accept(String token) {
    boolean isNext =
        matcher.usePattern(Pattern.compile(token)).region(position, query.length()).lookingAt();
    position = isNext ? matcher.end() : position;
    return isNext;
  }

  private String expect(String token) {
    if (!accept(token)) {
      String rest = query.substring(position);
      throw new IllegalArgumentException(
          rest.isEmpty() ? "it ends too soon" : "at \"" + rest + "\"");
    }
    return matcher.group();
  }
}
