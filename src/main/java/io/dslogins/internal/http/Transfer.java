package io.dslogins.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.hc.client5.http.classic.ExecChain;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.message.BasicHeader;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.jspecify.annotations.Nullable;

/**
 * One request and its reply.
 *
 * <ol>
 *   <li>It runs on a thread of the transport's, because a name look-up or a blocked socket sees
 *       neither a deadline nor an interrupt.
 *   <li>Its caller waits for {@link #ended} as long as it likes, and then calls {@link #finish}.
 *   <li>Any thread may {@link #abort} it. If it had not been sent by then, it never is.
 * </ol>
 */
public final class Transfer {
  private enum Stage {
    CONNECTING,
    SENT,
    ABORTED_UNSENT
  }

  private static final String KEY = Transfer.class.getName();

  public final CountDownLatch ended = new CountDownLatch(1);
  final FutureTask<byte[]> task;

  /** The time that the call had left as this began. */
  final Duration timeLeft;

  private final HttpUriRequestBase request;
  private final UnaryOperator<String> redactor;
  private final AtomicReference<Stage> stage = new AtomicReference<>(Stage.CONNECTING);
  private volatile @Nullable HttpResponse head;

  Transfer(
      Transport transport,
      HttpUriRequestBase request,
      Duration timeLeft,
      UnaryOperator<String> redactor) {
    this.request = request;
    this.timeLeft = timeLeft;
    this.redactor = redactor;
    task = new FutureTask<>(() -> readReply(transport));
  }

  static Transfer of(HttpContext context) {
    return (Transfer) context.getAttribute(KEY);
  }

  private byte[] readReply(Transport transport) throws IOException {
    HttpClientContext context = HttpClientContext.create();
    context.setAttribute(KEY, this);
    try {
      ClassicHttpResponse reply = transport.http.executeOpen(null, request, context);
      head = reply;
      InputStream in =
          reply.getEntity() == null
              ? InputStream.nullInputStream()
              : reply.getEntity().getContent();
      int limit = transport.settings.bodyLimit(reply.getCode());
      byte[] body = in.readNBytes(limit + 1);
      // Closing keeps the connection, but would first drain a body that is too long.
      if (body.length <= limit) {
        in.close();
      }
      return body;
    } finally {
      request.cancel();
    }
  }

  /** Runs closest to the wire: after connecting, and before the layers that log headers. */
  ClassicHttpResponse onWire(ClassicHttpRequest sending, ExecChain.Scope scope, ExecChain chain)
      throws IOException, HttpException {
    if (stage.compareAndExchange(Stage.CONNECTING, Stage.SENT) == Stage.ABORTED_UNSENT) {
      throw new InterruptedIOException("The request was aborted");
    }
    head = null;
    ClassicHttpResponse reply = chain.proceed(sending, scope);
    reply.setHeaders(
        Stream.of(reply.getHeaders())
            .map(it -> new BasicHeader(redactor.apply(it.getName()), redactor.apply(it.getValue())))
            .toArray(Header[]::new));
    head = reply;
    return reply;
  }

  boolean isSent() {
    return stage.get() == Stage.SENT;
  }

  /** Does nothing to a transfer that is over. */
  void abort() {
    stage.compareAndSet(Stage.CONNECTING, Stage.ABORTED_UNSENT);
    if (task.cancel(true)) {
      request.cancel();
    }
    ended.countDown();
  }

  /** Aborts what is left of the transfer, and returns what came of it. */
  public HttpResult finish() {
    abort();
    try {
      return resultOf(task.get(), null);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      return resultOf(new byte[0], e.getCause());
    } catch (CancellationException | InterruptedException aborted) {
      return resultOf(new byte[0], aborted);
    }
  }

  private HttpResult resultOf(byte[] body, @Nullable Throwable failure) {
    HttpResponse reply = head;
    Map<String, Collection<String>> headers = new HashMap<>();
    for (Header header : reply == null ? new Header[0] : reply.getHeaders()) {
      headers.computeIfAbsent(header.getName(), name -> new ArrayList<>(1)).add(header.getValue());
    }
    return new HttpResult(isSent(), reply == null ? 0 : reply.getCode(), headers, body, failure);
  }
}
