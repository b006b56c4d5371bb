package io.dslogins.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.SupermetricsClient;
import io.dslogins.api.LoginsApi;
import io.dslogins.model.LoginListResponse;
import io.dslogins.testing.RawServer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

class ReplyPropertiesTest {
  private static volatile byte[] body;
  private static volatile String charset;
  private static RawServer server;
  private static SupermetricsClient client;

  @BeforeContainer
  static void start() throws IOException {
    server =
        new RawServer(
            peer -> {
              for (int i = 0; i < 10_000; i++) {
                peer.read();
                peer.gzipped(200, "Content-Type: application/json" + charset + "\r\n", body);
              }
            });
    client = server.client().build();
  }

  @AfterContainer
  static void stop() throws IOException {
    client.close();
    server.close();
  }

  @Property(seed = "1101", tries = 300)
  void anyMixOfClearSpellingsGivesTheSameModelsAsTheCleanReply(@ForAll long seed) {
    LoginListResponse clean = read(new Speller(new Random(seed), null));
    assertThat(clean.getData()).isNotEmpty();
    assertThat(read(new Speller(new Random(seed), new Random(~seed)))).isEqualTo(clean);
  }

  private static LoginListResponse read(Speller speller) {
    String json = speller.reply().replace('\'', '"');
    String name = speller.spell("", "UTF-8", "ISO-8859-1", "windows-1252", "UTF-16");
    charset = name.isEmpty() ? "" : "; charset=" + name;
    body = json.getBytes(name.isEmpty() ? UTF_8 : Charset.forName(name));
    return client.api(LoginsApi.class).listLogins();
  }

  /**
   * Draws the values by one source of chance, and their spellings by another or, with none,
   * cleanly.
   */
  private record Speller(Random values, Random spellings) {
    String spell(String... ways) {
      return ways[spellings == null ? 0 : spellings.nextInt(ways.length)];
    }

    String reply() {
      List<String> logins =
          IntStream.rangeClosed(0, values.nextInt(4)).mapToObj(this::login).toList();
      String total = logins.size() + spell("", ".0", ".00");
      String meta = orAbsent("{'paginate':" + orAbsent("{'total':" + total + "}") + "}");
      return object("'meta':" + meta, "'data':" + list(logins));
    }

    String login(int n) {
      String user =
          values.nextBoolean() ? "'user_id':'u'," : spell("'user_id':'',", "'user_id':null,", "");
      return object(
          "'login_id':" + spell("'" + n + "'", "" + n),
          "'display_name':'Café ®'",
          "'is_shared':"
              + (values.nextBoolean()
                  ? spell("true", "'1'", "1", "'true'")
                  : spell("false", "'0'", "0")),
          "'default_scopes':" + list(List.of("'a'", "'b'")),
          "'auth_user_info':" + orAbsent("{" + user + "'email':'e'}"),
          "'auth_time':" + time(),
          "'revoked_time':" + time());
    }

    String time() {
      return values.nextBoolean()
          ? "'2026-03-0"
              + (1 + values.nextInt(9))
              + spell("T", " ", "t")
              + "09:15:00"
              + spell("Z", "+00:00", "+0000", "+00")
              + "'"
          : spell(
              "null",
              "''",
              "false",
              "[]",
              "'0000-00-00 00:00:00'",
              "'-0001-11-30T00:00:00+00:00'",
              "'0001-01-01T00:00:00Z'");
    }

    String orAbsent(String object) {
      return values.nextBoolean()
          ? spell(object, "[" + object + "]")
          : spell("null", "[]", "false");
    }

    String list(List<String> items) {
      return spell(
          "[" + String.join(",", items) + "]",
          IntStream.range(0, items.size())
              .mapToObj(i -> "'" + 2 * i + "':" + items.get(i))
              .collect(joining(",", "{", "}")));
    }

    String object(String... properties) {
      List<String> order = new ArrayList<>(List.of(properties));
      if (spellings != null) {
        Collections.shuffle(order, spellings);
      }
      return "{" + String.join(",", order) + "}";
    }
  }
}
