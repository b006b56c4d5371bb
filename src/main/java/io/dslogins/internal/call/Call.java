package io.dslogins.internal.call;

import io.dslogins.internal.reply.Expectation;
import io.dslogins.internal.reply.Redactor;
import io.dslogins.internal.reply.ReplyContext;
import io.dslogins.internal.request.Operation;

/** One call: its operation and arguments, its deadline, and the token that it sends next. */
public final class Call {
  final SharedState shared;
  final CallOptions options;
  final Operation operation;
  final Operation.Encoded request;
  final Deadline deadline;

  /** This stays "" for an operation that takes no key. */
  private String token = "";

  /** Knows every token that the call has sent. */
  private Redactor redactor = Redactor.NONE;

  /** Checks the arguments, and starts the call's clock. */
  public Call(SharedState shared, CallOptions options, Operation operation, Object[] args) {
    shared.lifetime().requireOpen();
    this.shared = shared;
    this.options = options;
    this.operation = operation;
    request = operation.encode(args);
    deadline = new Deadline(this::describe, options.timeout(), shared.ticker(), shared.lifetime());
  }

  String token() {
    return token;
  }

  /** Gets the token for the next attempt, and returns whether it is a new one. */
  boolean takeToken() {
    String last = token;
    if (!operation.facts.anonymous()) {
      token = options.token();
      redactor = redactor.with(token);
    }
    return !token.equals(last);
  }

  ReplyContext replyContext() {
    var expected = new Expectation(operation.method, operation.facts);
    return new ReplyContext(
        this::describe, operation.isWrite, expected, redactor, shared.baseUrlOf(operation));
  }

  /** An ID is the caller's text, and may by mistake be the key. */
  private String describe() {
    return redactor.quote(operation.describe(request));
  }
}
