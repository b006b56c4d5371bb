package io.dslogins.testing;

import static io.dslogins.testing.FakeTicker.withTicker;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.dslogins.SupermetricsClient;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A loopback server of accounts, whose every answer a test chooses. */
public final class AccountsServer implements AutoCloseable {
  public interface Script {
    Answer answer(Asked request) throws Exception;
  }

  /** Single quotes in the body stand for double ones. A status of 0 hangs up. */
  public record Answer(int status, String body) {}

  public record Asked(String head) {
    public String find(String regex) {
      Matcher found = Pattern.compile(regex).matcher(head);
      return found.find() ? found.group(1) : "";
    }

    public String login() {
      return find("/ds/login/([^/]+)/");
    }

    public String token() {
      return find("Bearer (\\S+)");
    }

    public int offset() {
      return Integer.parseInt(find("offset=(\\d+)"));
    }

    /** Returns the page that was asked for, of accounts whose IDs are their places. */
    public Answer page(int total) {
      return page(total, Integer::toString);
    }

    /** An ID that is null makes its account unreadable. */
    public Answer page(int total, IntFunction<String> idAt) {
      int end = Math.min(total, offset() + Integer.parseInt(find("limit=(\\d+)")));
      String items =
          IntStream.range(offset(), end)
              .mapToObj(idAt)
              .map(id -> id == null ? "{}" : "{'account_id':'" + id + "'}")
              .collect(joining(","));
      return new Answer(
          200, "{'meta':{'paginate':{'total':%d}},'data':[%s]}".formatted(total, items));
    }
  }

  private final RawServer raw;

  public AccountsServer(Script script) throws IOException {
    raw =
        new RawServer(
            peer -> {
              for (int i = 0; i < 1000; i++) {
                Answer answer = script.answer(new Asked(peer.read()));
                if (answer.status == 0) {
                  return;
                }
                peer.gzipped(answer.status, "", answer.body.replace('\'', '"').getBytes(UTF_8));
              }
            });
  }

  public static Answer error(int status) {
    return new Answer(status, "");
  }

  public static List<String> ids(int from, int to) {
    return IntStream.range(from, to).mapToObj(Integer::toString).toList();
  }

  /** Returns a builder whose waits for a retry take no time. */
  public SupermetricsClient.Builder client() {
    return withTicker(raw.client(), new FakeTicker());
  }

  public List<Asked> requests() {
    return List.copyOf(raw.heads).stream().map(Asked::new).toList();
  }

  @Override
  public void close() throws IOException {
    raw.close();
  }
}
