package io.dslogins.internal.task;

/** A thread of the client's. None may keep the JVM from exiting. */
public class DaemonThread extends Thread {
  public DaemonThread(Runnable task, String name) {
    super(task, name);
    setDaemon(true);
  }
}
