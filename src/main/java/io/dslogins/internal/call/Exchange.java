package io.dslogins.internal.call;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import feign.Request;
import feign.Response;
import io.dslogins.internal.http.HttpResult;
import io.dslogins.internal.http.Transfer;
import io.dslogins.internal.http.Transport;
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
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * One attempt of a call. Feign hands it to our client among the call's arguments, and the token
 * joins the request here, below Feign, so no interceptor or Feign logger sees it.
 */
public final class Exchange extends Request.Options {
  private record Sent(HttpResult result, Reply reply, Duration time) {}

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
    var headers = call.headersWith(request.headers());
    Sent sent =
        call.shared
            .queue()
            .execute(call.token(), call.deadline, () -> transfer(request, url, headers));
    HttpResult result = sent.result;
    boolean isStopped =
        result.failure() != null
            && (result.failure() instanceof CancellationException || call.deadline.mustStop());
    report(request, sent);
    if (isStopped && result.sent()) {
      throw call.deadline.stopped("waiting for the reply", call.operation.isWrite);
    } else if (isStopped) {
      throw call.deadline.stopped("looking up " + url.getHost() + " or connecting to it", false);
    }
    int bodyLimit = call.shared.transport().settings.maxBodyBytes();
    new HttpResultCheck(result, url, context).check(sent.reply, bodyLimit);
    return sent.reply.response();
  }

  private Sent transfer(Request request, URI url, Map<String, Collection<String>> headers) {
    if (call.deadline.mustStop()) {
      throw call.deadline.refused("preparing the request");
    }
    Transport transport = call.shared.transport();
    Duration left = Duration.ofNanos(call.deadline.remaining());
    Transfer transfer =
        transport.start(
            request.httpMethod().name(),
            url,
            headers,
            request.body(),
            left,
            context.redactor()::redact);
    call.deadline.await(transfer.ended);
    HttpResult result = transfer.finish();
    byte[] body = result.body();
    if (body.length > transport.settings.bodyLimit(result.status())) {
      body = context.redactor().redactCut(new String(body, UTF_8)).getBytes(UTF_8);
    }
    var head =
        Response.builder().request(request).status(result.status()).headers(result.headers());
    Reply reply = new Reply(head.body(body).build());
    // Record the 429 before releasing the connection, or the next call with this key would be sent.
    if (result.sent() && result.status() == 429) {
      Duration wait = requireNonNullElse(RetryAfter.of(reply), Backoff.after(number));
      call.shared.queue().coolDowns.start(call.token(), wait);
    }
    return new Sent(result, reply, left.minusNanos(call.deadline.remaining()));
  }

  private void report(Request request, Sent sent) {
    String url = call.operation.finishUrl(request.url());
    String route = call.operation.shownRoute(url.substring(baseUrl.length()));
    boolean isAnswered = sent.result.sent() && sent.result.status() != 0;
    var attempt =
        new AttemptReport(
            call.operation.name,
            request.httpMethod().name(),
            context.redactor().redact(route),
            call.options.label(),
            number,
            isAnswered ? sent.result.status() : null,
            sent.time,
            isAnswered ? sent.reply.headers() : Map.of());
    call.shared
        .listeners()
        .tell(attempt, context.redactor(), () -> new FailedReply(sent.reply, context).requestId);
  }
}
