package io.dslogins.internal.http;

import java.util.Collection;
import java.util.Map;
import java.util.zip.ZipException;
import org.apache.hc.client5.http.ClientProtocolException;
import org.jspecify.annotations.Nullable;

/**
 * What came of one exchange.
 *
 * @param sent whether any of the request may have reached the server
 * @param status 0 if no reply came; if nothing was sent, the proxy's answer to the tunnel
 * @param body the whole body, or one byte more than its limit, or nothing after a failure
 * @param failure why the reply, or its body, did not come
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes the bytes, and a copy would be waste.
public record HttpResult(
    boolean sent,
    int status,
    Map<String, Collection<String>> headers,
    byte[] body,
    @Nullable Throwable failure) {
  /** Returns whether the body came, but not in a compression that can be undone. */
  public boolean isUndecodable() {
    return failure instanceof ZipException || failure instanceof ClientProtocolException;
  }
}
