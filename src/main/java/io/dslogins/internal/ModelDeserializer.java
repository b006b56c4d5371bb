package io.dslogins.internal;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ResolvableDeserializer;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads any generated model through its creator. Unlike Jackson's own way it takes an array of one,
 * refuses a repeated property, and makes no garbage for each item of a page.
 */
final class ModelDeserializer extends JsonDeserializer<Object> implements ResolvableDeserializer {
  static final class Finder extends SimpleDeserializers {
    private static final long serialVersionUID = 1L;

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean)
        throws JsonMappingException {
      Optional<Constructor<?>> creator = CREATORS.get(type.getRawClass());
      return creator.isPresent()
          ? new ModelDeserializer(creator.get())
          : super.findBeanDeserializer(type, config, bean);
    }
  }

  /** A model is a class whose constructor ends in the map of unknown properties. */
  private static final ClassValue<Optional<Constructor<?>>> CREATORS =
      new ClassValue<>() {
        @Override
        protected Optional<Constructor<?>> computeValue(Class<?> type) {
          return Arrays.stream(type.getDeclaredConstructors())
              .filter(each -> each.getParameterCount() > 0)
              .filter(
                  each ->
                      each.getParameters()[each.getParameterCount() - 1].isAnnotationPresent(
                          JsonAnySetter.class))
              .findFirst();
        }
      };

  private final Constructor<?> creator;
  private final int count;
  private final SerializedString[] names;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final JsonDeserializer<?>[] readers;
  private final boolean[] isText;
  private final boolean[] isModelList;

  private ModelDeserializer(Constructor<?> creator) {
    this.creator = creator;
    creator.setAccessible(true);
    count = creator.getParameterCount() - 1;
    names = new SerializedString[count];
    readers = new JsonDeserializer<?>[count];
    isText = new boolean[count];
    isModelList = new boolean[count];
  }

  static boolean isModel(Class<?> type) {
    return CREATORS.get(type).isPresent();
  }

  @Override
  public void resolve(DeserializationContext context) throws JsonMappingException {
    Parameter[] parameters = creator.getParameters();
    for (int i = 0; i < count; i++) {
      JavaType type = context.constructType(parameters[i].getParameterizedType());
      names[i] = new SerializedString(parameters[i].getAnnotation(JsonProperty.class).value());
      indexes.put(names[i].getValue(), i);
      isText[i] = type.hasRawClass(String.class);
      isModelList[i] = type.hasRawClass(List.class) && isModel(type.getContentType().getRawClass());
      readers[i] =
          context.findContextualValueDeserializer(
              isModelList[i] ? type.getContentType() : type, null);
    }
  }

  @Override
  public boolean isCachable() {
    return true;
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    boolean inArray = parser.isExpectedStartArrayToken();
    if (inArray && parser.nextToken() == JsonToken.END_ARRAY) {
      throw fault("an empty array stands where one %s belongs");
    }
    Object[] values = new Object[count + 1];
    Object model = read(parser, context, values, values);
    if (inArray && parser.nextToken() != JsonToken.END_ARRAY) {
      throw fault("several objects stand where one %s belongs");
    }
    return model;
  }

  private List<Object> readList(JsonParser parser, DeserializationContext context)
      throws IOException {
    if (!parser.isExpectedStartArrayToken()) {
      throw fault("the value is not an array of %s");
    }
    List<Object> items = new ArrayList<>();
    Object[] values = new Object[count + 1];
    Object[] previous = new Object[count + 1];
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(read(parser, context, values, previous));
      Object[] used = values;
      values = previous;
      previous = used;
      Arrays.fill(values, null);
    }
    return items;
  }

  private Object read(
      JsonParser parser, DeserializationContext context, Object[] values, Object[] previous)
      throws IOException {
    if (!parser.isExpectedStartObjectToken()) {
      throw fault("the value is not an object, as %s is");
    }
    Map<String, @Nullable Object> unknown = null;
    // Properties mostly come in the spec's order, and a right guess saves looking the name up.
    for (int next = 0; ; ) {
      Integer index =
          next < count && parser.nextFieldName(names[next]) ? Integer.valueOf(next) : null;
      if (index == null) {
        if ((next < count ? parser.currentToken() : parser.nextToken()) == JsonToken.END_OBJECT) {
          break;
        }
        index = indexes.get(parser.currentName());
      }
      if (index == null) {
        unknown = unknown == null ? new LinkedHashMap<>() : unknown;
        readUnknown(parser, context, unknown);
      } else if (values[index] != null) {
        throw new Json.Fault("a property appears twice");
      } else {
        values[index] =
            parser.nextToken() == JsonToken.VALUE_NULL
                ? null
                : readValue(parser, context, index, previous[index]);
        next = index + 1;
      }
    }
    values[count] = unknown;
    try {
      return creator.newInstance(values);
    } catch (InvocationTargetException e) {
      throw new Json.Fault(String.valueOf(Objects.requireNonNull(e.getCause()).getMessage()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot call " + creator, e);
    }
  }

  private @Nullable Object readValue(
      JsonParser parser, DeserializationContext context, int index, @Nullable Object previous)
      throws IOException {
    if (isText[index] && parser.hasToken(JsonToken.VALUE_STRING)) {
      char[] chars = parser.getTextCharacters();
      int start = parser.getTextOffset();
      int length = parser.getTextLength();
      // Labels and group names repeat down a page, and one String can serve them all.
      return previous instanceof String text && isSame(text, chars, start, length)
          ? text
          : new String(chars, start, length);
    }
    return isModelList[index]
        ? ((ModelDeserializer) readers[index]).readList(parser, context)
        : readers[index].deserialize(parser, context);
  }

  private static void readUnknown(
      JsonParser parser, DeserializationContext context, Map<String, @Nullable Object> unknown)
      throws IOException {
    String name = parser.currentName();
    boolean atTop = parser.getParsingContext().getParent().inRoot();
    Object value =
        parser.nextToken() == JsonToken.VALUE_NULL ? null : context.readValue(parser, Object.class);
    boolean isError =
        (value instanceof String code && !code.isEmpty())
            || (value instanceof Map<?, ?> map && !map.isEmpty());
    if (atTop && isError && name.equals("error")) {
      throw new Json.Fault("the reply holds an error");
    }
    unknown.put(name, value);
  }

  /** Compares from the end, where IDs and numbered names differ. */
  private static boolean isSame(String text, char[] chars, int start, int length) {
    int i = length - 1;
    if (text.length() != length) {
      return false;
    }
    while (i >= 0 && text.charAt(i) == chars[start + i]) {
      i--;
    }
    return i < 0;
  }

  private Json.Fault fault(String template) {
    return new Json.Fault(template.replace("%s", creator.getDeclaringClass().getSimpleName()));
  }
}
