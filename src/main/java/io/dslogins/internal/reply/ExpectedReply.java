package io.dslogins.internal.reply;

import feign.RequestLine;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.json.Property;
import io.dslogins.internal.spec.OperationFacts;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the spec says of an operation's replies. */
public record ExpectedReply(Method method, OperationFacts facts) {
  boolean routeHasId() {
    RequestLine line = method.getAnnotation(RequestLine.class);
    return line != null && line.value().matches("[^?]*\\{.*");
  }

  boolean declaresNoBody(int status) {
    return IntStream.of(facts.emptyStatuses()).anyMatch(each -> each == status);
  }

  /** Returns whether "error" or "errors" is data in this operation's reply. */
  boolean declares(String key) {
    return List.of(facts.declares()).contains(key);
  }

  /** Returns whether an array is the reply itself, and not a wrapper around it. */
  boolean allowsList() {
    Class<?> type = method.getReturnType();
    return type != void.class && Property.allOf(Json.MAPPER.constructType(type)).isEmpty();
  }

  /** Returns whether the list that is the reply, or its data, is declared to hold nulls. */
  boolean allowsNullItems() {
    AnnotatedType type = method.getAnnotatedReturnType();
    for (String name : facts.dataPath()) {
      type =
          Property.named(name, Json.MAPPER.constructType(type.getType()))
              .map(Property::field)
              .map(field -> field.getAnnotated().getAnnotatedType())
              .orElse(type);
    }
    return type instanceof AnnotatedParameterizedType list
        && list.getAnnotatedActualTypeArguments()[0].isAnnotationPresent(Nullable.class);
  }
}
