package io.dslogins.build.codegen;

import com.google.common.collect.Iterables;
import com.google.googlejavaformat.java.Formatter;
import com.google.googlejavaformat.java.FormatterException;
import com.google.googlejavaformat.java.ImportOrderer;
import com.google.googlejavaformat.java.JavaFormatterOptions.Style;
import com.google.googlejavaformat.java.RemoveUnusedImports;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import io.dslogins.build.spec.BuildFailure;
import io.dslogins.build.spec.Faults;
import io.dslogins.build.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.openapitools.codegen.api.TemplatingExecutor;
import org.openapitools.codegen.templating.MustacheEngineAdapter;

/** Runs the templates. The generator's own engine takes an unknown variable for an empty one. */
final class Templates extends MustacheEngineAdapter {
  private final Faults faults;

  Templates(Faults faults) {
    this.faults = faults;
  }

  @Override
  public String compileTemplate(TemplatingExecutor files, Map<String, Object> values, String name) {
    if (faults.hasAny()) {
      // The generator goes on to find the spec's other faults, and what it writes is thrown away.
      return "";
    }
    Set<String> used = new TreeSet<>(Set.of(name));
    Mustache.TemplateLoader loader =
        partial -> {
          used.add(partial + ".mustache");
          return findTemplate(files, partial);
        };
    Mustache.Compiler compiler =
        Mustache.compiler()
            .withLoader(loader)
            .withFormatter(Text::of)
            .escapeHTML(false)
            .emptyStringIsFalse(true)
            .nullValue("")
            .strictSections(true);
    Map<String, Object> all = new HashMap<>(values);
    all.put("java", (Mustache.Lambda) (part, out) -> out.write(formatted(part.execute(), name)));
    try {
      return compiler.compile(files.getFullTemplateContents(name)).execute(all);
    } catch (MustacheException.Context e) {
      // The engine knows the line of a fault, but not which of the included templates has it.
      used.removeIf(each -> !lineOf(files, each, e.lineNo).contains(e.key));
      String file = "openapi/templates/" + Iterables.getFirst(used, name);
      throw new BuildFailure("%s:%d: %s; correct it".formatted(file, e.lineNo, e.getMessage()));
    }
  }

  private static String lineOf(TemplatingExecutor files, String template, int line) {
    return files.getFullTemplateContents(template).lines().skip(line - 1L).findFirst().orElse("");
  }

  /** A template imports all that it may need, and the formatter keeps what the file uses. */
  private static String formatted(String source, String template) {
    try {
      String ordered = ImportOrderer.reorderImports(source, Style.GOOGLE);
      return new Formatter().formatSource(RemoveUnusedImports.removeUnusedImports(ordered));
    } catch (FormatterException e) {
      String fault = e.formatDiagnostics("its output", source);
      throw new BuildFailure("openapi/templates/" + template + " gives no valid Java:\n" + fault);
    }
  }
}
