package io.dslogins.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import feign.Capability;
import feign.Client;
import feign.Feign;
import feign.Logger;
import feign.RequestLine;
import feign.Response;
import feign.ResponseInterceptor;
import feign.TypedResponse;
import feign.Util;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.ApiException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.NotFoundException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginListResponse;
import io.dslogins.testing.Stubbed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A reply is decoded once, and the caller gets what Feign and its hooks make of it. */
class ResponseHooksTest extends Stubbed {
  private static final String ECHO_AND_FAULT =
      "{'data':[{'login_id':'a','username':'" + KEY + "'},{'login_id':'private'},{}]}";

  private final List<MalformedReplyException> told = new ArrayList<>();
  private final StringBuilder log = new StringBuilder();

  interface HandWritten {
    @RequestLine("GET /ds/logins")
    TypedResponse<LoginListResponse> typed();

    @RequestLine("GET /ds/logins")
    Response raw();
  }

  public static final class Renaming implements Capability {
    @Override
    public Client enrich(Client client) {
      return (request, options) -> {
        Response response = client.execute(request, options);
        String body = Util.toString(response.body().asReader(UTF_8));
        return response.toBuilder().body(body.replace("private", "renamed"), UTF_8).build();
      };
    }
  }

  private SupermetricsClient hooked(boolean logs, Consumer<Feign.Builder> hook) {
    Logger logger =
        new Logger() {
          @Override
          protected void log(String configKey, String format, Object... args) {
            log.append(Arrays.toString(args));
          }
        };
    Consumer<Feign.Builder> logging = f -> f.logger(logger).logLevel(Logger.Level.FULL);
    return client(b -> b.onUnreadableItem(told::add).feign(logs ? hook.andThen(logging) : hook));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInterceptorsResultStandsThoughAnItemIsUnreadableAndTheKeyIsEchoed(boolean logs) {
    reply(ECHO_AND_FAULT);
    ResponseInterceptor firstOnly =
        (context, chain) -> {
          var reply = (LoginListResponse) chain.next(context);
          return reply.toBuilder().data(reply.getData().subList(0, 1)).build();
        };

    assertThat(hooked(logs, f -> f.responseInterceptor(firstOnly)).logins().list())
        .containsExactly(Login.builder().loginId("a").username(KEY).build());
    assertThat(told).hasSize(1);
    assertThat(log).doesNotContain(KEY);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBodyThatAHookRewritesIsTheOneThatIsRead(boolean logs) {
    reply(ECHO_AND_FAULT);
    assertThat(hooked(logs, f -> f.addCapability(new Renaming())).logins().list())
        .containsExactly(
            Login.builder().loginId("a").username(KEY).build(),
            Login.builder().loginId("renamed").build());
    assertThat(log).doesNotContain(KEY);
  }

  @Test
  void feignsOwnReturnTypesGetTheDataAsItCameAndTheLoggerNoKey() throws IOException {
    reply(ECHO_AND_FAULT);
    HandWritten api = hooked(true, f -> {}).api(HandWritten.class);

    assertThat(api.typed().body().getData())
        .extracting(Login::getUsername)
        .containsExactly(KEY, null);
    assertThat(Util.toString(api.raw().body().asReader(UTF_8))).contains(KEY);
    assertThat(log).contains("[redacted]").doesNotContain(KEY);
  }

  @Test
  void anInterceptorSeesTheExceptionThatTheCallerWouldGet() {
    replies(json(404, "{'error':'NOT_FOUND'}"));
    ResponseInterceptor noneIfMissing =
        (context, chain) -> {
          try {
            return chain.next(context);
          } catch (NotFoundException e) {
            return LoginListResponse.builder().data(List.of()).build();
          }
        };
    assertThat(hooked(false, f -> f.responseInterceptor(noneIfMissing)).logins().list()).isEmpty();
  }

  @Test
  void whatTheHandlerOfUnreadableItemsThrowsIsNotRetried() {
    reply(ECHO_AND_FAULT);
    var own = ApiException.builder(503, "The handler's own call failed.").build();
    Consumer<MalformedReplyException> failing =
        fault -> {
          throw own;
        };
    assertThatThrownBy(client(b -> b.onUnreadableItem(failing)).logins()::list).isSameAs(own);
    assertThat(requests()).hasSize(1);
  }
}
