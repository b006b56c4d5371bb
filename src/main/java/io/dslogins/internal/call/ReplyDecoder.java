package io.dslogins.internal.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import feign.RequestTemplate;
import feign.Response;
import feign.Target;
import io.dslogins.error.ApiException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.internal.reply.FailedReply;
import io.dslogins.internal.reply.Reply;
import io.dslogins.internal.reply.ReplyContext;
import io.dslogins.internal.reply.ReplyReader;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes one attempt's reply, and hides the secrets in it from Feign's logger. */
public final class ReplyDecoder {
  private final ReplyContext context;
  private final boolean leavesItemsOut;

  /** The fault of each item that the decoded value lacks. */
  final List<MalformedReplyException> leftOut = new ArrayList<>();

  private Response.@Nullable Body asItCame;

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

  /** Returns a copy of the response for Feign's logger, which may print the body. */
  public Response forLogger(Response response) {
    Reply reply = new Reply(response);
    asItCame = reply.response().body();
    return response.toBuilder().body(context.redactor().redactBody(reply.text()), UTF_8).build();
  }

  /** Returns the response as it was before the logger, since a secret may be part of the data. */
  public Response afterLogger(Response response) {
    return asItCame == null ? response : response.toBuilder().body(asItCame).build();
  }

  public @Nullable Object decode(Response response, Type type) throws IOException {
    if (response.status() >= 300) {
      throw decodeError(response);
    }
    leftOut.clear();
    return new ReplyReader(new Reply(response), context, leavesItemsOut ? leftOut : null)
        .read(type);
  }

  public ApiException decodeError(Response response) {
    return new FailedReply(new Reply(afterLogger(response)), context).toApiException();
  }
}
