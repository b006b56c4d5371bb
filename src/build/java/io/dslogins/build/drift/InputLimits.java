package io.dslogins.build.drift;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.dslogins.build.spec.AllOf;
import io.dslogins.build.spec.Keys;
import io.dslogins.build.text.Text;
import io.swagger.v3.core.util.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The limits of an input, spelt so that two ways to say one thing compare as equal. */
final class InputLimits {
  private static final String UNSET = "unset";
  private static final List<String> KEYWORDS =
      Text.wordsOf(
          "pattern minLength maxLength minimum exclusiveMinimum maximum exclusiveMaximum minItems maxItems multipleOf uniqueItems default");

  /** One class of characters with a count, such as {@code ^[a-z]{1,50}$}. */
  private static final Pattern COUNTED =
      Pattern.compile("(\\^\\[[^]]+])(?:\\+|\\{(\\d+),(\\d*)})\\$");

  private InputLimits() {}

  /** One limit that differs, in words, and whether the vendor states a limit at all. */
  record Difference(String keyword, String words, boolean vendorHasLimit) {}

  static List<Difference> differences(JsonNode our, JsonNode their) {
    JsonNode ourLimits = limitsOf(our);
    JsonNode theirLimits = limitsOf(their);
    List<Difference> found = new ArrayList<>();
    for (String keyword : KEYWORDS) {
      String ours = shown(keyword, ourLimits);
      String theirs = shown(keyword, theirLimits);
      if (!ours.equals(theirs)) {
        String words = "%s is %s, not %s".formatted(keyword, theirs, ours);
        found.add(new Difference(keyword, words, !theirs.equals(UNSET)));
      }
    }
    JsonNode allowed = their.path("enum");
    if (!allowed.isEmpty() && !our.has("enum")) {
      found.add(new Difference("enum", "only " + allowed + " is allowed", true));
    }
    return found;
  }

  private static JsonNode limitsOf(JsonNode schema) {
    Matcher counted = COUNTED.matcher(schema.path("pattern").asText());
    ObjectNode implied = Json.mapper().createObjectNode();
    if (counted.matches()) {
      implied.put("pattern", counted.group(1) + "*$");
      implied.put("minLength", new BigDecimal(requireNonNullElse(counted.group(2), "1")));
      if (StringUtils.isNotEmpty(counted.group(3))) {
        implied.put("maxLength", new BigDecimal(counted.group(3)));
      }
    }
    return AllOf.merge(List.of(schema, implied, schema.path("x-server-limits")));
  }

  private static String shown(String keyword, JsonNode limits) {
    JsonNode value = limits.path(keyword.equals("default") ? Keys.DEFAULT : keyword);
    String text = value.isNumber() ? Text.of(value.decimalValue()) : value.asText();
    boolean isNoLimit =
        text.isEmpty()
            || (text.equals("false") && !keyword.equals("default"))
            || (text.equals("0") && keyword.matches("minLength|minItems"));
    return isNoLimit ? UNSET : text;
  }
}
