package io.dslogins.sandbox;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A failure for {@link Sandbox#script}. It is immutable, and hits one request unless told more. */
public final class Fault {
  enum Kind {
    ERROR,
    LOST_REPLY,
    CUT_BODY,
    DELAY
  }

  final Kind kind;
  final int status;
  final String code;
  final @Nullable Duration wait;
  final @Nullable String operation;
  final int times;

  private Fault(
      Kind kind,
      int status,
      String code,
      @Nullable Duration wait,
      @Nullable String operation,
      int times) {
    if (times < 1 || (wait != null && wait.isNegative())) {
      throw new IllegalArgumentException("A fault needs times of 1 or more, and no negative wait.");
    }
    this.kind = kind;
    this.status = status;
    this.code = code;
    this.wait = wait;
    this.operation = operation;
    this.times = times;
  }

  /** Answers with this status and error code, and does not carry the request out. */
  public static Fault error(int status, String code) {
    if (status < 200 || status > 599 || status == 204 || status == 304) {
      throw new IllegalArgumentException(
          "A reply with status " + status + " cannot hold an error.");
    }
    return new Fault(Kind.ERROR, status, code, null, null, 1);
  }

  /** Answers 429, with a {@code Retry-After} of this long, rounded up to seconds. */
  public static Fault rateLimit(Duration retryAfter) {
    return new Fault(Kind.ERROR, 429, "TOO_MANY_REQUESTS", retryAfter, null, 1);
  }

  /** Carries the request out, then closes the connection without a reply. */
  public static Fault lostReply() {
    return new Fault(Kind.LOST_REPLY, 0, "", null, null, 1);
  }

  /** Carries the request out, then closes the connection halfway through the body. */
  public static Fault cutBody() {
    return new Fault(Kind.CUT_BODY, 0, "", null, null, 1);
  }

  /** Carries the request out, and replies this much later. */
  public static Fault delay(Duration delay) {
    return new Fault(Kind.DELAY, 0, "", delay, null, 1);
  }

  /** Hits only this operation, named as its generated method is, such as {@code revokeLogin}. */
  public Fault on(String operationName) {
    return new Fault(kind, status, code, wait, operationName, times);
  }

  /** Hits this many requests. */
  public Fault times(int count) {
    return new Fault(kind, status, code, wait, operation, count);
  }
}
