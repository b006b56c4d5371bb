package io.dslogins.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.CollectionType;
import java.io.IOException;

/**
 * Lets a tree hold a list that is bound already, which is how a model gets a {@link PartialList}.
 * Jackson's problem handler cannot do this, because it may only return an {@code ArrayList}.
 */
final class BoundListDeserializer extends DelegatingDeserializer {
  private static final long serialVersionUID = 1L;

  private BoundListDeserializer(JsonDeserializer<?> usual) {
    super(usual);
  }

  static SimpleModule module() {
    return new SimpleModule("lists")
        .setDeserializerModifier(
            new BeanDeserializerModifier() {
              @Override
              public JsonDeserializer<?> modifyCollectionDeserializer(
                  DeserializationConfig config,
                  CollectionType type,
                  BeanDescription bean,
                  JsonDeserializer<?> usual) {
                return new BoundListDeserializer(usual);
              }
            });
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> usual) {
    return new BoundListDeserializer(usual);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    return parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT)
        ? parser.getEmbeddedObject()
        : super.deserialize(parser, context);
  }
}
