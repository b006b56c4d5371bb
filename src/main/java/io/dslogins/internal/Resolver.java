package io.dslogins.internal;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.hc.client5.http.DnsResolver;

/** A name look-up cannot be aborted, so it runs on a thread that the call can leave behind. */
record Resolver(DnsResolver system) implements DnsResolver {
  @Override
  public InetAddress[] resolve(String host) throws UnknownHostException {
    Call call = Call.current();
    FutureTask<InetAddress[]> lookUp = new FutureTask<>(() -> system.resolve(host));
    Watchdog.daemon(lookUp, "supermetrics-dns").start();
    try {
      return lookUp.get(call.remainingNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof UnknownHostException unknown
          ? unknown
          : new UnknownHostException(host + ": " + e.getCause());
    } catch (InterruptedException | TimeoutException e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw call.stopped("looking up " + host);
    }
  }

  @Override
  public String resolveCanonicalHostname(String host) {
    return host;
  }
}
