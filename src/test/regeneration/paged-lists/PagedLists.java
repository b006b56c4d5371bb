package regeneration;

import static com.github.tomakehurst.wiremock.client.WireMock.absent;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.or;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.dslogins.Logins;
import io.dslogins.api.LoginLinksApi;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.PageSequenceException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginListResponse;
import io.dslogins.model.Meta;
import io.dslogins.model.NewLoginLink;
import io.dslogins.model.Pagination;
import io.dslogins.sandbox.Sandbox;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.IntStream;

/** Calls a client whose spec has only gained offset and limit on its two lists. */
public class PagedLists extends Caller {
  private static final String TOTAL = "'meta':{'paginate':{'total':250}},";
  private static final List<String> IDS = IntStream.range(0, 250).mapToObj(i -> "id" + i).toList();

  public PagedLists(WireMockServer server) {
    super(server);
  }

  /** Sends 100 items at a time, whatever the limit. Each can be read as a login or a link. */
  private void serve(String meta, int count) {
    server.resetAll();
    for (int offset : List.of(0, 99, 198, count - 1, count)) {
      String items =
          IDS.subList(Math.min(offset, count), Math.min(offset + 100, count)).stream()
              .map(
                  id ->
                      "{'login_id':'%s','link_id':'%s','username':'ada','ds_info':{'ds_id':'AW'},'expiry_time':'2020-01-01T00:00:00Z'}"
                          .formatted(id, id))
              .collect(joining(","));
      server.stubFor(
          get(anyUrl())
              .withQueryParam("offset", offset == 0 ? absent() : equalTo("" + offset))
              .willReturn(okJson(("{" + meta + "'data':[" + items + "]}").replace('\'', '"'))));
    }
  }

  public void bothListsAndAllThatIsBuiltOnThemHaveEveryPage() {
    serve(TOTAL, 250);
    assertThat(client.logins().list()).extracting(Login::getLoginId).isEqualTo(IDS);
    assertThat(server.getAllServeEvents()).hasSize(3);
    assertThat(client.logins().listing().isComplete()).isTrue();
    assertThat(client.loginLinks().list()).hasSize(250);
    assertThat(KotlinListsKt.sizesOfLists(client)).containsExactly(250, 250);
  }

  public void withNoTotalTheListEndsAtAnEmptyPage() {
    for (String meta : List.of("", "'meta':{},")) {
      serve(meta, 250);
      assertThat(client.logins().list()).hasSize(250);
    }
  }

  public void pagesThatFallShortOfTheTotalThrow() {
    serve(TOTAL, 220);
    assertThatThrownBy(client.logins()::list).isInstanceOf(PageSequenceException.class);
  }

  public void theSandboxPagesToo() {
    try (Sandbox sandbox = Sandbox.startEmpty();
        var real = sandbox.clientBuilder().build()) {
      for (String id : IDS) {
        sandbox.addLogin(Login.builder().loginId(id).build());
        real.loginLinks().create(NewLoginLink.builder().dsId("AW").build());
      }
      assertThat(real.api(LoginsApi.class).listLogins().getData()).hasSize(100);
      assertThat(real.logins().list()).extracting(Login::getLoginId).isEqualTo(IDS);
      assertThat(real.api(LoginLinksApi.class).listLinksPager().firstPage().getItems())
          .hasSize(100);
      assertThat(real.loginLinks().list()).hasSize(250).doesNotHaveDuplicates();
    }
  }

  /** Mockito answers any other call with null, and MockK throws, so its stub states a total. */
  public void aStubOfTheReleasedMethodAloneStillServes() {
    List<Login> one = List.of(Login.builder().loginId("a").build());
    var reply = LoginListResponse.builder().data(one);
    assertThat(stubbed(reply.build(), false).list()).isEqualTo(one);
    reply.meta(Meta.builder().paginate(Pagination.builder().total(1L).build()).build());
    assertThat(stubbed(reply.build(), true).list()).isEqualTo(one);
  }

  public void aShortFirstPageWithNoMetaIsNotTakenForTheWholeList() {
    server.resetAll();
    for (int offset = 0; offset < 3; offset++) {
      String items = offset == 2 ? "" : "{\"login_id\":\"id" + offset + "\"}";
      server.stubFor(
          get(anyUrl())
              .withQueryParam(
                  "offset", offset == 0 ? or(absent(), equalTo("0")) : equalTo("" + offset))
              .willReturn(okJson("{\"data\":[" + items + "]}")));
    }
    assertThat(client.logins().list()).hasSize(2);
  }

  private static Logins stubbed(LoginListResponse reply, boolean isStrict) {
    InvocationHandler mock =
        (proxy, method, args) -> {
          boolean isStubbed = method.getName().equals("listLogins") && args == null;
          assertThat(isStubbed || !isStrict).as("%s is stubbed", method).isTrue();
          return isStubbed ? reply : null;
        };
    Class<?>[] types = {LoginsApi.class};
    return Logins.of((LoginsApi) Proxy.newProxyInstance(types[0].getClassLoader(), types, mock));
  }
}
