package io.dslogins.build.spec;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.io.CharStreams;
import io.swagger.v3.core.util.Json;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * Reads a spec's YAML or JSON files. The generator's own reader knows no line numbers, and takes
 * the enum values NO and 010 for false and 8.
 */
public final class SpecReader {
  /**
   * Where an object stands.
   *
   * @param file the file against which its references are resolved
   * @param places the file and line at which each key was written, and under "" the object itself
   */
  record Origin(Path file, String path, Map<String, String> places) {}

  public final Faults faults = new Faults();
  public final IdentityHashMap<JsonNode, Origin> origins = new IdentityHashMap<>();
  public final IdentityHashMap<ObjectNode, String> refused = new IdentityHashMap<>();
  private final Map<Path, ObjectNode> roots = new HashMap<>();

  public ObjectNode read(Path file) {
    return roots.computeIfAbsent(file.normalize(), this::parse);
  }

  public boolean hasRead(Path file) {
    return roots.containsKey(file.normalize());
  }

  /** Reads another file wherever this one is asked for. */
  public void substitute(Path file, Path other) {
    roots.put(file.normalize(), read(other));
  }

  /** Returns the file, line and path of a key in an object, or of the object if the key is "". */
  public String placeOf(JsonNode node, String key) {
    Origin origin = originOf(node);
    String place = origin.places.getOrDefault(key, origin.places.getOrDefault("", ""));
    return place + " (" + StringUtils.strip(origin.path + "." + key, ".") + ")";
  }

  Origin originOf(JsonNode node) {
    return requireNonNull(origins.get(node));
  }

  /** Returns the file in which a part was written. */
  public Path fileOf(JsonNode node) {
    return originOf(node).file;
  }

  /** Notes a fault and removes the key, so that the rest of the spec can still be checked. */
  void refuse(ObjectNode node, String key, String message) {
    faults.add(placeOf(node, key), message);
    refused.put(node, placeOf(node, key) + ": " + message);
    node.remove(key);
  }

  private ObjectNode parse(Path file) {
    LoaderOptions options = new LoaderOptions();
    options.setMergeOnCompose(true);
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setMaxAliasesForCollections(10_000);
    options.setNestingDepthLimit(200);
    try (Reader in = new UnicodeReader(Files.newInputStream(file))) {
      String text = CharStreams.toString(in);
      // JSON is YAML, except that it may be indented with tabs.
      text = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
      if (new Yaml(options).compose(new StringReader(text)) instanceof MappingNode root) {
        return (ObjectNode) convert(root, file, "", root);
      }
      faults.add(file + ":1", "this holds no map; write an OpenAPI 3.0 or 3.1 document");
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark().getLine() + 1;
      faults.add(file + ":" + line, "not valid YAML: " + e.getProblem() + "; mend this line");
    } catch (IOException | YAMLException e) {
      faults.add(file + ":1", "cannot be read (" + e + "); save it as YAML or JSON in UTF-8");
    }
    throw faults.failure();
  }

  /** Takes a value with the node that starts it, which is its key if it has one. */
  private JsonNode convert(Node yaml, Path file, String path, Node start) {
    int line = start.getStartMark().getLine() + 1;
    if (yaml.isTwoStepsConstruction()) {
      throw new YAMLException("the alias at line " + line + " holds itself, which needs a $ref");
    } else if (yaml instanceof ScalarNode scalar) {
      return scalar.isPlain() ? plain(scalar.getValue()) : new TextNode(scalar.getValue());
    } else if (yaml instanceof SequenceNode sequence) {
      ArrayNode list = Json.mapper().createArrayNode();
      sequence
          .getValue()
          .forEach(item -> list.add(convert(item, file, path + "." + list.size(), item)));
      return list;
    }
    ObjectNode object = Json.mapper().createObjectNode();
    Map<String, String> places = new HashMap<>(Map.of("", file + ":" + line));
    origins.put(object, new Origin(file, path, places));
    for (NodeTuple entry : ((MappingNode) yaml).getValue()) {
      String key = entry.getKeyNode() instanceof ScalarNode name ? name.getValue() : "?";
      places.put(key, file + ":" + (entry.getKeyNode().getStartMark().getLine() + 1));
      if (object.has(key)) {
        refuse(object, key, "this key appears twice; remove one");
      }
      object.set(key, convert(entry.getValueNode(), file, path + "." + key, entry.getKeyNode()));
    }
    return object;
  }

  /** Keeps a number's spelling, because where text belongs, 1.10 is not 1.1. */
  private static final class WrittenNumber extends DecimalNode {
    private static final long serialVersionUID = 1L;

    private final String written;

    WrittenNumber(String written) {
      super(new BigDecimal(written));
      this.written = written;
    }

    @Override
    public String asText() {
      return written;
    }
  }

  /** Reads an unquoted value by YAML 1.2, which OpenAPI prescribes. */
  static JsonNode plain(String text) {
    if (text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?")) {
      return new WrittenNumber(text);
    } else if (text.matches("(?i)true|false")) {
      return BooleanNode.valueOf(Boolean.parseBoolean(text));
    }
    return text.matches("(?i)null|~|") ? NullNode.getInstance() : new TextNode(text);
  }
}
