package io.dslogins.internal;

import feign.Feign;
import io.dslogins.model.Meta;
import java.util.concurrent.CountDownLatch;

/** Puts Feign together, and owns what all calls share: the pool and the pacing. */
public final class Engine implements AutoCloseable {
  private final Settings settings;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Transport transport;

  public Engine(Settings settings) {
    this.settings = settings;
    this.transport = new Transport(settings);
    // Loading Jackson is slow, and the first call's timeout should not pay for it.
    var unused = Json.readerFor(Meta.class);
  }

  public Settings settings() {
    return settings;
  }

  public <T> T implement(Class<T> api, CallOptions options) {
    Inputs.require(
        api.isInterface(),
        api.getName() + " is not a Feign interface; pass one such as LoginsApi.");
    Feign.Builder feign =
        Feign.builder()
            .contract(new ApiContract())
            .invocationHandlerFactory(
                (target, methods) -> new CallHandler(this, options, target, methods))
            .encoder(Json::encode)
            .client(transport)
            .retryer(new Retries())
            .errorDecoder(new ErrorMapper())
            .decoder(new ReplyDecoder())
            .decodeVoid();
    settings.feignHooks().forEach(hook -> hook.accept(feign));
    try {
      return feign.target(api, settings.baseUrl());
    } catch (IllegalStateException e) {
      throw new IllegalArgumentException(
          api.getName() + " is not a Feign interface: " + e.getMessage(), e);
    }
  }

  /** Sleeps for this long, or until the client is closed. */
  public void sleep(long nanos) throws InterruptedException {
    settings.ticker().sleep(nanos, closed);
  }

  boolean isClosed() {
    return closed.getCount() == 0;
  }

  @Override
  public void close() {
    closed.countDown();
    transport.close();
  }
}
