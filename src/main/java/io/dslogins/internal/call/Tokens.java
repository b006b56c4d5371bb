package io.dslogins.internal.call;

import static java.util.Objects.requireNonNull;

import io.dslogins.internal.reply.Redactor;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.task.Guess;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The token that a call sends next, and a redactor that knows all those it has sent. */
public final class Tokens {
  private final CallOptions options;
  private final boolean isAnonymous;
  private String current = "";
  private Redactor redactor = Redactor.NONE;
  private boolean wasRenewed;

  Tokens(CallOptions options, boolean isAnonymous) {
    this.options = options;
    this.isAnonymous = isAnonymous;
  }

  /** Returns a read-ahead decorator that takes each page's token on the walking thread. */
  public static UnaryOperator<Runnable> takenAtLaunch(Supplier<String> provider) {
    return page -> {
      String token;
      try {
        token = ask(provider);
      } catch (RuntimeException e) {
        // With no token the guess is dropped, and the failure comes at its place in the walk.
        return page;
      }
      return () -> {
        if (Thread.currentThread() instanceof Guess<?> guess) {
          guess.giveToken(provider, token);
        }
        page.run();
      };
    };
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
      Supplier<String> provider = options.tokenProvider();
      current = provider == null ? requireNonNull(options.key()) : ask(provider);
      redactor = redactor.with(current);
    }
  }

  /** Returns whether there is another token to try after a 401. A call gets one such try. */
  boolean renew() {
    if (wasRenewed || isAnonymous || options.tokenProvider() == null) {
      return false;
    }
    Guess.dropCurrent();
    wasRenewed = true;
    String refused = current;
    refresh();
    return !current.equals(refused);
  }

  private static String ask(Supplier<String> provider) {
    return Thread.currentThread() instanceof Guess<?> guess
        ? guess.tokenOf(provider)
        : Checks.key(provider.get(), "The token provider gave no token.");
  }
}
