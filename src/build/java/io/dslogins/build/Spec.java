package io.dslogins.build;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The spec file, read and found to be valid OpenAPI 3.0. */
final class Spec {
  private static final YAMLMapper YAML =
      YAMLMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(YAMLParser.Feature.PARSE_BOOLEAN_LIKE_WORDS_AS_STRINGS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private final Path file;
  private final Map<JsonPointer, Integer> lines = new HashMap<>();
  private final JsonNode json;

  private Spec(Path file) throws IOException {
    this.file = file;
    String text = decode(Files.readAllBytes(file));
    try (YAMLParser parser = YAML.getFactory().createParser(text)) {
      while (parser.nextToken() != null) {
        JsonPointer pointer = parser.getParsingContext().pathAsPointer();
        lines.putIfAbsent(pointer, parser.currentTokenLocation().getLineNr());
        // Jackson would read an alias as its name.
        if (parser.isCurrentAlias()) {
          throw new BuildFailure(placeOf(pointer) + ": use $ref in place of a YAML alias");
        }
      }
      json = YAML.readTree(text);
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new BuildFailure(file + ":" + line + ": not valid YAML: " + e.getOriginalMessage());
    }
  }

  static Spec read(Path file) throws IOException {
    Spec spec = new Spec(file);
    spec.validate();
    return spec;
  }

  Node root() {
    return new Node(this, JsonPointer.empty(), json);
  }

  String placeOf(JsonPointer pointer) {
    JsonPointer present = pointer;
    while (!lines.containsKey(present) && present.head() != null) {
      present = present.head();
    }
    return file + ":" + lines.getOrDefault(present, 1) + " (" + dotted(pointer) + ")";
  }

  private String decode(byte[] bytes) {
    boolean utf16 = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    try {
      String text = (utf16 ? UTF_16 : UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.replaceFirst("^\uFEFF", "").replace("\r\n", "\n");
    } catch (CharacterCodingException e) {
      throw new BuildFailure(file + ": not valid UTF-8; save the file in that encoding");
    }
  }

  private void validate() {
    if (!root().text("openapi").startsWith("3.0.")) {
      throw root().get("openapi").unsupported("any version but OpenAPI 3.0.x");
    }
    checkReferences(root());
    List<String> faults =
        new OpenAPIV3Parser().readContents(json.toString(), null, new ParseOptions()).getMessages();
    if (faults != null && !faults.isEmpty()) {
      throw new BuildFailure(String.join("\n", faults.stream().map(this::locate).toList()));
    }
  }

  private static void checkReferences(Node node) {
    node.resolved();
    node.children().forEach(Spec::checkReferences);
  }

  /** The parser names a place in a dotted form of its own, and skips levels within a schema. */
  private String locate(String fault) {
    String named = fault.replaceAll("['\\[\\])]", "").replace('(', '.');
    JsonPointer near =
        lines.keySet().stream()
            .filter(pointer -> named.contains(dotted(pointer)))
            .max(Comparator.comparing(pointer -> dotted(pointer).length()))
            .orElse(JsonPointer.empty());
    String key = "/" + named.replaceFirst(".*\\.(\\S+) is unexpected", "$1");
    JsonPointer exact =
        lines.keySet().stream()
            .filter(
                each ->
                    each.toString().startsWith(near.toString()) && each.toString().endsWith(key))
            .min(Comparator.comparing(lines::get))
            .orElse(near);
    return placeOf(exact) + ": " + fault;
  }

  private static String dotted(JsonPointer pointer) {
    String path = pointer.toString().replaceFirst("^/", "");
    return path.replace('/', '.').replace("~1", "/").replace("~0", "~");
  }
}
