package io.dslogins.internal.task;

/** A thread of the client's. Its name has our prefix, and it cannot keep the JVM from exiting. */
public final class DaemonThread extends Thread {
  static final String PREFIX = "supermetrics-";

  public DaemonThread(Runnable task, String job) {
    super(task, PREFIX + job);
    setDaemon(true);
  }
}
