package io.dslogins.build.site;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Publishes the README and each page of docs/ on the site, inside guide.html. */
final class Guides {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(EXTENSIONS).build();

  private Guides() {}

  static void write(Path project, Path site) throws IOException {
    String template = Files.readString(site.resolve("guide.html"));
    Files.delete(site.resolve("guide.html"));
    File docs = project.resolve("docs").toFile();
    List<File> files = Lists.newArrayList(requireNonNullElse(docs.listFiles(), new File[0]));
    files.add(project.resolve("README.md").toFile());
    for (File file : Iterables.filter(files, File::isFile)) {
      if (file.getName().endsWith(".md")) {
        String body = withSiteLinks(RENDERER.render(PARSER.parse(Files.readString(file.toPath()))));
        Files.writeString(
            site.resolve(file.getName().replace(".md", ".html")),
            template.replace("<!-- guide -->", body));
      } else {
        FileUtils.copyFileToDirectory(file, site.toFile());
      }
    }
  }

  /** The repository's other files are not on the site, so links to them become text. */
  private static String withSiteLinks(String html) {
    return html.replaceAll("href=\"(?:\\.\\./|docs/)?([\\w-]+)\\.md", "href=\"$1.html")
        .replaceAll("<a href=\"(?!https?:|#|[\\w-]+\\.html)[^\"]*\">(.*?)</a>", "$1")
        .replace("src=\"docs/", "src=\"");
  }
}
