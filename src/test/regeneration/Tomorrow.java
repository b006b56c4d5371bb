package regeneration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.tomakehurst.wiremock.WireMockServer;
import io.dslogins.api.SavedReportsApi;
import io.dslogins.api.SavedReportsApi.FindReportParams;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.NotFoundException;
import io.dslogins.error.ServerException;
import io.dslogins.model.Format;
import io.dslogins.model.Login;
import io.dslogins.model.OwnedOwner;
import io.dslogins.model.Report;
import io.dslogins.model.ReportPriority;
import io.dslogins.model.Words;
import io.dslogins.spring.SupermetricsAutoConfiguration;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URLDecoder;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;

/** Calls the client from tomorrow.yaml. */
@SuppressWarnings("deprecation")
public final class Tomorrow extends Caller {
  private static final UUID ID = UUID.fromString("8d6f1f0e-3c1b-4b7e-9a55-0c2f4e6a7b18");
  private static final String BARE = "{'id':'" + ID + "','ended':null}";
  private static final URI CALLBACK = URI.create("https://example.com/a%20b?x=1&y=2");

  private final SavedReportsApi api = client.api(SavedReportsApi.class);

  public Tomorrow(WireMockServer server) {
    super(server);
    reply(200, BARE);
  }

  private Report find(FindReportParams.FindReportParamsBuilder params) {
    return api.findReport("f", "r", "q", CALLBACK, "t", params.build());
  }

  public void newPropertiesAreReadAndARequiredOneIsEnforced() {
    reply(200, "{'data':{'login_id':'a','type':'t','@type':'label'}}");
    Login login = client.logins().get("a");
    assertThat(List.of(login.getType(), login.getAtType())).containsExactly("t", "label");
    reply(200, "{'data':{'link_id':'a','region':'eu'}}");
    assertThat(api.regionalLink().getData().getRegion()).isEqualTo("eu");
    reply(200, "{'data':{'link_id':'a'}}");
    assertThatThrownBy(api::regionalLink).hasMessageContaining("region is missing");
  }

  public void everyTypeIsReadAndWrittenBackUnchanged() throws Exception {
    String json =
        """
        {'id':'%s','owner':{'email':'o@example.com'},'ended':'2026-03-02','day':'2026-03-01',
         'rows':9007199254740993,'cost':0.1234567890123456789012,'price':'19.90','ratio':0.5,
         'source':'https://example.com/r','formats':['csv','parquet','NO',''],'priority':7,
         'grid':[[1,2],[]],'by_team':{'a':{'user_id':'u1'}},'settings':{'k':[null]},'anything':[1],
         'parent':%s}"""
            .formatted(ID, BARE);
    reply(200, json);
    Report report = api.findReport("f", "r", "q", CALLBACK, "t");
    assertThat(report.getId()).isEqualTo(ID);
    assertThat(report.getDay()).isEqualTo(LocalDate.of(2026, 3, 1));
    assertThat(report.getRows()).isEqualTo(9007199254740993L);
    assertThat(report.getCost()).isEqualTo(new BigDecimal("0.1234567890123456789012"));
    assertThat(report.getPrice()).isEqualTo(new BigDecimal("19.90"));
    assertThat(report.getSource().getPath()).isEqualTo("/r");
    assertThat(report.getByTeam().get("a").getUserId()).isEqualTo("u1");
    assertThat(report.getGrid().get(0)).isUnmodifiable();
    assertThat(report.getSettings()).isUnmodifiable();
    assertThat(report.getUnknownProperties()).isEmpty();

    reply(201, "{'data':" + json + "}");
    assertThat(api.saveReport(report).getData()).isEqualTo(report);
    ObjectMapper trees = new ObjectMapper();
    assertThat(trees.readTree(sent().getBody())).isEqualTo(trees.readTree(json.replace('\'', '"')));
    assertThat(sent().getBodyAsString()).contains("0.1234567890123456789012");
  }

  public void anUnknownEnumValueIsKept() {
    reply(200, "{'id':'" + ID + "','formats':['json-lines','parquet'],'priority':'7'}");
    Report report = find(FindReportParams.builder());
    assertThat(report.getFormats().get(0)).isSameAs(Format.JSON_LINES);
    assertThat(report.getFormats().get(1).isKnown()).isFalse();
    assertThat(report.getPriority())
        .isEqualTo(ReportPriority.of(7))
        .isNotEqualTo(ReportPriority.MINUS_1);
    assertThat(Format.values())
        .containsExactly(Format.CSV, Format.JSON_LINES, Format.VALUE_2D, Format.NO, Format.EMPTY);
  }

  public void aBodyLeavesUnsetPropertiesOutUnlessTheyAreRequired() {
    reply(201, "{'data':" + BARE + "}");
    api.saveReport(Report.builder().id(ID).build());
    assertThat(sent().getBodyAsString()).isEqualTo(BARE.replace('\'', '"'));
    assertThat(sent().getHeader("Content-Type")).isEqualTo("application/json");
  }

  public void awkwardNamesKeepTheirWireForm() {
    Words words =
        Words.builder()
            .classValue("a")
            .defaultValue("b")
            .inValue("c")
            .objectValue("d")
            .builderValue("e")
            .buildValue("f")
            .toBuilderValue("g")
            .hashCodeValue(1)
            .toStringValue("h")
            .unknownPropertiesValue("i")
            .javaValue("j")
            .value2fa(true)
            .sayHi("k")
            .percent("m")
            .build();
    String json =
        "{'class':'a','default':'b','in':'c','object':'d','builder':'e','build':'f','to_builder':'g',"
            + "'hashCode':1,'toString':'h','unknown_properties':'i','java':'j','2fa':true,'say \\'hi\\'':'k','%':'m'}";
    reply(201, "{'data':{'id':'" + ID + "','words':" + json + "}}");
    assertThat(api.saveReport(Report.builder().id(ID).words(words).build()).getData().getWords())
        .isEqualTo(words);
    assertThat(sent().getBodyAsString()).contains(json.replace('\'', '"'));
  }

  public void parameterValuesArriveIntact() {
    for (String text :
        List.of("a/b", "a+b c", "100%", "%41%2F", "{q}", "{", "a&b=c", "a,b;c", "?#", "*~", "é東")) {
      String header = text.replaceAll("[^ -~]", "x");
      var params = FindReportParams.builder().note(text).tag(List.of(text, "two")).xTrace(header);
      for (SavedReportsApi each : List.of(api, bare(SavedReportsApi.class))) {
        each.findReport(text, "r" + text, text, CALLBACK, header, params.build());
        assertThat(sent().getMethod().getName()).isEqualTo("GET");
        URI url = URI.create(sent().getUrl());
        assertThat(
                Arrays.stream(url.getRawPath().split("/"))
                    .map(part -> URI.create("/" + part).getPath()))
            .containsExactly("/", "/reports", "/" + text, "/r" + text);
        assertThat(
                Arrays.stream(url.getRawQuery().split("&"))
                    .map(pair -> URLDecoder.decode(pair, UTF_8)))
            .containsExactly(
                "q=" + text, "callback=" + CALLBACK, "note=" + text, "tag[]=" + text, "tag[]=two");
        assertThat(List.of(sent().getHeader("X-Tenant"), sent().getHeader("X-Trace")))
            .containsOnly(header);
      }
    }
  }

  public void typedParametersAreSentInTheirWireForm() {
    find(
        FindReportParams.builder()
            .since(OffsetDateTime.parse("2026-03-02T09:15+02:00"))
            .minCost(new BigDecimal("1E+3"))
            .format(Format.JSON_LINES)
            .classValue(false));
    assertThat(sent().getUrl())
        .endsWith(
            "&since=2026-03-02T09%3A15%3A00%2B02%3A00&min_cost=1000&format=json-lines&class=false");
    assertThat(sent().containsHeader("X-Trace")).isFalse();

    reply(200, "[" + BARE + "]");
    assertThat(api.importValue(List.of(1L, 2L))).hasSize(1);
    assertThat(sent().getUrl()).isEqualTo("/reports/search/all?id=1&id=2");
  }

  public void whatCannotArriveIntactOrBreaksALimitIsNotSent() {
    for (String folder : List.of("", ".", "..", "search")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> api.deleteReport(folder, "all"))
          .withMessageContaining("folder");
    }
    for (var params :
        List.of(
            FindReportParams.builder().xTrace("a\r\nX-Evil: 1"),
            FindReportParams.builder().note("\uD800"),
            FindReportParams.builder().tag(List.of()),
            FindReportParams.builder().tag(List.of("a", "")),
            FindReportParams.builder().tag(Arrays.asList("a", null)),
            FindReportParams.builder().tag(List.of("1", "2", "3", "4", "5")),
            FindReportParams.builder().minCost(BigDecimal.ZERO))) {
      assertThatIllegalArgumentException().isThrownBy(() -> find(params));
    }
    Report nested =
        Report.builder().id(ID).owner(OwnedOwner.builder().email("x".repeat(21)).build()).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> api.saveReport(nested))
        .withMessageContaining("email must have at most 20");
    assertThat(server.getAllServeEvents()).isEmpty();
  }

  public void secretsStayOutOfToStringAndMessages() {
    var report = Report.builder().id(ID).password("hunter2");
    var params = FindReportParams.builder().xPin("hunter2");
    assertThat(List.of(report, report.build(), params, params.build()).toString())
        .doesNotContain("hunter2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> find(params))
        .withMessageContaining("X-Pin")
        .withMessageNotContaining("hunter2");
  }

  public void aSecretThatTheServerEchoesReachesNoException() {
    reply(422, "{'error':'BAD_REQUEST','message':'hunter2 is too weak'}");
    assertThatThrownBy(() -> api.saveReport(Report.builder().id(ID).password("hunter2").build()))
        .hasMessageContaining("[redacted] is too weak");
  }

  public void a204IsVoidButAPageOrAnErrorInItsPlaceIsNot() {
    reply(204, "");
    api.deleteReport("f", "r");
    assertThat(sent().getMethod().getName()).isEqualTo("DELETE");
    reply(200, "<html>");
    assertThatThrownBy(() -> api.deleteReport("f", "r"))
        .isInstanceOf(MalformedReplyException.class);
    reply(200, "{'error':'NOT_FOUND'}");
    assertThatThrownBy(() -> api.deleteReport("f", "r")).isInstanceOf(NotFoundException.class);
  }

  public void newOperationsGetAuthRetriesAndErrorMapping() {
    reply(403, "");
    assertThatThrownBy(() -> find(FindReportParams.builder())).hasMessageContaining("reports_read");
    assertThat(sent().getHeader("Authorization")).isEqualTo("Bearer tomorrow-key");
    reply(503, "");
    assertThatThrownBy(() -> find(FindReportParams.builder())).isInstanceOf(ServerException.class);
    assertThatThrownBy(() -> api.saveReport(Report.builder().id(ID).build()))
        .hasMessageContaining("unknown");
    assertThat(server.getAllServeEvents()).hasSize(3 + 1);
  }

  public void deprecationShows() throws Exception {
    assertThat(
            List.of(
                SavedReportsApi.class.getMethod("deleteReport", String.class, String.class),
                Report.class.getMethod("getLegacy"),
                FindReportParams.class.getMethod("getClassValue"),
                io.dslogins.model.BuilderModel.class))
        .allMatch(element -> element.isAnnotationPresent(Deprecated.class));
  }

  public void theNewTagIsASpringBean() {
    try (var context = new AnnotationConfigApplicationContext()) {
      context.setClassLoader(getClass().getClassLoader());
      Map<String, Object> properties =
          Map.of(
              "supermetrics.api-key",
              "k",
              "supermetrics.base-url",
              "http://127.0.0.1:" + server.port());
      context
          .getEnvironment()
          .getPropertySources()
          .addFirst(new MapPropertySource("test", properties));
      context.register(SupermetricsAutoConfiguration.class);
      context.refresh();
      assertThat(
              context
                  .getBean(SavedReportsApi.class)
                  .findReport("f", "r", "q", CALLBACK, "t")
                  .getId())
          .isEqualTo(ID);
    }
  }
}
