package io.dslogins.internal.call;

import io.dslogins.internal.reply.Redactor;

/** The token that a call sends next, and a redactor that knows all those it has sent. */
final class Tokens {
  private final CallOptions options;
  private final boolean isAnonymous;
  private String current = "";
  private Redactor redactor = Redactor.NONE;
  private boolean wasRenewed;

  Tokens(CallOptions options, boolean isAnonymous) {
    this.options = options;
    this.isAnonymous = isAnonymous;
  }

  /** Returns the token, or "" for an operation that takes none. */
  String current() {
    return current;
  }

  Redactor redactor() {
    return redactor;
  }

  /** Gets the token for the next attempt. */
  void refresh() {
    if (!isAnonymous) {
      current = options.token();
      redactor = redactor.with(current);
    }
  }

  /** Returns whether there is another token to try after a 401. A call gets one such try. */
  boolean renew() {
    if (wasRenewed || isAnonymous || options.tokenProvider() == null) {
      return false;
    }
    wasRenewed = true;
    String refused = current;
    refresh();
    return !current.equals(refused);
  }
}
