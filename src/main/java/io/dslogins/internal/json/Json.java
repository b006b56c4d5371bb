package io.dslogins.internal.json;

import static com.fasterxml.jackson.databind.cfg.CoercionAction.Fail;
import static com.fasterxml.jackson.databind.type.LogicalType.Textual;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.util.ClassUtil;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/** The client's mapper. An application's Jackson settings and modules never reach it. */
public final class Json {
  public static final int DEEPEST = 200;

  /** A body's size is limited already, so a string's need not be. */
  private static final StreamReadConstraints LIMITS =
      StreamReadConstraints.builder()
          .maxNestingDepth(DEEPEST)
          .maxStringLength(Integer.MAX_VALUE)
          .build();

  public static final ObjectMapper MAPPER =
      JsonMapper.builder(JsonFactory.builder().streamReadConstraints(LIMITS).build())
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          // Jackson takes any single value as text. A number may be an ID, but a boolean is not.
          .withCoercionConfig(Textual, text -> text.setCoercion(CoercionInputShape.Boolean, Fail))
          .addModule(Scalars.module())
          .addModule(BoundListDeserializer.module())
          .build();

  private Json() {}

  /** Returns the value that an open enum or a union stands for, or null for any other object. */
  public static @Nullable Object wrappedBy(Object value) {
    if (value instanceof Enum || ClassUtil.isJDKClass(value.getClass())) {
      return null;
    }
    JavaType type = MAPPER.constructType(value.getClass());
    AnnotatedMember accessor =
        MAPPER.getSerializationConfig().introspect(type).findJsonValueAccessor();
    if (accessor == null) {
      return null;
    }
    accessor.fixAccess(true);
    return accessor.getValue(value);
  }

  /** Returns a mapper that does not write the fields which have this annotation. */
  public static ObjectMapper leavingOut(Class<? extends Annotation> mark) {
    return MAPPER
        .copy()
        .setAnnotationIntrospector(
            new JacksonAnnotationIntrospector() {
              @Override
              public boolean hasIgnoreMarker(AnnotatedMember member) {
                return member.hasAnnotation(mark) || super.hasIgnoreMarker(member);
              }

              @Override
              public Boolean hasAnyGetter(Annotated member) {
                return !member.hasAnnotation(mark)
                    && Boolean.TRUE.equals(super.hasAnyGetter(member));
              }
            });
  }
}
