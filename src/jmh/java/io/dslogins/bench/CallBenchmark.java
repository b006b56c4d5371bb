package io.dslogins.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of one call, over TLS to the server in another process. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 7, time = 3) // On two cores, the JIT takes about 18 s to settle.
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class CallBenchmark {

  @Param({"ours", "feign", "native", "okhttp-gson"})
  public String client;

  private Contender contender;

  @Setup
  public void connect() throws Exception {
    contender = Contender.named(client, Lab.url());
    if (page().size() != 1000 || !login().toString().contains("ads@example.com")) {
      throw new IllegalStateException(client + " misread a reply");
    }
  }

  @Benchmark
  public List<?> page() throws Exception {
    return contender.accounts().page("n100000-ms0", 0);
  }

  @Benchmark
  public Object login() throws Exception {
    return contender.getLogin().call();
  }
}
