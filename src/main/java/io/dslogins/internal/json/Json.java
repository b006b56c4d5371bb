package io.dslogins.internal.json;

import static com.fasterxml.jackson.databind.cfg.CoercionAction.Fail;
import static com.fasterxml.jackson.databind.type.LogicalType.Textual;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.util.ClassUtil;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The client's mapper. An application's Jackson settings and modules never reach it. */
public final class Json {
  static final int DEEPEST = 200;

  /** A body's size is limited already, so a string's need not be. */
  private static final StreamReadConstraints LIMITS =
      StreamReadConstraints.builder()
          .maxNestingDepth(DEEPEST)
          .maxStringLength(Integer.MAX_VALUE)
          .build();

  public static final ObjectMapper MAPPER =
      JsonMapper.builder(JsonFactory.builder().streamReadConstraints(LIMITS).build())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          // Jackson takes any single value as text. A number may be an ID, but a boolean is not.
          .withCoercionConfig(Textual, text -> text.setCoercion(CoercionInputShape.Boolean, Fail))
          .addModule(Scalars.module())
          .addModule(oddShapes())
          .build();

  private Json() {}

  /** With {@link Scalars}, this reads what docs/client.md lists under "Odd replies". */
  private static SimpleModule oddShapes() {
    BeanDeserializerModifier wrapping =
        new BeanDeserializerModifier() {
          @Override
          public JsonDeserializer<?> modifyDeserializer(
              DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> usual) {
            return Property.allOf(bean.getType()).isEmpty() ? usual : new ObjectDeserializer(usual);
          }

          @Override
          public JsonDeserializer<?> modifyMapDeserializer(
              DeserializationConfig config,
              MapType type,
              BeanDescription bean,
              JsonDeserializer<?> usual) {
            return new ObjectDeserializer(usual);
          }

          @Override
          public JsonDeserializer<?> modifyCollectionDeserializer(
              DeserializationConfig config,
              CollectionType type,
              BeanDescription bean,
              JsonDeserializer<?> usual) {
            boolean isList = type.hasRawClass(ArrayList.class) || type.hasRawClass(List.class);
            return isList ? new ListDeserializer(usual, type.getContentType()) : usual;
          }
        };
    return new SimpleModule("odd shapes") {
      @Override
      public void setupModule(SetupContext context) {
        context.addBeanDeserializerModifier(wrapping);
        context.addValueInstantiators(
            (config, bean, usual) ->
                usual.canCreateUsingDelegate() ? new MissingValues(usual) : usual);
      }
    };
  }

  /**
   * Reads maps, lists and scalars as a value of this type, by the rules for a reply's data.
   *
   * @throws IllegalArgumentException if they are not one
   */
  public static @Nullable Object convert(Object json, Type type) {
    return read(MAPPER.readerFor(MAPPER.constructType(type)), json);
  }

  /** Sets these properties in the builder of a model, by the same rules. */
  public static void fill(Object builder, Map<String, ? extends @Nullable Object> properties) {
    read(MAPPER.readerForUpdating(builder), properties);
  }

  private static @Nullable Object read(ObjectReader reader, Object json) {
    JsonParser parser = MAPPER.treeAsTokens(MAPPER.valueToTree(json));
    try {
      return reader.readValue(parser);
    } catch (IOException e) {
      throw new IllegalArgumentException(JsonFaults.describe(e, parser));
    }
  }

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
        // Stock generated models count on this, and a null could tell the server to clear a value.
        .setDefaultPropertyInclusion(
            JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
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
