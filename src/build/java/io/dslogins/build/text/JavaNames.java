package io.dslogins.build.text;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.SourceVersion;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Our spelling of Java names, which differs from the generator's where callers rely on it. */
public final class JavaNames {
  /** Kotlin's keywords, the methods of Object and of Lombok, and packages that Lombok names. */
  private static final List<String> TAKEN_MEMBERS =
      Text.wordsOf(
          "as fun in is object typealias typeof val var when yield clone equals finalize getClass"
              + " hashCode notify notifyAll toString wait build builder toBuilder"
              + " unknownProperties clearedProperties java lombok org");

  /** The classes that generated code refers to by their simple names. */
  public static final List<String> TAKEN_CLASSES =
      Text.wordsOf(
          "Any ApiPager BigDecimal BigInteger Boolean Builder Class Collections Constraint Deprecated"
              + " Documented Double ElementType EqualsAndHashCode ErrorCodes Float HeaderMap"
              + " HeaderParam Headers IllegalArgumentException Int Integer JsonAnyGetter"
              + " JsonAnySetter JsonAutoDetect JsonCreator JsonFormat JsonInclude JsonProperty"
              + " JsonTypeInfo JsonValue LinkedHashMap List LocalDate Long  Map NotSent NullMarked"
              + " Nullable Object OffsetDateTime OneOfVariants OperationFacts Override Pager Param"
              + " QueryMap RequestLine RequiresPermission SentOnly Serializable Slice String"
              + " SuppressWarnings ToString URI UUID Value Values WireFormat");

  private JavaNames() {}

  public static String member(String wireName) {
    String words = String.join(" ", words(wireName)).toLowerCase(Locale.ROOT);
    return escaped(StringUtils.uncapitalize(upperCamel(words)));
  }

  /** Returns the name that the spec gives in x-java-name, if it does. */
  public static String given(@Nullable Map<String, Object> extensions, String otherwise) {
    Object name = extensions == null ? null : extensions.get("x-java-name");
    return name == null ? otherwise : escaped(name.toString());
  }

  public static String escaped(String name) {
    if (name.matches("\\d.*")) {
      return "value" + name;
    }
    return SourceVersion.isKeyword(name) || TAKEN_MEMBERS.contains(name) ? name + "Value" : name;
  }

  public static String constant(String value) {
    String name =
        String.join("_", words(value.replaceFirst("^-", "minus "))).toUpperCase(Locale.ROOT);
    return name.isEmpty() ? "EMPTY" : name.matches("\\d.*|KNOWN_VALUES") ? "VALUE_" + name : name;
  }

  public static String upperCamel(String text) {
    return words(text).stream().map(StringUtils::capitalize).collect(joining());
  }

  /** "@type" becomes atType, which leaves room for a property that is really called "type". */
  private static List<String> words(String text) {
    String separators = "[^\\p{L}\\p{Nd}]+|(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})";
    return Splitter.onPattern(separators).omitEmptyStrings().splitToList(text.replace("@", " at "));
  }
}
