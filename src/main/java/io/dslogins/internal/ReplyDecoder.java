package io.dslogins.internal;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import feign.Response;
import feign.codec.Decoder;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.error.TransportException;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Reads a 2xx reply, whole or not at all. Jackson's exceptions quote the body, which may hold
 * secrets, so none is kept as a cause.
 */
final class ReplyDecoder implements Decoder {
  @Override
  public @Nullable Object decode(Response response, Type type) throws IOException {
    Call call = Call.current();
    Body body = Body.of(response);
    // Spares the usual reply a second pass: a model's own reading stops at an error.
    if (!(type instanceof Class<?> raw && ModelDeserializer.isModel(raw))) {
      failOnError(call, response, body, new ErrorBody(body.bytes, body.size));
    }
    String fault;
    boolean cutShort = false;
    try (JsonParser parser = Json.MAPPER.createParser(body.bytes, 0, body.size)) {
      try {
        return read(parser, type);
      } catch (IOException | RuntimeException e) {
        String place = parser.getParsingContext().pathAsPointer().toString();
        fault = explain(e, body) + (place.isEmpty() ? "" : " at " + place);
        cutShort =
            call.unframed
                && !parser.getParsingContext().inRoot()
                && parser.currentLocation().getByteOffset() >= body.size
                && (e instanceof JsonParseException || e.getCause() instanceof JsonParseException);
      }
    } catch (IOException e) {
      fault = "the body is in no known encoding";
    }
    ErrorBody error = new ErrorBody(body.bytes, body.size);
    failOnError(call, response, body, error);
    SupermetricsException failure =
        cutShort
            ? new TransportException(
                call.operation.name + " got no whole reply: the body was cut short.",
                null,
                call.mayHaveWritten())
            : malformed(call, fault, error);
    throw Call.toRetryer(failure, response.request());
  }

  static MalformedReplyException malformed(Call call, String fault) {
    return malformed(call, fault, new ErrorBody(new byte[0], 0));
  }

  private static MalformedReplyException malformed(Call call, String fault, ErrorBody body) {
    String requestId = ErrorMapper.requestId(call, body);
    return new MalformedReplyException(
        call.operation.name
            + " got a malformed reply"
            + (requestId == null ? "" : " (request " + call.redactor.quote(requestId) + ")")
            + ": "
            + call.redactor.quote(fault)
            + ".",
        null,
        call.mayHaveWritten());
  }

  private static void failOnError(Call call, Response response, Body body, ErrorBody error) {
    if (error.hasError()) {
      String text = ErrorMapper.keptText(call, body.bytes, body.size, true);
      throw Call.toRetryer(
          ErrorMapper.map(call, response.status(), error, text), response.request());
    }
  }

  private static @Nullable Object read(JsonParser parser, Type type) throws IOException {
    if (parser.nextToken() == null) {
      if (type == void.class) {
        return null;
      }
      throw new Json.Fault("the body is empty");
    }
    Object value = Json.readerFor(type == void.class ? Object.class : type).readValue(parser);
    if (type != void.class
        && (value == null
            || (value instanceof Collection<?> items
                && items.stream().anyMatch(item -> item == null)))) {
      throw new Json.Fault("the body is null, or a list that holds a null");
    }
    try {
      if (parser.nextToken() == null) {
        return type == void.class ? null : value;
      }
    } catch (JsonParseException garbage) {
      // The same fault as a second value.
    }
    throw new Json.Fault("there is trailing garbage after the JSON");
  }

  private static String explain(Throwable e, Body body) {
    if (e instanceof Json.Fault) {
      return String.valueOf(e.getMessage());
    }
    if (e instanceof StreamConstraintsException) {
      return "the JSON is nested past "
          + Json.DEEPEST
          + " levels, or has an overlong number or name";
    }
    if (e instanceof InputCoercionException) {
      return "a number is out of range";
    }
    if (e instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
      return "the value is not a valid " + mismatch.getTargetType().getSimpleName();
    }
    if (e.getCause() instanceof IOException cause) {
      return explain(cause, body);
    }
    String start = new String(body.bytes, 0, Math.min(body.size, 64), StandardCharsets.UTF_8);
    return start.matches("(?s)\\W*<.*")
        ? "the body is HTML or XML, not JSON"
        : "the body is not valid JSON";
  }
}
