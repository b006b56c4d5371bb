package io.dslogins.internal.reply;

import feign.FeignException;
import feign.Response;
import feign.codec.Decoder;
import feign.codec.ErrorDecoder;
import io.dslogins.internal.json.ReadFault;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Feign's decoder, for clean and odd replies alike. An error, or a reply that cannot be read whole,
 * goes back to its call, because only the call knows which token to keep out of a message.
 */
public final class ReplyDecoder implements Decoder, ErrorDecoder {
  /** Carries a failed reply through Feign. It never reaches a caller. */
  public static final class Failed extends FeignException {
    private static final long serialVersionUID = 1L;

    public final transient Reply reply;
    public final transient Type type;

    private Failed(Reply reply, Type type) {
      super(reply.status(), "The reply is an error, or cannot be read whole.");
      this.reply = reply;
      this.type = type;
    }
  }

  @Override
  public Exception decode(String methodKey, Response response) {
    return new Failed(replyOf(response), void.class);
  }

  @Override
  public @Nullable Object decode(Response response, Type type) {
    Reply reply = replyOf(response);
    var expected = new Expectation(response.request().requestTemplate().methodMetadata().method());
    if (!ErrorBody.isError(reply, expected)) {
      try {
        ReplyReader reader = new ReplyReader(reply, expected);
        Object value = reader.read(type);
        if (reader.unreadable.isEmpty()) {
          return value;
        }
      } catch (ReadFault fault) {
        // The call's own reading words the fault.
      }
    }
    throw new Failed(reply, type);
  }

  private static Reply replyOf(Response response) {
    Response.Body body = response.body();
    try (InputStream in = body == null ? InputStream.nullInputStream() : body.asInputStream()) {
      return Reply.of(response.status(), response.headers(), in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
