package regeneration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.tomakehurst.wiremock.WireMockServer;
import io.dslogins.SupermetricsClient;
import io.dslogins.api.AuditApi;
import io.dslogins.api.LoginLinksApi;
import io.dslogins.api.TrialsApi;
import io.dslogins.api.TrialsApi.GetCsvParams;
import io.dslogins.api.TrialsApi.GetObjParams;
import io.dslogins.api.TrialsApi.GetPlainParams;
import io.dslogins.api.TrialsApi.PostHeadersParams;
import io.dslogins.error.ApiException;
import io.dslogins.error.AuthenticationException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.ServerException;
import io.dslogins.internal.Apis;
import io.dslogins.model.Account;
import io.dslogins.model.AccountExternalId;
import io.dslogins.model.Buyer;
import io.dslogins.model.Child;
import io.dslogins.model.CloseLinkRequest;
import io.dslogins.model.Closed;
import io.dslogins.model.Event;
import io.dslogins.model.GetObjPaging;
import io.dslogins.model.Grid;
import io.dslogins.model.Holder;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLinkUpdate;
import io.dslogins.model.LoginResponse;
import io.dslogins.model.MediaKind;
import io.dslogins.model.Mount;
import io.dslogins.model.NotePatch;
import io.dslogins.model.Order;
import io.dslogins.model.OrderDelivery;
import io.dslogins.model.OrderNotes;
import io.dslogins.model.Parcel;
import io.dslogins.model.Part;
import io.dslogins.model.Pole;
import io.dslogins.model.PoleSort;
import io.dslogins.model.Prose;
import io.dslogins.model.Roof;
import io.dslogins.model.Sub;
import io.dslogins.model.SubKind;
import io.dslogins.model.Thing;
import io.dslogins.model.Vault;
import io.dslogins.model.Wall;
import io.dslogins.model.Wide;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.Sandbox;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.apache.hc.core5.ssl.SSLContexts;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.springframework.core.serializer.support.DeserializingConverter;

/** The results that the first lines of the files in cases/ ask for. */
public final class Cases extends Caller {
  private final TrialsApi api = client.api(TrialsApi.class);

  public Cases(WireMockServer server) {
    super(server);
    reply(204, "");
  }

  private static void assertRefused(String reason, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(reason);
  }

  public void aNewPagedOperationIsWalkedWithItsOwnMaximumAndServedByTheSandbox() throws Exception {
    try (Sandbox sandbox = Sandbox.startEmpty().addKey("other", "ds_logins_read");
        var own = sandbox.clientBuilder().maxRetries(0).build()) {
      AuditApi audit = own.api(AuditApi.class);
      assertThat(audit.listEventsPager()).extracting(Event::getId).containsExactly("e1");
      assertThat(sandbox.requests().get(0).getUri().getQuery()).isEqualTo("offset=0&limit=100");
      assertThat(KotlinCallerKt.eventIds(own)).containsExactly("e1");

      sandbox.script(Fault.error(503, "SERVICE_UNAVAILABLE").on("listEvents"));
      assertThatThrownBy(audit::listEvents).isInstanceOf(ServerException.class);
      assertThatThrownBy(
              () -> own.withOptions(o -> o.apiKey("other")).api(AuditApi.class).listEvents())
          .hasMessageContaining("ds_events_read");
      assertThatThrownBy(
              () -> own.withOptions(o -> o.apiKey("stranger")).api(AuditApi.class).listEvents())
          .isInstanceOf(AuthenticationException.class);
      own.api(TrialsApi.class).deleteEmpty();
      assertThatThrownBy(own.api(TrialsApi.class)::getJob).hasMessageContaining("no example");
    }
  }

  public void allOfMayDescribeNarrowAndTighten() {
    assertThat(Holder.builder().id("text").build().getId()).isEqualTo("text");
    assertThat(Sub.builder().kind(SubKind.SUB).build().getKind().getValue()).isEqualTo("sub");
    assertRefused("at most 5", () -> api.postCode(Child.builder().code("ABCDE1").build()));
    assertRefused("^A", () -> api.postCode(Child.builder().code("B1").build()));
    assertRefused("[0-9]$", () -> api.postCode(Child.builder().code("AB").build()));
    api.postCode(Child.builder().code("A1").build());
    assertThat(sentBody()).isEqualTo("{'code':'A1'}");
  }

  public void jsonIsFoundAmongOtherMediaTypes() {
    reply(200, "{'user_id':'u'}");
    assertThat(api.getCs().getUserId()).isEqualTo("u");
    assertThat(api.getX().getUserId()).isEqualTo("u");
    bare(TrialsApi.class).getX();
    assertThat(sent().getHeader("Accept")).isEqualTo("application/json");
  }

  public void listsAndObjectsAreSpeltInTheQuery() {
    var ids = GetCsvParams.builder().ids(List.of("a", "b c")).build();
    api.getCsv(ids);
    assertThat(sent().getUrl()).isEqualTo("/t/csv?ids=a,b%20c");
    bare(TrialsApi.class).getCsv(ids);
    assertThat(sent().queryParameter("ids").values()).containsExactly("a,b c");
    assertRefused("split", () -> api.getCsv(GetCsvParams.builder().ids(List.of("a,b")).build()));
    for (TrialsApi each : List.of(api, bare(TrialsApi.class))) {
      each.getObj(
          GetObjParams.builder().paging(GetObjPaging.builder().page(1).size(2).build()).build());
      assertThat(sent().getUrl()).isEqualTo("/t/obj?page=1&size=2");
    }
  }

  public void whatFeignCanSendGetsNoTwin() {
    var params =
        GetPlainParams.builder()
            .name("50%25 a&b")
            .since(OffsetDateTime.parse("2026-03-02T09:15Z"))
            .tag(List.of("x", "y,z"));
    api.getPlain("t%2F{1}", params.build());
    assertThat(sent().getUrl())
        .isEqualTo("/t/plain?name=50%2525%20a%26b&since=2026-03-02T09%3A15%3A00Z&tag=x&tag=y%2Cz");
    assertThat(sent().getHeader("X-Tenant")).isEqualTo("t%2F{1}");
    assertRefused("tag must not be empty", () -> api.getPlain("t", params.tag(List.of()).build()));

    bare(TrialsApi.class).getPlain("t", GetPlainParams.builder().name("a&b").build());
    assertThat(sent().getUrl() + " " + sent().getHeader("X-Tenant"))
        .isEqualTo("/t/plain?name=a%26b t");
    assertThat(
            Stream.of(TrialsApi.class.getMethods())
                .map(Method::getName)
                .filter(name -> name.endsWith("Encoded")))
        .containsOnly("getObjEncoded", "postHeadersEncoded", "postTokensEncoded");
  }

  public void headersAreHeadersOnABareFeignToo() {
    for (TrialsApi each : List.of(api, bare(TrialsApi.class))) {
      each.postHeaders("c%2F{1}", PostHeadersParams.builder().ifNoneMatch("\"v1\"").build());
      assertThat(sent().getMethod() + " " + sent().getUrl() + sentBody()).isEqualTo("POST /t/h");
      assertThat(sent().getHeader("X-Correlation-ID")).isEqualTo("c%2F{1}");
      assertThat(sent().getHeader("If-None-Match")).isEqualTo("\"v1\"");
    }
    reply(500, "");
    assertThatThrownBy(() -> api.postHeaders("c")).hasMessageStartingWith("postHeaders failed");
  }

  public void aReplyWithNoDeclaredBodyIsVoidOrNull() {
    api.deleteEmpty();
    assertThat(api.getMaybe()).isNull();
    reply(200, "{'user_id':'u'}");
    assertThat(api.getMaybe().getUserId()).isEqualTo("u");
    reply(200, "Done <b>");
    api.postPlain();
    assertThatThrownBy(api::getMaybe).isInstanceOf(MalformedReplyException.class);
  }

  public void aDeclaredErrorPropertyIsData() {
    reply(200, "{'id':'j','error':'Out of disk'}");
    assertThat(api.getJob().getError()).isEqualTo("Out of disk");
    reply(200, "{'id':[],'error':'Out of disk'}");
    assertThatThrownBy(api::getJob).isInstanceOf(MalformedReplyException.class);
    reply(200, "{'error':'Out of disk','errors':['No']}");
    assertThatThrownBy(api::getJob).isInstanceOf(ApiException.class);
  }

  public void aMapMayHaveTheKeyError() {
    reply(200, "{'error':'Fehler','ok':'Gut'}");
    assertThat(api.getWords()).isEqualTo(Map.of("error", "Fehler", "ok", "Gut"));
  }

  public void secretsInAMapStayHidden() {
    var vault = Vault.builder().keys(Map.of("k", "hunter2"));
    assertThat(vault + " " + vault.build()).doesNotContain("hunter2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> api.postSecrets(vault.build()))
        .withMessageContaining("at most 3")
        .withMessageNotContaining("hunter2");
  }

  public void limitsOnNestedListsLandOnTheirLevel() {
    api.postGrid(Grid.builder().rows(Collections.nCopies(3, List.of(1, 2))).build());
    assertThat(sentBody()).isEqualTo("{'rows':[[1,2],[1,2],[1,2]]}");
    assertRefused(
        "at least 2",
        () -> api.postGrid(Grid.builder().rows(List.of(List.of(1), List.of(1, 2))).build()));
    assertRefused(
        "at most 2", () -> api.postGrid(Grid.builder().rows(List.of(List.of(1, 2, 3))).build()));
  }

  public void aStringOrANumberIsWrittenBackAsItCame() throws Exception {
    String items =
        "[{'account_id':'a','external_id':'7'},{'account_id':'b','extra':{'k':1},'external_id':7},{'account_id':'c','external_id':{'new':true}}]";
    reply(200, "{'data':" + items + "}");
    List<Account> accounts = client.logins().accounts("a", 0, 9).getItems();
    assertThat(accounts)
        .map(Account::getExternalId)
        .extracting(
            AccountExternalId::asString, AccountExternalId::asInteger, AccountExternalId::isKnown)
        .containsExactly(tuple("7", null, true), tuple(null, 7, true), tuple(null, null, false));
    assertThat(accounts.get(1).getExternalId()).isEqualTo(AccountExternalId.ofInteger(7));
    assertThat(accounts.get(1).getExtra()).isEqualTo(Map.of("k", 1));
    ObjectMapper applications = new ObjectMapper();
    String written = applications.writeValueAsString(accounts);
    assertThat(applications.readTree(written))
        .isEqualTo(applications.readTree(items.replace('\'', '"')));
    assertThat(applications.readValue(written, Account[].class))
        .containsExactlyElementsOf(accounts);
  }

  public void onlyAModelThatIsNeverReadOrOpenRefusesAnUnknownProperty() {
    reply(200, "{}");
    Map<String, Object> more = Map.of("x", 1);
    Parcel parcel = Parcel.builder().build();
    Order order =
        Order.builder()
            .buyer(Buyer.builder().unknownProperties(more).build())
            .notes(OrderNotes.builder().unknownProperties(more).build())
            .delivery(OrderDelivery.ofParcel(parcel))
            .build();
    TrialsApi trials = client.api(TrialsApi.class);
    trials.sendOrder(order);
    assertThat(sentBody())
        .isEqualTo("{'buyer':{'x':1},'notes':{'x':1},'delivery':{'by':'Parcel'}}");
    var slip = OrderDelivery.ofParcel(parcel.toBuilder().unknownProperties(more).build());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trials.sendOrder(order.toBuilder().delivery(slip).build()))
        .withMessageContaining("\"x\"");
  }

  public void aVariantIsSentWithItsDiscriminator() {
    reply(200, "{'sort':'Roof','height':2}");
    Mount roof = Mount.ofRoof(Roof.builder().height(2).build());
    assertThat(api.sendMount(roof)).isEqualTo(roof);
    Map.of(
            roof,
            "{'sort':'Roof','height':2}",
            Mount.ofRoof(Roof.builder().clearHeight().build()),
            "{'sort':'Roof','height':null}",
            Mount.ofWall(Wall.builder().build()),
            "{'sort':'Wall'}",
            Mount.ofPole(Pole.builder().build()),
            "{'sort':'pole'}",
            Mount.ofPole(Pole.builder().sort(PoleSort.MAST).build()),
            "{'sort':'mast'}")
        .forEach(
            (mount, body) -> {
              api.sendMount(mount);
              assertThat(sentBody()).isEqualTo(body);
            });
    assertRefused("sort must be Roof", () -> Mount.ofRoof(Roof.builder().sort("Wall").build()));
  }

  public void anEnumOfSeveralValuesTellsVariantsApart() {
    Part any = Part.ofProse(Prose.builder().build());
    reply(200, "{'kind':'video','size':'huge'}");
    assertThat(api.sendPart(any).asProse()).isNull();
    assertThat(api.sendPart(any).asMedia().getKind()).isEqualTo(MediaKind.VIDEO);
    reply(200, "{'kind':'audio'}");
    assertThat(api.sendPart(any).isKnown()).isFalse();
  }

  public void anOptionalBodyKeepsTheMethodWithout() {
    reply(200, "{'data':{'link_id':'a'}}");
    client.api(LoginLinksApi.class).closeLink("a");
    assertThat(sentBody()).isEmpty();
    client.api(LoginLinksApi.class).closeLink("a", CloseLinkRequest.builder().reason("r").build());
    assertThat(sentBody()).isEqualTo("{'reason':'r'}");
  }

  public void aNullablePropertyCanBeCleared() {
    NotePatch cleared = NotePatch.builder().note("old").clearNote().build();
    assertThat(KotlinCallerKt.clearedPatch()).isEqualTo(cleared.toBuilder().title("t").build());
    Map<NotePatch, String> bodies =
        Map.of(
            cleared,
            "{'note':null}",
            cleared.toBuilder().title("t").build(),
            "{'note':null,'title':'t'}",
            cleared.toBuilder().note("new").build(),
            "{'note':'new'}",
            NotePatch.builder().note(null).build(),
            "{}");
    bodies.forEach(
        (patch, body) -> {
          api.patchNote(patch);
          assertThat(sentBody()).isEqualTo(body);
          assertThat(stored(patch)).isEqualTo(patch);
          assertThat(patch.toString()).doesNotContain("clearedProperties");
        });
  }

  public void anOperationGoesToItsOwnServerUnlessTheBaseUrlIsNoneOfTheSpecs() throws Exception {
    reply(200, "{'data':[]}");
    SSLContext trusting =
        SSLContexts.custom()
            .loadTrustMaterial(
                Path.of(server.getOptions().httpsSettings().keyStorePath()),
                "changeit".toCharArray())
            .build();
    assertThat(Apis.defaultBaseUrl()).startsWith(url);
    try (var unset = SupermetricsClient.builder().apiKey("k").sslContext(trusting).build()) {
      unset.logins().list();
      assertThat(sent().getAbsoluteUrl())
          .isEqualTo("https://127.0.0.1:" + server.httpsPort() + "/own/ds/logins");
      assertThat(sent().getHeader("Authorization")).isEqualTo("Bearer k");
      unset.loginLinks().list();
      assertThat(sent().getAbsoluteUrl()).isEqualTo(Apis.defaultBaseUrl() + "/ds/login/links");
    }
    try (var alias =
        SupermetricsClient.builder()
            .apiKey("k")
            .sslContext(trusting)
            .baseUrl(url + "/spec/v2/")
            .build()) {
      alias.logins().list();
      assertThat(sent().getUrl()).isEqualTo("/own/ds/logins");
      alias.loginLinks().list();
      assertThat(sent().getUrl()).isEqualTo("/spec/v2/ds/login/links");
    }
    client.logins().list();
    assertThat(sent().getAbsoluteUrl()).isEqualTo(url + "/ds/logins");
  }

  public void whatOnlyAReplyMayHoldIsNotSentButIsStored() throws Exception {
    reply(200, "{'id':'1','name':'n','new':1}");
    Thing read = api.putThing(Thing.builder().pin("p").build());
    assertRefused("pin", () -> api.putThing(read));
    api.putThing(read.toBuilder().pin("p").build());
    assertThat(sentBody()).isEqualTo("{'name':'n','pin':'p'}");
    assertThat(new ObjectMapper().writeValueAsString(read)).contains("\"id\":\"1\"", "\"new\":1");
    api.putClosed(api.putClosed(Closed.builder().build()));
    assertThat(sentBody()).isEqualTo("{'name':'n'}");
  }

  public void aSiblingRouteBarsItsWordAsAnId() {
    assertRefused("search", () -> client.logins().get("search"));
  }

  public void wideIntegersFit() {
    reply(200, "{'bytes':3000000000,'big':18446744073709551615}");
    Wide wide = api.getWide();
    assertThat(wide.getBytes()).isEqualTo(3_000_000_000L);
    assertThat(wide.getBig()).isEqualTo(new BigInteger("18446744073709551615"));
  }

  /** The stored login has last_used_time among its unknown properties, and lacks the new ones. */
  public void aStoredModelStillReadsAfterPropertiesAreAdded() throws Exception {
    byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/stored/models-0.2.0.ser"));
    var models = (List<?>) new DeserializingConverter(getClass().getClassLoader()).convert(bytes);
    Login login = ((LoginResponse) models.get(1)).getData();
    assertThat(login.getLastUsedTime()).isEqualTo("2026-03-02T09:15:00Z");
    assertThat(login.getUnknownProperties()).containsOnlyKeys("tier");
    assertThat(login.getType()).isNull();
  }

  public void aFormerNameIsReadButNotWrittenAndThePresentOneWins() throws Exception {
    var mapper = new ObjectMapper().findAndRegisterModules();
    Map<String, String> labels =
        Map.of(
            "'display_name':'old'", "old",
            "'title':'older'", "older",
            "'display_name':'old','label':'new'", "new",
            "'label':'new','display_name':'old'", "new",
            "'label':null,'display_name':'old'", "null");
    for (var each : labels.entrySet()) {
      String json = ("{'login_id':'a'," + each.getKey() + "}").replace('\'', '"');
      var login = mapper.readValue(json, Login.class);
      assertThat(String.valueOf(login.getDisplayName())).as(json).isEqualTo(each.getValue());
      assertThat(mapper.writeValueAsString(login)).doesNotContain("display_name", "title");
    }
    String stored = "{\"deadline\":\"2026-03-02T09:15:00Z\"}";
    assertThat(mapper.readValue(stored, LoginLinkUpdate.class).getDue())
        .isEqualTo("2026-03-02T09:15:00Z");
  }

  public void aFormerNameIsReadByTheRulesOfThePresentOne() {
    reply(
        200,
        "{'data':[{'login_id':'a','seen_at':false},{'login_id':'b','seen_at':'2026-03-02T09:15:00+0000'}]}");
    List<Login> logins = client.logins().list();
    assertThat(logins.get(0).getSeenTime()).isNull();
    assertThat(logins.get(1).getSeenTime()).isEqualTo("2026-03-02T09:15:00Z");
  }
}
