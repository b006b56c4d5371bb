package io.dslogins.internal.reply;

import static io.dslogins.internal.reply.ReadFault.require;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.dslogins.internal.json.PartialList;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads one JSON document into the generated models, straight from the parser. Unlike Jackson's own
 * binding it takes the odd spellings, refuses a repeated property, and makes little garbage.
 */
final class JsonReader {
  /** An item that was left out, with its fault. */
  record Unreadable(String fault, String idProperty, String json) {}

  /** Where a value stands: the reply itself, the reply's data or an item of it, or further in. */
  enum Place {
    ROOT,
    DATA,
    NESTED
  }

  static final int DEEPEST = 200;

  /** The body's size is limited already, so a string's need not be. */
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEEPEST)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  final List<Unreadable> unreadable = new ArrayList<>();
  private final JsonParser parser;
  private final @Nullable String text;
  private final boolean totalIsZero;
  private final boolean allowsNullItems;

  /** Makes a reader that stops at the first fault. */
  JsonReader(JsonParser parser) {
    this(parser, null, false, false);
  }

  /** Makes a reader that leaves unreadable items out, if it is given the text that is parsed. */
  JsonReader(
      JsonParser parser, @Nullable String text, boolean totalIsZero, boolean allowsNullItems) {
    this.allowsNullItems = allowsNullItems;
    this.parser = parser;
    this.text = text;
    this.totalIsZero = totalIsZero;
  }

  /** Reads the value at the parser's current token. */
  @Nullable Object read(Type type, Place place) throws IOException {
    Class<?> raw = rawOf(type);
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return null;
    } else if (Scalars.reads(raw)) {
      return Scalars.read(parser, raw);
    } else if (type == Object.class) {
      return readAny();
    } else if (raw == List.class && type instanceof ParameterizedType list) {
      return readList(list.getActualTypeArguments()[0], place);
    } else if (raw == Map.class
        && type instanceof ParameterizedType map
        && map.getActualTypeArguments()[0] == String.class) {
      return readMap(map.getActualTypeArguments()[1]);
    }
    ModelShape shape = ModelShape.of(raw);
    if (shape == null) {
      return OtherTypes.read(parser, type);
    } else if (shape.properties.isEmpty()) {
      Object value = read(shape.creator.getParameterTypes()[0], place);
      return value == null ? null : shape.create(new Object[] {value});
    } else if (!parser.hasToken(JsonToken.START_ARRAY)) {
      return readModel(shape, place);
    } else if (parser.nextToken() == JsonToken.END_ARRAY) {
      throw new ReadFault("an empty array stands where one " + shape.name() + " belongs");
    }
    return readOnlyItem(shape, place);
  }

  String placeOfFault() {
    String pointer = parser.getParsingContext().pathAsPointer().toString();
    return pointer.isEmpty() ? "" : " at " + pointer;
  }

  private @Nullable Object readAny() throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> readMap(Object.class);
      case START_ARRAY -> readList(Object.class, Place.NESTED);
      case VALUE_NUMBER_INT -> parser.getNumberValue();
      case VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> parser.getText();
    };
  }

  private Map<String, @Nullable Object> readMap(Type values) throws IOException {
    require(parser.hasToken(JsonToken.START_OBJECT), "the value is not an object");
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      map.put(key, read(values, Place.NESTED));
    }
    return map;
  }

  /** PHP writes a list that has gaps as an object with numeric keys. */
  private List<?> readList(Type type, Place place) throws IOException {
    boolean keyed = parser.hasToken(JsonToken.START_OBJECT);
    require(keyed || parser.hasToken(JsonToken.START_ARRAY), "the value is not an array");
    ModelShape shape = ModelShape.of(rawOf(type));
    boolean holdsModels = shape != null && !shape.properties.isEmpty();
    JsonStreamContext list = parser.getParsingContext();
    List<@Nullable Object> items = new ArrayList<>();
    Place inner = place == Place.NESTED ? place : Place.DATA;
    int leftOut = unreadable.size();
    while (!parser.nextToken().isStructEnd()) {
      if (keyed) {
        require(parser.currentName().matches("\\d+"), "the value is an object, not an array");
        parser.nextToken();
      }
      if (text != null && place != Place.NESTED) {
        items.add(readOrLeaveOut(type, list, text));
      } else if (holdsModels && parser.hasToken(JsonToken.START_OBJECT)) {
        // This spares each item of a page the look-up of its type.
        items.add(readModel(requireNonNull(shape), inner));
      } else {
        items.add(read(type, inner));
      }
    }
    require(!keyed || !items.isEmpty(), "the value is an empty object, not an array");
    return unreadable.size() == leftOut ? items : new PartialList<>(items);
  }

  private @Nullable Object readOrLeaveOut(Type type, JsonStreamContext list, String text)
      throws IOException {
    int start = (int) parser.currentTokenLocation().getCharOffset();
    try {
      Object item = read(type, Place.DATA);
      require(item != null || allowsNullItems, "the list holds a null");
      return item;
    } catch (ReadFault fault) {
      String where = placeOfFault();
      while (!parser.getParsingContext().equals(list)) {
        parser.nextToken();
      }
      parser.finishToken();
      String json = text.substring(start, (int) parser.currentLocation().getCharOffset());
      String idProperty = ModelShape.idPropertyOf(rawOf(type));
      unreadable.add(new Unreadable(fault.getMessage() + where, idProperty, json));
      return new PartialList.Gap(UUID.nameUUIDFromBytes(json.getBytes(UTF_8)));
    }
  }

  private Object readOnlyItem(ModelShape shape, Place place) throws IOException {
    Object model = readModel(shape, place);
    require(
        parser.nextToken() == JsonToken.END_ARRAY,
        "several objects stand where one " + shape.name() + " belongs");
    return model;
  }

  private Object readModel(ModelShape shape, Place place) throws IOException {
    if (!parser.hasToken(JsonToken.START_OBJECT)) {
      throw new ReadFault("the value is not an object, as " + shape.name() + " is");
    }
    int count = shape.properties.size();
    @Nullable Object[] values = new Object[count + 1];
    Map<String, @Nullable Object> unknown = null;
    for (int next = 0; ; ) {
      // Properties mostly come in the spec's order, and a right guess saves looking the name up.
      boolean guessed = parser.nextFieldName(shape.properties.get(next).name());
      if (parser.hasToken(JsonToken.END_OBJECT)) {
        break;
      }
      String name = parser.currentName();
      int index = guessed ? next : shape.indexes.getOrDefault(name, -1);
      parser.nextToken();
      if (index < 0) {
        unknown = unknown == null ? new LinkedHashMap<>() : unknown;
        Object value = read(Object.class, Place.NESTED);
        // The first reading leaves it to the second to say whether this is an error.
        require(
            text != null || place != Place.ROOT || value == null || !name.matches("errors?"), name);
        unknown.put(name, value);
      } else {
        require(values[index] == null, "a property appears twice");
        Place inner = place == Place.ROOT && name.equals("data") ? Place.DATA : Place.NESTED;
        values[index] = readProperty(shape.properties.get(index), inner);
        next = index + 1 < count ? index + 1 : 0;
      }
    }
    if (place == Place.NESTED && shape.id >= 0 && values[shape.id] == null) {
      values[shape.id] = "";
    }
    Integer data = totalIsZero && place == Place.ROOT ? shape.indexes.get("data") : null;
    if (data != null
        && values[data] == null
        && rawOf(shape.properties.get(data).type()) == List.class) {
      values[data] = List.of();
    }
    values[count] = unknown;
    return shape.create(values);
  }

  private @Nullable Object readProperty(ModelShape.Property property, Place place)
      throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.VALUE_STRING && property.type() == String.class) {
      return parser.getText();
    } else if (property.required()
        || (token != JsonToken.VALUE_FALSE && token != JsonToken.START_ARRAY)) {
      return read(property.type(), place);
    }
    // PHP writes false or [] for an object or a time that is absent.
    Class<?> raw = rawOf(property.type());
    ModelShape shape = ModelShape.of(raw);
    boolean isModel = shape != null && !shape.properties.isEmpty();
    if (!isModel && raw != Map.class && !Temporal.class.isAssignableFrom(raw)) {
      return read(property.type(), place);
    } else if (token == JsonToken.VALUE_FALSE || parser.nextToken() == JsonToken.END_ARRAY) {
      return null;
    }
    require(isModel, "the value is an array, not a " + raw.getSimpleName());
    return readOnlyItem(requireNonNull(shape), place);
  }

  private static Class<?> rawOf(Type type) {
    return type instanceof Class<?> raw ? raw : feign.Types.getRawType(type);
  }

  /** Jackson's own binding, for the other types of a hand-written interface. It is slow to load. */
  static final class OtherTypes extends SimpleDeserializers {
    private static final long serialVersionUID = 1L;

    static final ObjectMapper MAPPER = newMapper();

    private static ObjectMapper newMapper() {
      SimpleModule ours = new SimpleModule();
      ours.setDeserializers(new OtherTypes());
      return new ObjectMapper()
          .registerModule(ours)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(
              DeserializationFeature.ACCEPT_FLOAT_AS_INT,
              DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    static @Nullable Object read(JsonParser parser, Type type) throws IOException {
      try {
        return MAPPER.readValue(parser, MAPPER.constructType(type));
      } catch (JsonMappingException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof IOException cause
            ? cause
            : new ReadFault("the value is not a valid " + rawOf(type).getSimpleName());
      }
    }

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean) {
      Class<?> raw = type.getRawClass();
      return !Scalars.reads(raw) && ModelShape.of(raw) == null
          ? null
          : new JsonDeserializer<>() {
            @Override
            public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
                throws IOException {
              return new JsonReader(parser).read(raw, Place.DATA);
            }
          };
    }
  }
}
