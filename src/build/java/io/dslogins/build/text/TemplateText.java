package io.dslogins.build.text;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import com.samskivert.mustache.Mustache;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;

/** The lambdas that templates find under {@code text}, for what Mustache cannot do itself. */
public final class TemplateText {
  private TemplateText() {}

  /** Takes the names of the models. */
  public static Map<String, Mustache.Lambda> lambdas(Set<String> models) {
    Map<String, UnaryOperator<String>> functions = new HashMap<>();
    functions.put("literal", Text::literal);
    functions.put("html", Javadoc::html);
    functions.put("markdown", Text::markdown);
    functions.put("kdoc", Text::kdoc);
    functions.put("cell", Text::cell);
    functions.put("constant", JavaNames::constant);
    functions.put("capital", StringUtils::capitalize);
    functions.put("anchor", text -> text.toLowerCase(Locale.ROOT));
    functions.put("commas", text -> text.replaceFirst(",?\\s*$", ""));
    functions.put("strings", TemplateText::strings);
    functions.put("code", Javadoc::code);
    functions.put(
        "row", cells -> cells.lines().map(String::strip).collect(joining(" | ", "| ", " |\n")));
    functions.put("array", text -> text.isEmpty() ? "" : "{" + text.replaceFirst(", $", "") + "}");
    functions.put("annotation", TemplateText::annotation);
    functions.put("javadoc", Javadoc::comment);
    functions.put("link", type -> link(type, models));
    functions.put("kotlin", TemplateText::tidied);
    return Maps.transformValues(
        functions, each -> (part, out) -> out.write(each.apply(part.execute())));
  }

  /** Takes a name, then a member a line. A member with no value is dropped, as is a bare name. */
  private static String annotation(String text) {
    List<String> lines = text.lines().filter(line -> !line.matches("\\s*(\\w+ = *)?")).toList();
    String members = lines.stream().skip(1).map(String::strip).collect(joining(", "));
    return members.isEmpty() ? "" : lines.get(0) + "(" + members + ")\n";
  }

  /** Takes a text a line, and returns an array of them, or nothing if there is none. */
  private static String strings(String text) {
    String all =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .map(Text::literal)
            .collect(joining(", "));
    return all.isEmpty() ? "\n" : "{" + all + "}\n";
  }

  /** Indents Kotlin's annotations, which Mustache's partials get wrong, and trims blank lines. */
  private static String tidied(String source) {
    return source
            .replaceAll("(?md)^(?=(?:@.*\n)+( +))", "$1")
            .replaceAll("\n+(\n *})", "$1")
            .stripTrailing()
        + "\n";
  }

  /** Shows a type in a Markdown table, linked to its section if it has one. */
  private static String link(String type, Set<String> models) {
    String leaf = type.replaceAll(".*[< ]|>", "");
    String code = "`" + type + "`";
    if (type.isEmpty()) {
      return "none";
    }
    return models.contains(leaf) ? "[" + code + "](#" + leaf.toLowerCase(Locale.ROOT) + ")" : code;
  }
}
