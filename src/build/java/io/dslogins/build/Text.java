package io.dslogins.build;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the spec's text safe in Java source and Markdown, which Mustache cannot do. */
final class Text {
  private static final int WIDTH = 100;
  private static final Pattern CODE = Pattern.compile("`([^`\n]+)`");
  private static final Pattern PLAIN_CODE = Pattern.compile("(?!.*(\\*/|/\\*))[^{}@\\\\]+");

  private Text() {}

  /** Returns a Java string literal. */
  static String literal(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' ') {
        out.append(String.format(Locale.ROOT, "\\%03o", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }

  static String array(List<String> texts) {
    return texts.stream().map(Text::literal).collect(joining(", ", "{", "}"));
  }

  static List<String> wordsOf(String text) {
    return List.of(text.split(" "));
  }

  /** Lays out escaped prose and block tags as a comment, as far in as their first line is. */
  static String javadoc(String text) {
    String pad = text.replaceFirst("(?s)\\S.*", "").replace("\n", "");
    int width = WIDTH - pad.length() - " * ".length();
    String[] parts = text.strip().split("\\s*\n\\s*(?=@)", -1);
    List<String> lines = new ArrayList<>();
    for (String paragraph : parts[0].split("\n\\s*\n", -1)) {
      lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
      lines.addAll(wrap((lines.isEmpty() ? "" : "<p>") + paragraph.strip(), width, ""));
    }
    for (int i = 1; i < parts.length; i++) {
      lines.addAll(i == 1 ? List.of("") : List.of());
      lines.addAll(wrap(parts[i], width, "    "));
    }
    if (lines.size() == 1 && lines.get(0).length() <= width - "* */".length()) {
      return pad + "/** " + lines.get(0) + " */\n";
    }
    return lines.stream()
        .map(line -> (pad + " * " + line).stripTrailing() + "\n")
        .collect(joining("", pad + "/**\n", pad + " */\n"));
  }

  /** Escapes prose for a Javadoc comment, turning Markdown code spans into Javadoc's. */
  static String html(String prose) {
    return convert(
        prose,
        Text::entities,
        code ->
            PLAIN_CODE.matcher(code).matches()
                ? "{@code " + code + "}"
                : "<code>" + entities(code) + "</code>");
  }

  /** Keeps the prose's Markdown, but shows HTML in it as text. */
  static String markdown(String prose) {
    return convert(
        prose.strip(),
        text -> text.replace("&", "&amp;").replace("<", "&lt;").replace("`", "&#96;"),
        code -> "`" + code + "`");
  }

  /** Returns prose that fits one cell of a Markdown table. */
  static String cell(String prose) {
    return markdown(prose.replaceAll("\\s+", " ")).replace("|", "\\|");
  }

  // A backslash could start a Unicode escape, which the compiler reads even in a comment. Kotlin
  // nests comments, so an opening mark is escaped too.
  private static String entities(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;")
        .replace("\\", "&#92;")
        .replace("*/", "*&#47;")
        .replace("/*", "&#47;*");
  }

  private static String convert(
      String prose, UnaryOperator<String> text, UnaryOperator<String> code) {
    StringBuilder out = new StringBuilder();
    Matcher span = CODE.matcher(prose);
    int end = 0;
    while (span.find()) {
      out.append(text.apply(prose.substring(end, span.start()))).append(code.apply(span.group(1)));
      end = span.end();
    }
    return out + text.apply(prose.substring(end));
  }

  private static List<String> wrap(String text, int width, String hang) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.strip().split("(?<!\\{@code)\\s+", -1)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
        lines.add(line);
        line = hang + word;
      } else {
        line = line.isEmpty() ? word : line + " " + word;
      }
    }
    lines.add(line);
    return lines;
  }
}
