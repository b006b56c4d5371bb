package io.dslogins.internal.task;

import java.util.concurrent.CountDownLatch;

/** Knows whether a client has been closed. */
public final class Lifetime {
  /** Opens when the client closes, which wakes whatever sleeps on it. */
  public final CountDownLatch end = new CountDownLatch(1);

  public boolean isOver() {
    return end.getCount() == 0;
  }

  public void requireOpen() {
    if (isOver()) {
      throw closed();
    }
  }

  static IllegalStateException closed() {
    return new IllegalStateException("The client is closed.");
  }
}
