package io.dslogins.build.text;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the spec's text safe in Java source and Markdown, which Mustache cannot do. */
public final class Text {
  /** A code span, an escaped backtick or backslash, which opens none, or other text. */
  private static final Pattern SPANS = Pattern.compile("(`[^`\n]+`|\\\\[`\\\\])|[^`\\\\]+|.");

  private static final Pattern CONSTANT = Pattern.compile("(?s).{1,10000}+|\\A\\z");

  private Text() {}

  /** Returns a Java string, in parts if need be, because a constant holds only 65,535 bytes. */
  public static String literal(String text) {
    Stream<MatchResult> parts = CONSTANT.matcher(text).results();
    String joined = parts.map(part -> "" + new TextNode(part.group())).collect(joining(", "));
    return text.length() > 10_000 ? "String.join(\"\", " + joined + ")" : joined;
  }

  /** Returns a value as a template shows it, which for a number is without an exponent. */
  public static String of(Object value) {
    return value instanceof BigDecimal n ? n.stripTrailingZeros().toPlainString() : "" + value;
  }

  /** Returns a value as a Java expression of this type. */
  public static String scalar(String type, String value) {
    return switch (type) {
      case "Boolean" -> String.valueOf(!value.equals("false"));
      case "Integer" -> value;
      case "Long", "Float", "Double" -> value + type.charAt(0);
      case "BigDecimal", "BigInteger" -> "new " + type + "(\"" + value + "\")";
      case "String" -> literal(value);
      case "UUID" -> "UUID.randomUUID()";
      case "URI" -> "URI.create(\"https://example.com\")";
      default -> type.matches("Map<.*|Object") ? "Map.of()" : type + ".now()";
    };
  }

  public static List<String> wordsOf(String text) {
    return List.of(text.split(" "));
  }

  /** Keeps the prose's Markdown, but shows HTML in it as text. */
  public static String markdown(String prose) {
    return SPANS.matcher(prose.strip()).replaceAll(span -> Matcher.quoteReplacement(escaped(span)));
  }

  /** Returns prose as one line of KDoc, which is Markdown in a comment that could nest. */
  static String kdoc(String prose) {
    String line = markdown(prose.replaceAll("\\s+", " ")).replaceAll("(?<!\\w|`)@", "&#64;");
    return withoutBrackets(line).replaceAll("(?<=\\*)/|/(?=\\*)", "&#47;");
  }

  /** Kotlin reads text in brackets as a name, and does not compile if it is none. */
  private static String withoutBrackets(String markdown) {
    return SPANS
        .matcher(markdown)
        .replaceAll(
            span -> {
              String text = span.group();
              boolean needsTag = text.startsWith("`") && text.contains("[");
              // An entity is not read inside backticks.
              String shown =
                  needsTag ? "<code>" + markdown(text.replace("`", "")) + "</code>" : text;
              return Matcher.quoteReplacement(shown.replaceAll("\\[(?![\\w ]+]\\()", "&#91;"));
            });
  }

  /** Returns prose that fits one cell of a Markdown table. */
  public static String cell(String prose) {
    return markdown(prose.replaceAll("\\s+", " ")).replace("|", "\\|");
  }

  private static String escaped(MatchResult span) {
    boolean isSafe = span.group(1) != null;
    return isSafe
        ? span.group()
        : span.group().replace("&", "&amp;").replace("<", "&lt;").replace("`", "&#96;");
  }
}
