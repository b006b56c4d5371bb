package io.dslogins.sandbox;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A failure for {@link Sandbox#script}. It is immutable, and hits one request unless told more. */
public final class Fault {
  enum Kind {
    ERROR,
    REPLY,
    LOST_REPLY,
    CUT_BODY,
    DELAY
  }

  /** The requests that a fault hits. What is null limits nothing. */
  private record Aim(@Nullable String operation, @Nullable String loginId, @Nullable String key) {}

  private static final int ALWAYS = Integer.MAX_VALUE;

  final Kind kind;
  final int status;

  /** The error code, or the whole body of a {@link Kind#REPLY}. */
  final String text;

  final @Nullable Duration wait;
  private final Aim aim;
  private final int times;

  private Fault(Kind kind, int status, String text, @Nullable Duration wait) {
    this(kind, status, text, wait, new Aim(null, null, null), 1);
  }

  private Fault(Kind kind, int status, String text, @Nullable Duration wait, Aim aim, int times) {
    if (times < 1 || (wait != null && wait.isNegative())) {
      throw new IllegalArgumentException("A fault needs times of 1 or more, and no negative wait.");
    }
    this.kind = kind;
    this.status = status;
    this.text = text;
    this.wait = wait;
    this.aim = aim;
    this.times = times;
  }

  /** Answers with this status and error code, and does not carry the request out. */
  public static Fault error(int status, String code) {
    if (status < 200 || status > 599 || status == 204 || status == 304) {
      throw new IllegalArgumentException(
          "A reply with status " + status + " cannot hold an error.");
    }
    return new Fault(Kind.ERROR, status, code, null);
  }

  /**
   * Answers with exactly this status and body, and does not carry the request out. A body that
   * starts with {@code <} is sent as HTML, and any other as JSON.
   */
  public static Fault reply(int status, String body) {
    if (status < 200 || status > 599 || ((status == 204 || status == 304) && !body.isEmpty())) {
      throw new IllegalArgumentException(
          "A reply with status " + status + " cannot be sent with this body.");
    }
    return new Fault(Kind.REPLY, status, requireNonNull(body), null);
  }

  /** Answers 429, with a {@code Retry-After} of this long, rounded up to seconds. */
  public static Fault rateLimit(Duration retryAfter) {
    return new Fault(Kind.ERROR, 429, "TOO_MANY_REQUESTS", retryAfter);
  }

  /** Carries the request out, then closes the connection without a reply. */
  public static Fault lostReply() {
    return new Fault(Kind.LOST_REPLY, 0, "", null);
  }

  /** Carries the request out, then closes the connection halfway through the body. */
  public static Fault cutBody() {
    return new Fault(Kind.CUT_BODY, 0, "", null);
  }

  /** Carries the request out, and replies this much later. */
  public static Fault delay(Duration delay) {
    return new Fault(Kind.DELAY, 0, "", delay);
  }

  /** Hits only this operation, named as its generated method is, such as {@code revokeLogin}. */
  public Fault on(String operationName) {
    return with(new Aim(operationName, aim.loginId, aim.key), times);
  }

  /** Hits only requests that have this login's ID in their route. */
  public Fault forLogin(String loginId) {
    return with(new Aim(aim.operation, requireNonNull(loginId), aim.key), times);
  }

  /** Hits only requests that are made with this key. */
  public Fault forKey(String key) {
    return with(new Aim(aim.operation, aim.loginId, requireNonNull(key)), times);
  }

  /** Hits this many requests. */
  public Fault times(int count) {
    return with(aim, count);
  }

  /** Hits every request that it applies to, until {@link Sandbox#reset()}. */
  public Fault always() {
    return times(ALWAYS);
  }

  @Nullable String operation() {
    return aim.operation;
  }

  boolean hits(@Nullable String operation, @Nullable String loginId, @Nullable String key) {
    return (aim.operation == null || aim.operation.equals(operation))
        && (aim.loginId == null || aim.loginId.equals(loginId))
        && (aim.key == null || aim.key.equals(key));
  }

  /** Returns what is left of this fault after one hit, or null if nothing is. */
  @Nullable Fault afterHit() {
    return times == 1 ? null : times(times == ALWAYS ? ALWAYS : times - 1);
  }

  private Fault with(Aim newAim, int count) {
    return new Fault(kind, status, text, wait, newAim, count);
  }
}
