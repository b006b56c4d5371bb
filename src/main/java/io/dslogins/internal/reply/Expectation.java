package io.dslogins.internal.reply;

import io.dslogins.api.OperationFacts;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.Method;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the spec says of an operation's replies.
 *
 * @param routeHasId whether the route has a variable
 */
public record Expectation(
    String operation, boolean isWrite, boolean routeHasId, Method method, OperationFacts facts) {
  boolean declaresNoBody(int status) {
    return IntStream.of(facts.emptyStatuses()).anyMatch(each -> each == status);
  }

  boolean allowsNullItems() {
    return method.getAnnotatedReturnType() instanceof AnnotatedParameterizedType list
        && list.getAnnotatedActualTypeArguments()[0].isAnnotationPresent(Nullable.class);
  }
}
