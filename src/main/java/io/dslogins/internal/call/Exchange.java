package io.dslogins.internal.call;

import feign.Request;
import feign.Response;
import io.dslogins.internal.http.ExchangeControl;
import io.dslogins.internal.http.HttpResult;
import io.dslogins.internal.http.ResponseBody;
import io.dslogins.internal.reply.FailedReply;
import io.dslogins.internal.reply.Reply;
import io.dslogins.internal.reply.ReplyContext;
import io.dslogins.internal.reply.RetryAfter;
import io.dslogins.internal.request.Checks;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One attempt of a call. Feign hands it to our client among the call's arguments, and the token
 * joins the request here, below Feign, so no interceptor or Feign logger sees it.
 */
public final class Exchange extends Request.Options {
  private final Call call;
  private final int number;
  private final String baseUrl;
  private final ReplyContext context;
  public final ReplyDecoder replyDecoder;

  Exchange(Call call, int number) {
    this.call = call;
    this.number = number;
    baseUrl = call.shared.baseUrlOf(call.operation);
    context = call.replyContext();
    replyDecoder = new ReplyDecoder(context, call.options.onUnreadableItem() != null);
  }

  public static Exchange of(Request.Options options) {
    if (options instanceof Exchange exchange) {
      return exchange;
    }
    throw new IllegalStateException(
        "A Feign hook replaced the Request.Options, which carry the call. Pass them on unchanged.");
  }

  /** Returns the arguments with this among them. Feign takes the first options that it finds. */
  Object[] amongArguments() {
    List<@Nullable Object> all = new ArrayList<>(call.request.arguments());
    all.replaceAll(each -> each instanceof Request.Options ? this : each);
    all.add(this);
    return all.toArray();
  }

  public Response send(Request request) {
    Checks.require(
        request.url().startsWith(baseUrl + "/"),
        "The request points away from the base URL, and the key must go nowhere else.");
    URI url = URI.create(call.operation.finishUrl(request.url()));
    HttpResult result = sendWhenReady(request, url);
    return new HttpResultCheck(result, url, context)
        .response(request, call.shared.transport().settings);
  }

  private HttpResult sendWhenReady(Request request, URI url) {
    Map<String, Collection<String>> all = call.headersWith(request.headers());
    HttpResult result =
        call.shared.queue().execute(call.token(), call.deadline, () -> transfer(request, url, all));
    boolean stopped = result.body().end() == ResponseBody.End.BROKEN && call.deadline.mustStop();
    report(request, url, result);
    if (stopped && result.sent()) {
      throw call.deadline.stopped("waiting for the reply", call.operation.isWrite);
    } else if (stopped) {
      throw call.deadline.stopped("looking up " + url.getHost() + " or connecting to it", false);
    }
    return result;
  }

  private void report(Request request, URI url, HttpResult result) {
    String route = call.operation.shownRoute(url.toString().substring(baseUrl.length()));
    Integer status = result.sent() ? result.status() : null;
    Reply reply = new HttpResultCheck(result, url, context).replyTo(request);
    var attempt =
        new AttemptReport(
            call.operation.name,
            request.httpMethod().name(),
            context.redactor().redact(route),
            call.options.label(),
            number,
            status,
            result.duration(),
            status == null ? Map.of() : reply.headers());
    call.shared
        .listeners()
        .tell(attempt, context.redactor(), () -> new FailedReply(reply, context).requestId);
  }

  private HttpResult transfer(Request request, URI url, Map<String, Collection<String>> all) {
    if (call.deadline.mustStop()) {
      throw call.deadline.refused("preparing the request");
    }
    String method = request.httpMethod().name();
    var control =
        new ExchangeControl(
            call.deadline::mustStop, call.deadline::remaining, context.redactor()::redact);
    HttpResult result = call.shared.transport().exchange(method, url, all, request.body(), control);
    // Record the 429 before releasing the connection, or the next call with this key would be sent.
    if (result.sent() && Objects.equals(result.status(), 429)) {
      Duration asked = RetryAfter.of(new HttpResultCheck(result, url, context).replyTo(request));
      call.shared
          .queue()
          .coolDowns
          .start(call.token(), asked == null ? Backoff.after(number) : asked);
    }
    return result;
  }
}
