package io.dslogins.build;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.openapitools.codegen.languages.JavaClientCodegen;

/** Turns wire names into Java names. An instance is one scope, in which no two may clash. */
final class Names {
  private static final JavaClientCodegen GENERATOR = new JavaClientCodegen();

  /** Kotlin's keywords, the methods of Object and of Lombok, and packages that Lombok names. */
  private static final Set<String> TAKEN_MEMBERS =
      wordSet(
          "as fun in is object typealias typeof val var when yield clone equals finalize getClass"
              + " hashCode notify notifyAll toString wait build builder toBuilder"
              + " unknownProperties java lombok org");

  /** The classes that generated code refers to by their simple names. */
  private static final Set<String> TAKEN_CLASSES =
      wordSet(
          "Apis BigDecimal Boolean Builder Class Collections Constraint Deprecated Documented"
              + " Double ElementType EqualsAndHashCode ErrorCodes Float HeaderParam Headers"
              + " IllegalArgumentException Integer JsonAnyGetter JsonAnySetter JsonAutoDetect"
              + " JsonCreator JsonFormat JsonInclude JsonProperty JsonValue LinkedHashMap List"
              + " LocalDate Long Map NullMarked Nullable Object OffsetDateTime Override Param"
              + " QueryMap RequestLine RequiresPermission String SuppressWarnings ToString URI"
              + " UUID Value Values");

  private final Map<String, String> claimed = new HashMap<>();

  /** Takes a name in this scope. Case is ignored, as some file systems and all getters do. */
  String claim(String name, Node place, String remedy) {
    String first =
        claimed.putIfAbsent(name.toLowerCase(Locale.ROOT), place.spec().placeOf(place.pointer()));
    if (first != null) {
      throw place.fault("the Java name " + name + " is taken by " + first + "; " + remedy);
    }
    return name;
  }

  /** Takes the name of a field, parameter or method. */
  String member(String wireName, Node place) {
    String name =
        place.has("x-java-name") ? place.text("x-java-name") : lowerCamel(words(wireName));
    if (!name.isEmpty() && Character.isDigit(name.charAt(0))) {
      name = "value" + name;
    } else if (SourceVersion.isKeyword(name) || TAKEN_MEMBERS.contains(name)) {
      name += "Value";
    }
    if (!SourceVersion.isIdentifier(name)) {
      throw place.fault("no Java name follows from this; give one in x-java-name");
    }
    return claim(name, place, "give one of them an x-java-name");
  }

  String constant(String value, Node place) {
    String name =
        String.join("_", words(value.replaceFirst("^-", "minus "))).toUpperCase(Locale.ROOT);
    if (name.isEmpty() || Character.isDigit(name.charAt(0)) || name.equals("KNOWN_VALUES")) {
      name = name.isEmpty() ? "EMPTY" : "VALUE_" + name;
    }
    return claim(name, place, "name the constants in x-enum-varnames");
  }

  /** Takes a class name that the generator, which names the files, leaves as it is. */
  String className(String schemaName, Node place) {
    String name = upperCamel(schemaName);
    if (TAKEN_CLASSES.contains(name) || !GENERATOR.toModelName(name).equals(name)) {
      name += "Model";
    }
    if (!SourceVersion.isIdentifier(name) || !GENERATOR.toModelName(name).equals(name)) {
      throw place.fault("no class name follows from this; start the name with a Latin letter");
    }
    return claim(name, place, "rename one of them, or move the inline one to components.schemas");
  }

  static String upperCamel(String text) {
    return words(text).stream().map(Names::capitalize).collect(Collectors.joining());
  }

  static String capitalize(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static String lowerCamel(List<String> words) {
    String name =
        words.stream()
            .map(word -> capitalize(word.toLowerCase(Locale.ROOT)))
            .collect(Collectors.joining());
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  // "@type" becomes atType, which leaves room for a property that is really called "type".
  private static List<String> words(String text) {
    String separators = "[^\\p{L}\\p{Nd}]+|(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})";
    return Arrays.stream(text.replace("@", " at ").split(separators))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static Set<String> wordSet(String words) {
    return Set.of(words.split(" "));
  }
}
