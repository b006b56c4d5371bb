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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The lambdas that templates find under {@code text}, for what Mustache cannot do itself. */
public final class TemplateText {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import ([\\w.]+\\.(\\w+));?\n");
  private static final String NOT_CODE = "(?s)/\\*.*?\\*/|//[^\n]*|\"(\\\\.|[^\"\\\\])*+\"";

  private TemplateText() {}

  /** Takes the imports of the spec's types by their simple names, and the names of the models. */
  public static Map<String, Mustache.Lambda> lambdas(
      Map<String, String> imports, Set<String> models) {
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
    functions.put("item", text -> text.stripTrailing() + ",\n");
    functions.put("statement", text -> text.stripTrailing() + ";\n");
    functions.put("strings", TemplateText::strings);
    functions.put("code", Javadoc::code);
    functions.put(
        "row", cells -> cells.lines().map(String::strip).collect(joining(" | ", "| ", " |\n")));
    functions.put("array", text -> text.isEmpty() ? "" : "{" + text.replaceFirst(", $", "") + "}");
    functions.put("annotation", TemplateText::annotation);
    functions.put("javadoc", Javadoc::comment);
    functions.put("link", type -> link(type, models));
    functions.put("source", source -> tidied(withImports(source, new HashMap<>(imports))));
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

  /** Indents annotations as far as what they annotate, which Mustache's partials get wrong. */
  private static String tidied(String source) {
    return source
            .replaceAll("(?md)^(?=(?:@.*\n)+( +))", "$1")
            .replaceAll("\n+(\n *})", "$1")
            .stripTrailing()
        + "\n";
  }

  /** Keeps those of a template's imports that the file uses, and adds those of the spec's types. */
  private static String withImports(String source, Map<String, String> offered) {
    IMPORT.matcher(source).results().forEach(each -> offered.put(each.group(2), each.group(1)));
    String[] halves =
        IMPORT.matcher(source).replaceAll("").split("(?m)(?<=^package [\\w.]{1,200};?)\n+", 2);
    boolean isJava = halves[0].endsWith(";");
    // Kotlin has collections of its own.
    String needless =
        isJava
            ? halves[0].replaceAll("(?s).*package |;", "") + "\\.\\w+"
            : "java\\.util\\.(List|Map)";
    String imports =
        Stream.of(halves[1].replaceAll(NOT_CODE, "").split("(\\.\\w+|[^\\p{L}\\w])+"))
            .map(offered::get)
            .filter(name -> name != null && !name.matches(needless))
            .distinct()
            .sorted()
            .map(name -> "import " + name + (isJava ? ";\n" : "\n"))
            .collect(joining());
    String head = halves[0].replaceFirst("\n+", "\n\n") + "\n\n" + imports;
    return head.strip() + "\n\n" + halves[1];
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
