package io.dslogins.build.codegen;

import static java.util.Comparator.comparing;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.spec.Faults;
import io.dslogins.build.spec.Keys;
import io.dslogins.build.spec.WholeApi;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * Tells apart Java names that differ at most in letter case, as some file systems need. The first
 * by rank keeps its name, and the others get a number. The order of the paths plays no part.
 */
final class DistinctNames {
  /** The hand-written classes in the models' package. */
  private static final List<String> HELPERS = List.of("ErrorCodes", "OneOfVariants", "Values");

  /** The rank of a name that is never changed. */
  private static final int FIXED = -1;

  private record Wish(String key, String name, int rank, String place) {}

  private DistinctNames() {}

  /** Returns the name of each interface, without "Api", by the name that its tags would give it. */
  static Map<String, String> ofTags(
      WholeApi wholeApi, UnaryOperator<String> naming, Faults faults) {
    List<String> declared =
        wholeApi
            .spec()
            .path("tags")
            .valueStream()
            .map(tag -> naming.apply(tag.path("name").asText()))
            .toList();
    Map<String, Wish> wishes = new HashMap<>();
    for (JsonNode operation : wholeApi.keptOperations()) {
      String name = naming.apply(operation.at("/tags/0").asText("default"));
      int rank = declared.contains(name) ? declared.indexOf(name) : declared.size();
      wishes.putIfAbsent(name, new Wish(name, name, rank, operation.path(Keys.PLACE).asText()));
    }
    Map<String, String> names =
        numbered(wishes.values(), "Api", "to choose, list its tag first under tags", faults);
    wishes.forEach(
        (key, wish) -> faults.claim("class", names.get(key) + "Api", wish.place, "rename its tag"));
    return names;
  }

  /**
   * Returns the name of each inline schema's class. Two named schemas that clash are refused later,
   * because nothing says which of them callers already use.
   */
  static Map<String, String> ofSchemas(
      WholeApi wholeApi, Set<String> schemas, UnaryOperator<String> naming, Faults faults) {
    HELPERS.forEach(name -> faults.claim("class", name, "the client's own class", ""));
    List<Wish> wishes = new ArrayList<>();
    for (String key : schemas) {
      JsonNode schema = wholeApi.spec().at("/components/schemas").path(key);
      int rank = SchemaUse.isNamedInSpec(schema) ? FIXED : 0;
      wishes.add(new Wish(key, naming.apply(key), rank, schema.path(Keys.PLACE).asText()));
    }
    return numbered(wishes, "", "to choose a name, move it to components.schemas", faults);
  }

  private static Map<String, String> numbered(
      Collection<Wish> wishes, String suffix, String remedy, Faults faults) {
    Set<String> wanted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    wishes.forEach(wish -> wanted.add(wish.name));
    Set<String> given = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Map<String, String> names = new HashMap<>();
    for (Wish wish :
        wishes.stream().sorted(comparing(Wish::rank).thenComparing(Wish::key)).toList()) {
      String name = wish.name;
      if (!given.add(name) && wish.rank != FIXED) {
        for (int number = 2; !wanted.add(name); number++) {
          name = wish.name + number;
        }
        faults.warn(
            wish.place,
            "the name %s is taken, so this is %s; %s"
                .formatted(wish.name + suffix, name + suffix, remedy));
      }
      names.put(wish.key, name);
    }
    return names;
  }
}
