package io.dslogins.sandbox;

import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/** Runs a {@link Sandbox} until the process is stopped, for an application to develop against. */
public final class SandboxMain {
  private static final String USAGE = "Usage: SandboxMain [--port 0..65535] [--realistic]";

  private SandboxMain() {}

  /**
   * Takes {@code --port N} and {@code --realistic}. It prints the two variables that {@code
   * fromEnv()} and Spring Boot read, and nothing else.
   */
  public static void main(String[] args) throws InterruptedException {
    try (Sandbox sandbox = start(List.of(args).iterator())) {
      System.out.println("SUPERMETRICS_BASE_URL=" + sandbox.baseUrl());
      System.out.println("SUPERMETRICS_API_KEY=" + sandbox.apiKey());
      new CountDownLatch(1).await();
    } catch (UncheckedIOException e) {
      System.err.println(e.getMessage() + " Give another --port, or none for a free one.");
      System.exit(1);
    } catch (IllegalArgumentException e) {
      System.err.println(USAGE);
      System.exit(2);
    }
  }

  private static Sandbox start(Iterator<String> args) {
    int port = 0;
    boolean isRealistic = false;
    while (args.hasNext()) {
      String option = args.next();
      if (option.equals("--port") && args.hasNext()) {
        port = Integer.parseInt(args.next());
      } else if (option.equals("--realistic")) {
        isRealistic = true;
      } else {
        throw new IllegalArgumentException(option);
      }
    }
    return new Sandbox(new Server(isRealistic ? RealisticData::addTo : SampleData::addTo, port));
  }
}
