package io.dslogins.internal.http;

/** What the caller of an exchange decides while it runs. */
public interface ExchangeControl {
  /** Returns whether to abort. Another thread asks. */
  boolean mustStop();

  /** Returns the time until the exchange has to stop. */
  long nanosLeft();

  /** Takes secrets out of a reply's header, before HttpClient can log it. */
  String redact(String text);
}
