package io.dslogins.internal.http;

/** What the caller of an exchange decides while it runs. */
public interface ExchangeControl {
  /** The key under which an exchange's HttpContext holds this. */
  String KEY = ExchangeControl.class.getName();

  /** Returns whether to abort. Once true, it stays true. Any thread may ask. */
  boolean mustStop();

  /** Returns the time until the exchange has to stop. */
  long nanosLeft();

  /** Takes secrets out of a reply's header, before HttpClient can log it. */
  String redact(String text);
}
