package io.dslogins.internal.http;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ConnectionClosedException;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultHttpResponseParser;
import org.apache.hc.core5.http.io.SessionInputBuffer;

/** HttpCore's parser would take the end of the connection for the end of a reply's head. */
final class HeadParser extends DefaultHttpResponseParser {
  HeadParser(Http1Config limits) {
    super(limits);
  }

  @Override
  public ClassicHttpResponse parse(SessionInputBuffer buffer, InputStream socket)
      throws IOException, HttpException {
    InputStream failingAtItsEnd =
        new FilterInputStream(socket) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            if (count < 0) {
              throw new ConnectionClosedException("The server closed the connection");
            }
            return count;
          }
        };
    return super.parse(buffer, failingAtItsEnd);
  }
}
