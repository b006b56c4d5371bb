package io.dslogins.build;

import static java.util.stream.Collectors.joining;

import com.samskivert.mustache.Mustache;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lambdas that templates find under {@code text}, for what Mustache cannot do itself. */
final class TemplateText {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import ([\\w.]+);?\n");
  private static final Pattern NOT_CODE =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|\"(\\\\.|[^\"\\\\])*+\"");
  private static final Pattern SIMPLE_NAME = Pattern.compile("(?<![\\w.])[A-Z]\\w*");

  private TemplateText() {}

  /** Takes the function that finds the import for a type of the spec. */
  static Map<String, Mustache.Lambda> lambdas(Function<String, @Nullable String> importOf) {
    Map<String, UnaryOperator<String>> functions =
        Map.of(
            "literal", Text::literal,
            "html", Text::html,
            "javadoc", Text::javadoc,
            "markdown", Text::markdown,
            "cell", Text::cell,
            "capital", JavaNames::capitalize,
            "link", TemplateText::link,
            "kotlin", TemplateText::kotlinType,
            "commas", text -> text.replaceAll(",\\s*$", ""),
            "source", text -> withImports(text, importOf));
    Map<String, Mustache.Lambda> lambdas = new HashMap<>();
    functions.forEach(
        (name, function) ->
            lambdas.put(name, (part, out) -> out.write(function.apply(part.execute()))));
    lambdas.put("anchor", (part, out) -> out.write(part.execute().toLowerCase(Locale.ROOT)));
    lambdas.put("plain", (part, out) -> out.write(part.execute().replace("@Nullable ", "")));
    return lambdas;
  }

  /** Keeps those of a template's imports that the file uses, and adds those of the spec's types. */
  private static String withImports(String source, Function<String, @Nullable String> importOf) {
    Map<String, String> offered = new HashMap<>();
    IMPORT
        .matcher(source)
        .results()
        .forEach(each -> offered.put(each.group(1).replaceAll(".*\\.", ""), each.group(1)));
    String[] halves =
        IMPORT.matcher(source).replaceAll("").split("(?m)(?<=^package [\\w.]{1,200};?)\n+", 2);
    String ownPackage = halves[0].replaceAll("(?s).*package |;", "");
    String end = halves[0].endsWith(";") ? ";\n" : "\n";
    String imports =
        SIMPLE_NAME
            .matcher(NOT_CODE.matcher(halves[1]).replaceAll(""))
            .results()
            .map(MatchResult::group)
            .distinct()
            .map(name -> offered.containsKey(name) ? offered.get(name) : importOf.apply(name))
            .filter(name -> name != null && !name.matches(ownPackage + "\\.\\w+"))
            // Kotlin has collections of its own.
            .filter(name -> end.startsWith(";") || !name.matches("java\\.util\\.(List|Map)"))
            .sorted()
            .map(name -> "import " + name + end)
            .collect(joining());
    return halves[0].replaceFirst("\n+", "\n\n")
        + "\n\n"
        + (imports.isEmpty() ? "" : imports + "\n")
        + halves[1].replaceAll("\n+(\n *})", "$1");
  }

  /** Shows a type in a Markdown table, linked to its section if it has one. */
  private static String link(String type) {
    String leaf = type.replaceAll(".*[< ]|>", "");
    return JavaNames.TAKEN_CLASSES.contains(leaf)
        ? "`" + type + "`"
        : "[`" + type + "`](#" + leaf.toLowerCase(Locale.ROOT) + ")";
  }

  private static String kotlinType(String java) {
    if (java.startsWith("@Nullable ")) {
      return kotlinType(java.substring("@Nullable ".length())) + "?";
    }
    Matcher container = Pattern.compile("(List<|Map<String, )(.*)>").matcher(java);
    return container.matches()
        ? container.group(1) + kotlinType(container.group(2)) + ">"
        : Map.of("Integer", "Int", "Object", "Any").getOrDefault(java, java);
  }
}
