package io.dslogins.build;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads a spec's YAML or JSON files, and knows each value's line, which the generator does not. */
final class SpecFiles {
  private record Origin(Path file, String path, int line, Map<String, Integer> keyLines) {}

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  final Faults faults;
  private final Map<Path, JsonNode> roots = new HashMap<>();
  private final IdentityHashMap<JsonNode, Origin> origins = new IdentityHashMap<>();

  SpecFiles(Faults faults) {
    this.faults = faults;
  }

  JsonNode read(Path file) {
    return roots.computeIfAbsent(file.normalize(), this::parse);
  }

  Path fileOf(JsonNode node) {
    return requireNonNull(origins.get(node)).file;
  }

  /** Returns the file, line and path of a key in an object, or of the object if the key is "". */
  String placeOf(JsonNode node, String key) {
    Origin origin = origins.get(node);
    if (origin == null) {
      return "";
    }
    int line = origin.keyLines.getOrDefault(key, origin.line);
    return origin.file + ":" + line + " (" + join(origin.path, key) + ")";
  }

  void fault(JsonNode node, String key, String message) {
    faults.add(placeOf(node, key), message);
  }

  private JsonNode parse(Path file) {
    LoaderOptions options = new LoaderOptions();
    options.setMergeOnCompose(true);
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setMaxAliasesForCollections(10_000);
    options.setNestingDepthLimit(200);
    try {
      Node root = new Yaml(options).compose(new StringReader(decode(Files.readAllBytes(file))));
      if (root instanceof MappingNode) {
        return convert(root, file, "", 1);
      }
      faults.add(file + ":1", "this holds no map; write an OpenAPI 3.0 or 3.1 document");
    } catch (CharacterCodingException e) {
      faults.add(file + ":1", "not valid UTF-8; save the file in that encoding");
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark().getLine() + 1;
      faults.add(file + ":" + line, "not valid YAML: " + e.getProblem() + "; mend this line");
    } catch (IOException | YAMLException e) {
      faults.add(file + ":1", "cannot be read (" + e + "); check the file");
    }
    throw faults.failure();
  }

  private static String decode(byte[] bytes) throws CharacterCodingException {
    boolean utf16 = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    String text = (utf16 ? UTF_16 : UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    text = text.replaceFirst("^\uFEFF", "");
    // JSON is YAML, except that it may be indented with tabs.
    return text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
  }

  private JsonNode convert(Node yaml, Path file, String path, int line) {
    if (yaml.isTwoStepsConstruction()) {
      throw new YAMLException("the alias at line " + line + " holds itself, which needs a $ref");
    }
    if (yaml instanceof SequenceNode sequence) {
      ArrayNode list = NODES.arrayNode();
      for (Node item : sequence.getValue()) {
        list.add(convert(item, file, join(path, "" + list.size()), lineOf(item)));
      }
      return list;
    }
    if (yaml instanceof MappingNode mapping) {
      ObjectNode object = NODES.objectNode();
      Origin origin = new Origin(file, path, line, new HashMap<>());
      origins.put(object, origin);
      for (NodeTuple entry : mapping.getValue()) {
        String key = entry.getKeyNode() instanceof ScalarNode name ? name.getValue() : "?";
        int keyLine = lineOf(entry.getKeyNode());
        if (origin.keyLines.put(key, keyLine) != null) {
          fault(object, key, "this key appears twice; remove one");
        }
        object.set(key, convert(entry.getValueNode(), file, join(path, key), keyLine));
      }
      return object;
    }
    return scalar((ScalarNode) yaml);
  }

  /** OpenAPI prescribes YAML 1.2, in which NO and 2026-03-02 are text. */
  private static JsonNode scalar(ScalarNode yaml) {
    String text = yaml.getValue();
    if (!yaml.isPlain()) {
      return NODES.textNode(text);
    } else if (text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?")) {
      return DecimalNode.valueOf(new BigDecimal(text));
    } else if (text.matches("(?i)true|false")) {
      return NODES.booleanNode(Boolean.parseBoolean(text));
    }
    return text.matches("(?i)null|~|") ? NODES.nullNode() : NODES.textNode(text);
  }

  private static int lineOf(Node yaml) {
    return yaml.getStartMark().getLine() + 1;
  }

  private static String join(String path, String key) {
    return path.isEmpty() || key.isEmpty() ? path + key : path + "." + key;
  }
}
