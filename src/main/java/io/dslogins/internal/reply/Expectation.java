package io.dslogins.internal.reply;

import feign.RequestLine;
import io.dslogins.api.OperationFacts;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.Method;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the spec says of an operation's replies. */
public record Expectation(String operation, boolean isWrite, Method method, OperationFacts facts) {
  boolean routeHasId() {
    RequestLine line = method.getAnnotation(RequestLine.class);
    return line != null && line.value().matches("[^?]*\\{.*");
  }

  boolean declaresNoBody(int status) {
    return IntStream.of(facts.emptyStatuses()).anyMatch(each -> each == status);
  }

  boolean allowsNullItems() {
    return method.getAnnotatedReturnType() instanceof AnnotatedParameterizedType list
        && list.getAnnotatedActualTypeArguments()[0].isAnnotationPresent(Nullable.class);
  }
}
