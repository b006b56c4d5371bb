package regeneration;

import static com.github.tomakehurst.wiremock.client.WireMock.absent;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.dslogins.api.ListsApi;
import io.dslogins.api.LoginLinksApi;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.model.DataSource;
import io.dslogins.model.Field;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.Query;
import io.dslogins.paging.Page;
import io.dslogins.paging.Pager;
import io.dslogins.sandbox.Sandbox;
import java.util.ArrayList;
import java.util.List;

/** Calls a client whose lists are paged by cursor and by page number. */
public class LinkedLists extends Caller {
  public LinkedLists(WireMockServer server) {
    super(server);
    server.resetAll();
  }

  private void serve(String parameter, String value, String json) {
    server.stubFor(
        get(anyUrl())
            .withQueryParam(parameter, value == null ? absent() : equalTo(value))
            .willReturn(okJson(json.replace('\'', '"'))));
  }

  public void theLoginsFollowACursorThatGoesBackExactlyAsItCame() {
    String cursor = " a+b/c=%41&{d},é ";
    serve("cursor", null, "{'meta':{'next_cursor':'" + cursor + "'},'data':[{'login_id':'a'}]}");
    serve("cursor", cursor, "{'data':[{'login_id':'b'}]}");
    assertThat(client.logins().list()).map(Login::getLoginId).containsExactly("a", "b");
    var fromThere = LoginsApi.ListLoginsParams.builder().cursor(cursor).build();
    assertThat(client.api(LoginsApi.class).listLoginsPager(fromThere).toList())
        .map(Login::getLoginId)
        .containsExactly("b");
  }

  public void theSandboxPagesBothListsAndAllThatIsBuiltOnThemIsWhole() {
    try (Sandbox sandbox = Sandbox.startEmpty();
        var real = sandbox.clientBuilder().build()) {
      for (int i = 0; i < 250; i++) {
        var source = DataSource.builder().dsId("AW").build();
        sandbox.addLogin(Login.builder().loginId("id" + i).username("ada").dsInfo(source).build());
        sandbox.addLink(LoginLink.builder().linkId("id" + i).build());
      }
      assertThat(real.api(LoginsApi.class).listLogins().getData()).hasSize(100);
      assertThat(real.logins().list()).hasSize(250).doesNotHaveDuplicates();
      LoginLinksApi links = real.api(LoginLinksApi.class);
      assertThat(links.listLinks().getData()).hasSize(40);
      assertThat(real.loginLinks().list()).hasSize(250).doesNotHaveDuplicates();
      assertThat(
              links
                  .listLinksPager(
                      LoginLinksApi.ListLinksParams.builder().page(2L).perPage(100).build())
                  .toList())
          .hasSize(50);
    }
  }

  public void theSandboxPagesAnExampleAtAnyPath() {
    try (Sandbox sandbox = Sandbox.start();
        var real = sandbox.clientBuilder().build()) {
      ListsApi lists = real.api(ListsApi.class);
      assertThat(lists.listFieldsPager().pageSize(2).pages())
          .map(page -> page.getItems().size())
          .containsExactly(2, 1);
      assertThat(sandbox.requests())
          .map(sent -> sent.getUri().getQuery())
          .containsExactly("page=1&limit=2", "page=2&limit=2");
      assertThat(KotlinFlowsKt.keysOfFieldsAfter(real, 1)).containsExactly("b", "c");
      assertThat(lists.listNamesPager().pages())
          .map(Page::getItems)
          .containsExactly(List.of("a"), List.of("b"));
    }
  }

  public void anItemThatChangedIsARepeatOnlyByTheIdThatTheSpecNames() {
    serve("after", null, "{'next':'n','data':[{'login_id':'a','query_id':'1'}]}");
    serve("after", "n", "{'data':[{'login_id':'b','query_id':'1'}]}");
    assertThat(client.api(ListsApi.class).listQueriesForLoginPager().toList())
        .map(Query::getLoginId)
        .containsExactly("a", "b");

    serve("page", "1", "{'data':{'items':[{'key':'a','id':'1'}]}}");
    serve("page", "2", "{'data':{'items':[{'key':'a','id':'2'}]}}");
    assertThatThrownBy(client.api(ListsApi.class).listFieldsPager()::toList)
        .hasMessageContainingAll("listFields", "came again");
  }

  public void anUnreadableItemOfANestedListIsLeftOutAndStillCounts() {
    String page = "{'meta':{'pagination':{'total_count':3}},'data':{'items':[%s]}}";
    serve("page", "1", page.formatted("{'key':'a','id':'same'},{'id':'no key'}"));
    serve("page", "2", page.formatted("{'key':'c','id':'same'}"));
    assertThatThrownBy(client.api(ListsApi.class).listFieldsPager()::toList)
        .hasMessageContaining("/data/items/1");
    List<MalformedReplyException> told = new ArrayList<>();
    var lenient = client.withOptions(o -> o.onUnreadableItem(told::add));
    assertThat(lenient.api(ListsApi.class).listFieldsPager().toList())
        .map(Field::getKey)
        .containsExactly("a", "c");
    assertThat(told).hasSize(1);
  }

  public void aLastPageMayHaveNullForItsListAndKeepsItsItemsIfItRepeatsTheCursor() {
    Pager<Query> queries = client.api(ListsApi.class).listQueriesForLoginPager();
    serve("after", null, "{'next':'n','data':[{'query_id':'1'}]}");
    serve("after", "n", "{'data':null}");
    assertThat(queries.toList()).map(Query::getQueryId).containsExactly("1");

    serve("after", "n", "{'next':'n','data':[{'query_id':'2'}]}");
    List<String> seen = new ArrayList<>();
    assertThatThrownBy(() -> queries.forEach(query -> seen.add(query.getQueryId())))
        .hasMessageContaining("cursor");
    assertThat(seen).containsExactly("1", "2");
  }

  public void aRequiredListMayBeNullOnTheLastPageToo() {
    serve("cursor", null, "{'meta':{'next_cursor':'n'},'data':[{'login_id':'a'}]}");
    serve("cursor", "n", "{'meta':{'next_cursor':null},'data':null}");
    assertThat(client.logins().list()).map(Login::getLoginId).containsExactly("a");
  }
}
