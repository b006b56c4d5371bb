package io.dslogins.build;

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
  private static final Pattern PLAIN_CODE = Pattern.compile("(?!.*\\*/)[^{}@\\\\]+");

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

  /** Returns a whole comment from the spec's prose and block tags that are already escaped. */
  static String javadoc(int indent, String prose, List<String> tags) {
    int width = WIDTH - indent - " * ".length();
    List<String> lines = new ArrayList<>();
    prose
        .strip()
        .transform(Pattern.compile("\n\\s*\n")::splitAsStream)
        .forEach(
            paragraph -> {
              String start = lines.isEmpty() ? "" : "<p>";
              if (!lines.isEmpty()) {
                lines.add("");
              }
              lines.addAll(wrap(start + html(paragraph), width, ""));
            });
    if (!tags.isEmpty()) {
      lines.add("");
      tags.forEach(tag -> lines.addAll(wrap(tag, width, "    ")));
    }
    String pad = " ".repeat(indent);
    if (lines.size() == 1 && lines.get(0).length() <= width - "* */".length()) {
      return pad + "/** " + lines.get(0) + " */";
    }
    StringBuilder out = new StringBuilder(pad + "/**\n");
    lines.forEach(line -> out.append((pad + " * " + line).stripTrailing()).append('\n'));
    return out + pad + " */";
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

  static String codeCell(String code) {
    return cell("`" + code + "`");
  }

  // A backslash could start a Unicode escape, which the compiler reads even in a comment.
  private static String entities(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;")
        .replace("\\", "&#92;")
        .replace("*/", "*&#47;");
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
