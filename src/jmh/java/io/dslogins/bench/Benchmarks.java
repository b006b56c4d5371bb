package io.dslogins.bench;

import io.dslogins.testing.Soak;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, and prints each figure beside its target. */
public final class Benchmarks {
  private static final String ALL = "walk,calls,start,overload,concurrent,memory,soak";
  private static final String HEAP = "-Xmx512m";
  private static final List<String> CLIENTS =
      Stream.concat(Stream.of("ours"), Contender.PEERS.stream()).toList();

  private final Lab lab;

  private Benchmarks(Lab lab) {
    this.lab = lab;
  }

  /** Takes the names of the parts to run, with commas between, or "all" or "none". */
  public static void main(String[] args) throws Exception {
    try (Lab lab = new Lab()) {
      Benchmarks run = new Benchmarks(lab);
      print("Java %s, %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
      for (String part : (args[0].equals("all") ? ALL : args[0]).split(",", -1)) {
        switch (part) {
          case "walk" -> run.walk();
          case "calls" -> run.calls();
          case "start" -> run.start();
          case "overload" -> run.overload();
          case "concurrent" -> run.concurrent();
          case "memory" -> run.memory();
          case "soak" -> soak();
          case "none" -> {}
          default ->
              throw new IllegalArgumentException("No part is called " + part + "; use " + ALL);
        }
      }
    }
  }

  private void walk() throws IOException, InterruptedException {
    print("%n100,000 accounts at 200 ms a request");
    double streamed = walkSeconds(3, HEAP, "ours", 100_000, 200);
    double listed = walkSeconds(3, HEAP, "ours-toList", 100_000, 200);
    double listedWarm = walkSeconds(3, HEAP, "ours-toList-warm", 100_000, 200);
    double withProvider = walkSeconds(3, HEAP, "ours-toList-provider-warm", 100_000, 200);
    double fastest = Double.MAX_VALUE;
    for (String peer : Contender.PEERS) {
      fastest = Math.min(fastest, walkSeconds(1, HEAP, peer, 100_000, 200));
    }
    print("  => in a new JVM: %.2f s as a stream, %.2f s for toList()", streamed, listed);
    print("  => speed-up of a stream on the fastest peer: %.2f", fastest / streamed);
    atMost("seconds for toList() in a new JVM", listed, 5.5);
    // The pace allows the 101 requests in 5.2 s, and the target is 2% above that.
    atMost("seconds for toList() after earlier calls", listedWarm, 5.304);
    atMost("the same with a token provider", withProvider, 5.304);
  }

  private void memory() throws IOException, InterruptedException {
    print("%nUnder -Xmx32m, no latency");
    for (String client : List.of("ours-unpaced", "ours-unpaced-cursor", "ours")) {
      int runs = client.equals("ours") ? 1 : 3;
      double small = walkSeconds(runs, "-Xmx32m", client, 100_000, 0);
      double large = walkSeconds(runs, "-Xmx32m", client, 1_000_000, 0);
      print("  => %.1f times the time for ten times the accounts (target: linear)", large / small);
    }
  }

  private record Cost(double micros, double bytes, double connections) {}

  private void calls() throws RunnerException, IOException {
    print("%nOne call (JMH)");
    List<Cost> login = costsOf("login");
    List<Cost> page = costsOf("page");
    atMost("login time to the fastest peer's", toBestPeer(login, Cost::micros), 1);
    atMost("connections in a JVM", Math.max(login.get(0).connections, page.get(0).connections), 1);

    atMost("page time to the fastest peer's", toBestPeer(page, Cost::micros), 1);
    atMost("kB that a page allocates", page.get(0).bytes / 1000, 800);
  }

  /**
   * Returns each client's median fork, ours first. The clients take turns, so that a slow spell of
   * the machine falls on all of them.
   */
  private List<Cost> costsOf(String call) throws RunnerException, IOException {
    Cost[][] forks = new Cost[CLIENTS.size()][3];
    for (int fork = 0; fork < 3; fork++) {
      for (int client = 0; client < CLIENTS.size(); client++) {
        forks[client][fork] = costOf(call, CLIENTS.get(client));
      }
    }
    for (int client = 0; client < CLIENTS.size(); client++) {
      Cost[] costs = forks[client];
      Arrays.sort(costs, Comparator.comparing(Cost::micros));
      print(
          "  %-5s %-12s %5.0f us (%.0f to %.0f) %,10.0f bytes %5.0f connections",
          call,
          CLIENTS.get(client),
          costs[1].micros,
          costs[0].micros,
          costs[2].micros,
          costs[1].bytes,
          costs[1].connections);
    }
    return Stream.of(forks).map(costs -> costs[1]).toList();
  }

  private Cost costOf(String call, String client) throws RunnerException, IOException {
    var options =
        new OptionsBuilder()
            .include(CallBenchmark.class.getName() + "." + call)
            .param("client", client)
            .jvmArgs(lab.clientFlags("-Xms512m", HEAP).toArray(String[]::new))
            .addProfiler("gc")
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    int before = lab.connectionsSoFar();
    RunResult result = new Runner(options.build()).runSingle();
    return new Cost(
        result.getPrimaryResult().getScore(),
        Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore(),
        lab.connectionsSoFar() - before);
  }

  private static double toBestPeer(List<Cost> costs, ToDoubleFunction<Cost> figure) {
    return figure.applyAsDouble(costs.get(0))
        / costs.stream().skip(1).mapToDouble(figure).min().orElseThrow();
  }

  private void start() throws IOException, InterruptedException {
    print("%nA new JVM, from the builder to the first reply");
    double[][] seconds = new double[CLIENTS.size()][11];
    for (int run = 0; run < 11; run++) {
      for (int client = 0; client < CLIENTS.size(); client++) {
        seconds[client][run] = lab.run(HEAP, ColdStart.class, CLIENTS.get(client))[0];
      }
    }
    double[] medians =
        IntStream.range(0, CLIENTS.size())
            .mapToDouble(i -> median(CLIENTS.get(i), seconds[i]))
            .toArray();
    atMost("time to stock Feign's", medians[0] / medians[CLIENTS.indexOf("feign")], 0.9);
  }

  private void overload() throws IOException, InterruptedException {
    print("%n600 writes at twice the pace");
    double[] figures = lab.run(HEAP, Overload.class);
    print("  %.0f succeeded", figures[0]);
    atLeast("successes as a share of the pace", figures[1], 0.9);
    atMost("unknown outcomes", figures[2], 0);
  }

  private void concurrent() throws IOException, InterruptedException {
    print("%nAll accounts of 200 logins at 200 ms, through accountsOf");
    double[] seconds = lab.run(HEAP, ManyLogins.class);
    print("  %.2f s in a new JVM", seconds[0]);
    atMost("seconds after earlier calls", seconds[1], 10.5);
    print("%n200 suspending calls at 1 s");
    double[] figures = lab.run(HEAP, SuspendingCalls.class);
    print(
        "  %.2f s in a new JVM, with 200 handshakes, while other I/O waited %.0f ms",
        figures[0], figures[1]);
    atMost("seconds on open connections", figures[2], 1.5);
    atMost("longest wait of other I/O, in ms", figures[3], 50);
  }

  private static void soak() throws Exception {
    print("%nSoak: 64 threads, 100,000 calls, 10%% faults");
    long start = System.nanoTime();
    print("  %s in %d s", Soak.run(2026, 64, 100_000), (System.nanoTime() - start) / 1_000_000_000);
    print("  no wrong data, untyped error, resent write, or leaked connection or thread");
  }

  private double walkSeconds(int runs, String heap, String client, int accounts, int latency)
      throws IOException, InterruptedException {
    double[] seconds = new double[runs];
    int before = lab.connectionsSoFar();
    for (int i = 0; i < runs; i++) {
      seconds[i] = lab.run(heap, WalkRun.class, client, accounts, latency)[0];
    }
    int connections = (lab.connectionsSoFar() - before) / runs;
    return median(client + ", " + accounts + " accounts, " + connections + " connections", seconds);
  }

  private static double median(String label, double[] seconds) {
    Arrays.sort(seconds);
    int runs = seconds.length;
    print(
        "  %s: %.2f s (%d runs, %.2f to %.2f)",
        label, seconds[runs / 2], runs, seconds[0], seconds[runs - 1]);
    return seconds[runs / 2];
  }

  private static void atMost(String figure, double value, double target) {
    print(
        "  => %s: %.3f (target: at most %s) %s",
        figure, value, target, value <= target ? "met" : "MISSED");
  }

  private static void atLeast(String figure, double value, double target) {
    print(
        "  => %s: %.3f (target: at least %s) %s",
        figure, value, target, value >= target ? "met" : "MISSED");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
