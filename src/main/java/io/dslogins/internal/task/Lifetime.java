package io.dslogins.internal.task;

import java.util.concurrent.CountDownLatch;

/** Knows whether a client has been closed. */
public final class Lifetime {
  /** Its own type tells it from what a user's function throws. */
  static final class ClosedException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    ClosedException() {
      super("The client is closed.");
    }
  }

  /** Opens when the client closes, which wakes whatever sleeps on it. */
  public final CountDownLatch end = new CountDownLatch(1);

  public boolean isOver() {
    return end.getCount() == 0;
  }

  public void requireOpen() {
    if (isOver()) {
      throw new ClosedException();
    }
  }
}
