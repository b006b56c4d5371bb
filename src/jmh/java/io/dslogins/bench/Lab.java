package io.dslogins.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dslogins.testing.TestCertificate;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The server's process, and the new JVMs that call it. All of them trust its certificate. */
final class Lab implements AutoCloseable {
  private final Path store;
  private final Process server;
  private final BufferedReader fromServer;
  private final String url;

  Lab() throws IOException, InterruptedException {
    store = TestCertificate.createIn(Files.createTempDirectory("bench"));
    server =
        java(
            List.of(
                "-Xmx512m",
                "-Djavax.net.ssl.keyStore=" + store,
                "-Djavax.net.ssl.keyStorePassword=" + TestCertificate.PASSWORD),
            BenchServer.class,
            List.of());
    fromServer = server.inputReader(UTF_8);
    url = "https://127.0.0.1:" + fromServer.readLine();
  }

  /** Returns the JVM flags of a client: the server's URL, and trust in its certificate. */
  List<String> clientFlags(String... more) {
    List<String> flags = new ArrayList<>(List.of(more));
    flags.addAll(
        List.of(
            "-Durl=" + url,
            "-Djavax.net.ssl.trustStore=" + store,
            "-Djavax.net.ssl.trustStorePassword=" + TestCertificate.PASSWORD));
    return flags;
  }

  /** Returns the server's URL, in a JVM that has the client's flags. */
  static String url() {
    return Objects.requireNonNull(System.getProperty("url"));
  }

  int connectionsSoFar() throws IOException {
    server.getOutputStream().write('\n');
    server.getOutputStream().flush();
    return Integer.parseInt(fromServer.readLine());
  }

  /** Runs a class in a new JVM, and returns the numbers on the line that it prints. */
  double[] run(String heap, Class<?> main, Object... args)
      throws IOException, InterruptedException {
    Process run = java(clientFlags(heap), main, Stream.of(args).map(String::valueOf).toList());
    if (!run.waitFor(3, TimeUnit.MINUTES) || run.exitValue() != 0) {
      run.destroy();
      throw new IllegalStateException(main.getSimpleName() + Arrays.toString(args) + " failed");
    }
    return Stream.of(run.inputReader(UTF_8).readLine().split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static Process java(List<String> flags, Class<?> main, List<String> args)
      throws IOException {
    List<String> command = new ArrayList<>(flags);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(args);
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  @Override
  public void close() throws IOException {
    server.destroy();
    Files.delete(store);
    Files.delete(Objects.requireNonNull(store.getParent()));
  }
}
