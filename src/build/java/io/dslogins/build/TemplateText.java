package io.dslogins.build;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import com.samskivert.mustache.Mustache;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;

/** The lambdas that templates find under {@code text}, for what Mustache cannot do itself. */
final class TemplateText {
  private static final int WIDTH = 100;
  private static final Pattern IMPORT = Pattern.compile("(?m)^import ([\\w.]+\\.(\\w+));?\n");
  private static final String NOT_CODE = "(?s)/\\*.*?\\*/|//[^\n]*|\"(\\\\.|[^\"\\\\])*+\"";

  private TemplateText() {}

  /** Takes the imports of the spec's types by their simple names, and the names of the models. */
  static Map<String, Mustache.Lambda> lambdas(Map<String, String> imports, Set<String> models) {
    Map<String, UnaryOperator<String>> functions = new HashMap<>();
    functions.put("literal", Text::literal);
    functions.put("html", Text::html);
    functions.put("markdown", Text::markdown);
    functions.put("cell", Text::cell);
    functions.put("constant", JavaNames::constant);
    functions.put("capital", StringUtils::capitalize);
    functions.put("anchor", text -> text.toLowerCase(Locale.ROOT));
    functions.put("plain", type -> type.replace("@Nullable ", ""));
    functions.put("commas", text -> text.replaceFirst(",?\\s*$", ""));
    functions.put("item", text -> text.stripTrailing() + ",\n");
    functions.put("array", text -> text.isEmpty() ? "" : "{" + text.replaceFirst(", $", "") + "}");
    functions.put("annotation", TemplateText::annotation);
    functions.put("javadoc", TemplateText::javadoc);
    functions.put("kotlin", TemplateText::kotlinType);
    functions.put("link", type -> link(type, models));
    functions.put("source", source -> tidied(withImports(source, new HashMap<>(imports))));
    return Maps.transformValues(
        functions, each -> (part, out) -> out.write(each.apply(part.execute())));
  }

  /** Takes a name, then a member a line. A member with no value is dropped, as is a bare name. */
  private static String annotation(String text) {
    List<String> lines = text.lines().filter(line -> !line.matches("\\s*(\\w+ = *)?")).toList();
    String members = lines.stream().skip(1).map(String::strip).collect(joining(", "));
    // This member only qualifies limits. Alone, it would have the client check a value for nothing.
    return members.matches("|secret = true") ? "" : lines.get(0) + "(" + members + ")\n";
  }

  /** Lays out escaped prose and block tags as a comment, as far in as their first line is. */
  private static String javadoc(String text) {
    String pad = text.replaceFirst("(?s)\\S.*", "").replace("\n", "");
    int width = WIDTH - pad.length() - " * ".length();
    StringBuilder body = new StringBuilder();
    for (String block : text.strip().split("\n\\s*\n|\n(?=\\s*@)", -1)) {
      String words = StringUtils.normalizeSpace(block);
      boolean isTag = words.startsWith("@");
      body.append(body.isEmpty() ? "" : isTag && body.indexOf("\n@") > 0 ? "\n" : "\n\n");
      words = body.isEmpty() || isTag ? words : "<p>" + words;
      body.append(WordUtils.wrap(words, width, isTag ? "\n    " : "\n", false));
    }
    if (body.indexOf("\n") < 0 && body.length() <= width - "* */".length()) {
      return pad + "/** " + body + " */\n";
    }
    Stream<String> lines = body.toString().lines().map(line -> (" * " + line).stripTrailing());
    return lines.collect(joining("\n", "/**\n", "\n */")).indent(pad.length());
  }

  /** Indents annotations as far as what they annotate, which Mustache's partials get wrong. */
  private static String tidied(String source) {
    return source.replaceAll("(?md)^(?=(?:@.*\n)+( +))", "$1").replaceAll("\n+(\n *})", "$1");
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
    return models.contains(leaf) ? "[" + code + "](#" + leaf.toLowerCase(Locale.ROOT) + ")" : code;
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
