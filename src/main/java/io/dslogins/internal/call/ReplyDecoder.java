package io.dslogins.internal.call;

import static java.util.Objects.requireNonNull;

import feign.RequestTemplate;
import feign.Response;
import feign.Target;
import io.dslogins.error.ApiException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.internal.http.RetryAfter;
import io.dslogins.internal.reply.Reply;
import io.dslogins.internal.reply.ReplyContext;
import io.dslogins.internal.reply.ReplyReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decodes one attempt's reply, and hides the key in it from Feign's logger. */
public final class ReplyDecoder {
  private final ReplyContext context;
  private final boolean leavesItemsOut;

  /** The fault of each item that the decoded value lacks. */
  List<MalformedReplyException> leftOut = List.of();

  /** The bytes behind the transport's body, which Feign would give only as a copy. */
  final Map<Response.Body, byte[]> received = new HashMap<>();

  /** The body as it came, if it holds the key and the logger was given a copy. */
  private byte @Nullable [] withKey;

  ReplyDecoder(ReplyContext context, boolean leavesItemsOut) {
    this.context = context;
    this.leavesItemsOut = leavesItemsOut;
  }

  public void attachTo(RequestTemplate request) {
    Target<?> target = request.feignTarget();
    request.feignTarget(new ContextTarget<>(target.type(), target.name(), target.url(), this));
  }

  public static ReplyDecoder of(Response response) {
    return ContextTarget.contextOf(
        response.request().requestTemplate().feignTarget(), ReplyDecoder.class);
  }

  /** Returns the response for Feign's logger, which may print the body. */
  public Response hideKey(Response response) {
    byte[] body = bytesOf(response);
    byte[] shown = context.redactor().redact(body, Reply.charsetOf(response.headers()), true);
    withKey = Arrays.equals(shown, body) ? null : body;
    return response.toBuilder().body(shown).build();
  }

  /** Returns the response as it was before the logger, since the key may be part of the data. */
  public Response restoreKey(Response response) {
    return withKey == null ? response : response.toBuilder().body(withKey).build();
  }

  public @Nullable Object decode(Response response, Type type) {
    Reply reply = Reply.of(response.status(), response.headers(), bytesOf(response));
    ApiException error = context.errorIn(reply, () -> RetryAfter.of(reply.headers()));
    if (error != null) {
      throw error;
    }
    leftOut = new ArrayList<>();
    return new ReplyReader(reply, context, leavesItemsOut ? leftOut : null).read(type);
  }

  public Exception decodeError(Response response) {
    Reply reply = Reply.of(response.status(), response.headers(), bytesOf(response));
    return requireNonNull(context.errorIn(reply, () -> RetryAfter.of(reply.headers())));
  }

  private byte[] bytesOf(Response response) {
    Response.Body body = response.body();
    if (received.containsKey(body)) {
      return received.get(body);
    }
    try (InputStream in = body == null ? InputStream.nullInputStream() : body.asInputStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
