package io.dslogins.build.text;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;

/** Turns the spec's Markdown into Javadoc. HTML in it is shown as text. */
final class Javadoc {
  private static final int WIDTH = 100;
  private static final Parser MARKDOWN =
      Parser.builder()
          .enabledBlockTypes(
              Set.of(
                  Heading.class, ListBlock.class, FencedCodeBlock.class, IndentedCodeBlock.class))
          .build();

  private Javadoc() {}

  /** Returns HTML in which each paragraph or list item is one line, for {@link #comment}. */
  static String html(String markdown) {
    return render(MARKDOWN.parse(markdown.strip()))
        .strip()
        .replaceAll("(?<=\\*)/|/(?=\\*)", "&#47;");
  }

  static String code(String code) {
    boolean isSafe = code.matches("(?!.*(\\*/|/\\*))[^{}@\\\\]+");
    return isSafe ? "{@code " + code + "}" : "<code>" + entities(code) + "</code>";
  }

  /** Lays out escaped lines as a comment, as far in as the first is. No text gives no comment. */
  static String comment(String text) {
    if (text.isBlank()) {
      return "";
    }
    String pad = text.replaceFirst("(?s)\\S.*", "").replaceFirst("(?s)^\\n*( *).*", "$1");
    int width = WIDTH - pad.length() - " * ".length();
    String spaced = text.strip().replaceFirst("\\n\\s*(?=@)", "\n\n").replaceAll("\\n{3,}", "\n\n");
    List<String> lines = new ArrayList<>();
    boolean isVerbatim = false;
    for (String line : spaced.lines().toList()) {
      isVerbatim = line.equals("<pre>") || (isVerbatim && !line.equals("</pre>"));
      String hanging = line.matches("(@|<li>).*") ? "\n    " : "\n";
      String wrapped = isVerbatim ? line : WordUtils.wrap(line.strip(), width, hanging, false);
      lines.addAll(Splitter.on('\n').splitToList(wrapped));
    }
    if (lines.size() == 1 && lines.get(0).length() <= width - "* */".length()) {
      return pad + "/** " + lines.get(0) + " */\n";
    }
    return lines.stream()
        .map(line -> (" * " + line).stripTrailing())
        .collect(joining("\n", "/**\n", "\n */"))
        .indent(pad.length());
  }

  private static String render(Node node) {
    String inner =
        Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
            .map(Javadoc::render)
            .collect(joining());
    return node instanceof Block ? block(node, inner) : inline(node, inner);
  }

  private static String block(Node node, String inner) {
    String paragraph = node.getPrevious() == null ? "" : "\n<p>";
    if (node instanceof FencedCodeBlock code) {
      return verbatim(code.getLiteral());
    } else if (node instanceof IndentedCodeBlock code) {
      return verbatim(code.getLiteral());
    } else if (inner.isBlank()) {
      return "";
    } else if (node instanceof ListBlock) {
      String tag = node instanceof OrderedList ? "ol" : "ul";
      return "\n<" + tag + ">\n" + inner + "</" + tag + ">\n";
    } else if (node instanceof ListItem) {
      return "<li>" + inner.strip() + "\n";
    } else if (node instanceof Heading) {
      // Javadoc allows only certain levels of heading in each place.
      return paragraph + "<b>" + inner + "</b>\n";
    }
    return node instanceof Paragraph ? paragraph + inner + "\n" : inner;
  }

  private static String inline(Node node, String inner) {
    if (node instanceof org.commonmark.node.Text text) {
      return entities(text.getLiteral());
    } else if (node instanceof HtmlInline html) {
      return entities(html.getLiteral());
    } else if (node instanceof Code code) {
      return code(code.getLiteral());
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      return " ";
    } else if (node instanceof Emphasis || node instanceof StrongEmphasis) {
      String tag = node instanceof Emphasis ? "em" : "strong";
      return "<" + tag + ">" + inner + "</" + tag + ">";
    } else if (node instanceof Link link
        && link.getDestination().matches("https?://[\\w.:/?=&#+~-]+")) {
      return "<a href=\"" + entities(link.getDestination()) + "\">" + inner + "</a>";
    }
    return inner;
  }

  private static String verbatim(String code) {
    return code.isBlank() ? "" : "\n<pre>\n" + entities(code.stripTrailing()) + "\n</pre>\n";
  }

  /** A backslash could start a Unicode escape, which the compiler reads even in a comment. */
  private static String entities(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;")
        .replace("\\", "&#92;");
  }
}
