package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import feign.RequestLine;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.NotFoundException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openapitools.client.api.NotesApi;
import org.openapitools.client.model.Note;

/** The client runs an interface that a user wrote, and one from stock OpenAPI Generator. */
class OwnInterfaceTest {
  private record Reply(int status, String body) {}

  private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private SupermetricsClient client;
  private NotesApi notes;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          var headers = exchange.getRequestHeaders();
          String sent = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          requests.add(
              String.join(
                      " ",
                      headers.getFirst("Authorization"),
                      "" + exchange.getRequestURI(),
                      headers.getFirst("X-Trace"),
                      sent)
                  .strip());
          Reply reply = replies.remove();
          byte[] body = reply.body.replace('\'', '"').getBytes(UTF_8);
          exchange.sendResponseHeaders(reply.status, body.length == 0 ? -1 : body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    String url = "http://127.0.0.1:" + server.getAddress().getPort();
    client = SupermetricsClient.builder().apiKey("own-key").baseUrl(url).build();
    notes = client.api(NotesApi.class);
  }

  @AfterEach
  void stop() {
    client.close();
    server.stop(0);
  }

  @Test
  void aUsersInterfaceGetsTheKeyRetriesAndExceptions() {
    replies.add(new Reply(503, ""));
    replies.add(new Reply(200, "{'data':[{'email':'ada@example.com'}]}"));
    assertThat(Teams.usersOf(client).at("/0/email").asText()).isEqualTo("ada@example.com");
    assertThat(requests).hasSize(2).containsOnly("Bearer own-key /v1/teams/42/users null");

    replies.add(new Reply(404, "{'error':{'code':'NOT_FOUND','message':'No team.'}}"));
    assertThatThrownBy(() -> Teams.usersOf(client)).isInstanceOf(NotFoundException.class);
  }

  @Test
  void aStockInterfaceSendsWhatIsSetAndLeavesOutWhatIsNull() {
    String list =
        "{'data':[{'text':'a','state':'done','due_time':'2026-03-02T09:15:00+0000','new':1}]}";
    List.of(list, list, list).forEach(body -> replies.add(new Reply(200, body)));

    Note note = notes.listNotes("t 1", null, null, null).getData().get(0);
    notes.listNotes("t", "a&b", List.of("x", "y"), "a b/c");
    notes.listNotes("t", null, new NotesApi.ListNotesQueryParams().author("a&b %41"));

    assertThat(note.getState()).isEqualTo(Note.StateEnum.DONE);
    assertThat(note.getDueTime()).isEqualTo("2026-03-02T09:15:00Z");
    assertThat(requests)
        .containsExactly(
            "Bearer own-key /teams/t%201/notes null",
            "Bearer own-key /teams/t/notes?author=a%26b&tag=x&tag=y a b/c",
            "Bearer own-key /teams/t/notes?author=a%26b%20%2541 null");
  }

  @Test
  void aStockModelIsSentAsJson() {
    replies.add(new Reply(204, ""));
    notes.addNote("t", new Note().text("a").dueTime(OffsetDateTime.parse("2026-03-02T09:15:00Z")));
    assertThat(requests)
        .singleElement()
        .asString()
        .endsWith("{\"text\":\"a\",\"due_time\":\"2026-03-02T09:15:00Z\"}");
  }

  @Test
  void whatCannotBeServedSaysSoBeforeAnythingIsSent() {
    assertThatThrownBy(() -> notes.addNoteWithHttpInfo("t", new Note().text("a")))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContainingAll("addNoteWithHttpInfo", "ApiResponse");
    assertThatThrownBy(() -> notes.listNotes(null, null, null, null))
        .hasMessageContaining("must not be null");
    assertThat(requests).isEmpty();
  }

  public static final class JsonNullable {}

  public record Draft(JsonNullable note) {}

  interface OddApi {
    @RequestLine("POST /drafts")
    void save(Draft draft);

    @RequestLine("GET /later")
    CompletableFuture<Note> later();

    @RequestLine("GET /abstract")
    Runnable abstraction();
  }

  @Test
  void aTypeThatJacksonWouldGetWrongIsNamedAndTheReplyIsNotBlamed() {
    OddApi odd = client.api(OddApi.class);
    assertThatThrownBy(() -> odd.save(new Draft(null)))
        .hasMessageContaining("openApiNullable=false");
    assertThatThrownBy(odd::later).hasMessageContaining("future");
    assertThat(requests).isEmpty();

    replies.add(new Reply(200, "{}"));
    assertThatThrownBy(odd::abstraction).hasMessageContainingAll("Jackson cannot make", "Runnable");
  }
}
