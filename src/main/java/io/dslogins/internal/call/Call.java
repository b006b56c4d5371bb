package io.dslogins.internal.call;

import io.dslogins.internal.reply.ExpectedReply;
import io.dslogins.internal.reply.Redactor;
import io.dslogins.internal.reply.ReplyContext;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.request.Operation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One call: its operation and arguments, its deadline, and the token that it sends next. */
public final class Call {
  final ClientContext shared;
  final CallOptions options;
  final Operation operation;
  final Operation.Encoded request;
  final Deadline deadline;

  /** This stays "" for an operation that takes no key. */
  private String token = "";

  /** Knows every token and secret argument that the call has sent. */
  private Redactor redactor;

  /** Checks the arguments, and starts the call's clock. */
  public Call(ClientContext shared, CallOptions options, Operation operation, Object[] args) {
    shared.lifetime().requireOpen();
    this.shared = shared;
    this.options = options;
    this.operation = operation;
    request = operation.encode(args);
    redactor = shared.redactor().with(request.secrets());
    deadline = new Deadline(this::describe, options.timeout(), shared.ticker(), shared.lifetime());
  }

  String token() {
    return token;
  }

  /** Gets the token for the next attempt, and returns whether it is a new one. */
  boolean takeToken() {
    String last = token;
    if (!operation.facts.anonymous()) {
      token = options.tokens().get();
      redactor = redactor.with(List.of(token));
    }
    return !token.equals(last);
  }

  /** Returns the headers to send. Each source overrides those before it. */
  Map<String, Collection<String>> headersWith(Map<String, Collection<String>> ofFeign) {
    Map<String, Collection<String>> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.put("Accept", List.of("application/json"));
    all.put("Accept-Encoding", List.of("gzip"));
    options.headers().forEach((name, value) -> all.put(name, List.of(value)));
    ofFeign.forEach((name, values) -> values.forEach(value -> Checks.header(name, value)));
    all.putAll(ofFeign);
    request.headers().forEach((name, value) -> all.put(name, List.of(value)));
    Checks.require(
        !all.containsKey("Authorization"),
        "The client sets the header Authorization itself. For another key, use withOptions or a"
            + " token provider.");
    all.remove("Content-Length");
    all.put("Authorization", token.isEmpty() ? List.of() : List.of("Bearer " + token));
    return all;
  }

  ReplyContext replyContext() {
    var expected = new ExpectedReply(operation.method, operation.facts);
    List<String> others = new ArrayList<>(shared.specBaseUrls());
    others.remove(shared.baseUrlOf(operation));
    return new ReplyContext(this::describe, operation.isWrite, expected, redactor, others);
  }

  /** An ID is the caller's text, and may by mistake be the key. */
  private String describe() {
    return redactor.quote(operation.describe(request));
  }
}
