package io.dslogins.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dslogins.Soak;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, and prints each figure beside its target. */
public final class Benchmarks {
  private final String url;

  private Benchmarks(String url) {
    this.url = url;
  }

  /** Takes the names of the parts to run, with commas between. */
  public static void main(String[] args) throws Exception {
    Process server = java("-Xmx512m", BenchServer.class);
    try {
      Benchmarks run = new Benchmarks("http://127.0.0.1:" + server.inputReader(UTF_8).readLine());
      print("Java %s, %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
      for (String part : args[0].split(",", -1)) {
        switch (part) {
          case "walk" -> run.walk();
          case "calls" -> run.calls();
          case "memory" -> run.memory();
          case "soak" -> soak();
          default -> throw new IllegalArgumentException("No part is called " + part);
        }
      }
    } finally {
      server.destroy();
    }
  }

  private void walk() throws IOException, InterruptedException {
    print("%n100,000 accounts at 200 ms a request");
    double ours = medianSeconds(5, "-Xmx512m", "ours", 100_000, 200);
    double fastest = Double.MAX_VALUE;
    for (String peer : Contender.PEERS) {
      fastest = Math.min(fastest, medianSeconds(1, "-Xmx512m", peer, 100_000, 200));
    }
    verdict("seconds", ours, "at most 5.75", ours <= 5.75);
    verdict("speed-up on the fastest peer", fastest / ours, "at least 3.5", fastest / ours >= 3.5);
  }

  private void memory() throws IOException, InterruptedException {
    print("%nUnder -Xmx32m, no latency");
    for (String client : List.of("ours-unpaced", "ours")) {
      int runs = client.equals("ours") ? 1 : 5;
      double small = medianSeconds(runs, "-Xmx32m", client, 100_000, 0);
      double large = medianSeconds(runs, "-Xmx32m", client, 1_000_000, 0);
      print("  => %.1f times the time for ten times the accounts (target: linear)", large / small);
    }
  }

  private void calls() throws RunnerException {
    print("%nOne call (JMH)");
    var options =
        new OptionsBuilder()
            .include(CallBenchmark.class.getName())
            .jvmArgs("-Xms512m", "-Xmx512m", "-Durl=" + url)
            .addProfiler("gc")
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    Map<String, RunResult> results = new HashMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      String name =
          result.getPrimaryResult().getLabel() + " " + result.getParams().getParam("client");
      results.put(name, result);
      print(
          "  %-18s %7.1f +- %5.1f us %,10.0f bytes",
          name, time(result), result.getPrimaryResult().getScoreError(), bytes(result));
    }
    double time = ratio(results, "page", Contender.PEERS, Benchmarks::time);
    double bytes = ratio(results, "page", Contender.PEERS, Benchmarks::bytes);
    double login = ratio(results, "login", List.of("feign"), Benchmarks::time);
    verdict("page time to the fastest peer's", time, "at most 0.8", time <= 0.8);
    verdict("page bytes to the leanest peer's", bytes, "below 1", bytes < 1);
    verdict("login time to stock Feign's", login, "at most 1.1", login <= 1.1);
  }

  private static void soak() throws Exception {
    print("%nSoak: 64 threads, 100,000 calls, 10%% faults");
    long start = System.nanoTime();
    print("  %s in %d s", Soak.run(2026, 64, 100_000), (System.nanoTime() - start) / 1_000_000_000);
    print("  no wrong data, untyped error, resent write, or leaked connection or thread");
  }

  private static double ratio(
      Map<String, RunResult> results,
      String call,
      List<String> peers,
      ToDoubleFunction<RunResult> figure) {
    ToDoubleFunction<String> of =
        client -> figure.applyAsDouble(Objects.requireNonNull(results.get(call + " " + client)));
    return of.applyAsDouble("ours") / peers.stream().mapToDouble(of).min().orElseThrow();
  }

  private static double time(RunResult result) {
    return result.getPrimaryResult().getScore();
  }

  private static double bytes(RunResult result) {
    return Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
        .getScore();
  }

  private double medianSeconds(int runs, String heap, String client, int accounts, int latency)
      throws IOException, InterruptedException {
    double[] seconds = new double[runs];
    for (int i = 0; i < runs; i++) {
      Process walk = java(heap, WalkRun.class, url, client, "" + accounts, "" + latency);
      String output = walk.inputReader(UTF_8).readLine();
      if (walk.waitFor() != 0) {
        throw new IllegalStateException("The walk with " + client + " failed");
      }
      seconds[i] = Double.parseDouble(output);
    }
    Arrays.sort(seconds);
    print(
        "  %-12s %,9d accounts: %5.2f s (%d runs, %.2f to %.2f)",
        client, accounts, seconds[runs / 2], runs, seconds[0], seconds[runs - 1]);
    return seconds[runs / 2];
  }

  private static Process java(String heap, Class<?> main, String... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(heap, "-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  private static void verdict(String figure, double value, String target, boolean met) {
    print("  => %s: %.2f (target: %s) %s", figure, value, target, met ? "met" : "MISSED");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
