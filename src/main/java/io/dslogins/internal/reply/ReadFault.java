package io.dslogins.internal.reply;

import java.io.IOException;

/** A fault in a reply's JSON, in words that quote no secret. */
final class ReadFault extends IOException {
  private static final long serialVersionUID = 1L;

  ReadFault(String message) {
    super(message);
  }

  static void require(boolean condition, String fault) throws ReadFault {
    if (!condition) {
      throw new ReadFault(fault);
    }
  }
}
