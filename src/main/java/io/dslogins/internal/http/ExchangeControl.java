package io.dslogins.internal.http;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.apache.hc.core5.http.protocol.HttpContext;

/**
 * What the caller of an exchange decides while it runs.
 *
 * @param mustStop says whether to abort. Once true, it stays true. Any thread may ask.
 * @param nanosLeft gives the time until the exchange has to stop
 * @param redactor takes secrets out of a reply's header, before HttpClient can log it
 */
public record ExchangeControl(
    BooleanSupplier mustStop, LongSupplier nanosLeft, UnaryOperator<String> redactor) {
  static final String KEY = ExchangeControl.class.getName();

  static ExchangeControl of(HttpContext context) {
    return (ExchangeControl) context.getAttribute(KEY);
  }
}
