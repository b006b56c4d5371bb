package io.dslogins.sandbox;

import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A request as the sandbox got it. */
public final class RecordedRequest {
  private final @Nullable String operation;
  private final String method;
  private final URI uri;
  private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final String body;

  RecordedRequest(
      @Nullable String operation,
      String method,
      URI uri,
      Map<String, List<String>> headers,
      String body) {
    this.operation = operation;
    this.method = method;
    this.uri = uri;
    headers.forEach((name, values) -> this.headers.put(name, List.copyOf(values)));
    this.body = body;
  }

  /** Returns the operation's name, such as {@code getLogin}, or null if no route matched. */
  public @Nullable String getOperation() {
    return operation;
  }

  /** Returns the HTTP method. */
  public String getMethod() {
    return method;
  }

  /** Returns the path and query as they were sent. */
  public URI getUri() {
    return uri;
  }

  /** Returns the headers, {@code Authorization} included. Names ignore case. */
  public Map<String, List<String>> getHeaders() {
    return Collections.unmodifiableMap(headers);
  }

  /** Returns the body, which is empty if there was none. */
  public String getBody() {
    return body;
  }

  @Override
  public String toString() {
    return method + " " + uri;
  }
}
