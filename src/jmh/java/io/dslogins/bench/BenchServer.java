package io.dslogins.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.dslogins.testing.RawServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLServerSocketFactory;

/**
 * A TLS server that does as little as it can, so that the clients' work is what differs. It gzips
 * every reply. The login ID {@code n100000-ms200} has 100,000 accounts and a latency of 200 ms.
 */
public final class BenchServer {
  private static final Pattern ACCOUNTS =
      Pattern.compile("/n(\\d+)-ms[^/]+/accounts\\?(?:offset=|cursor=c)(\\d+)&limit=(\\d+)");
  private static final Pattern LATENCY = Pattern.compile("-ms(\\d+)");
  private static final byte[] REVOKED = reply("{\"data\":{\"result\":true}}");
  private static final Map<String, byte[]> FIRST_PAGES = new ConcurrentHashMap<>();
  private static final byte[] LOGIN =
      reply(
          """
          {"meta":{"request_id":"req_8hT4vB"},"data":{"@type":"ds_login","login_id":"dsl_1",\
          "login_type":"oauth","username":"ads@example.com","display_name":"Paid search",\
          "ds_info":{"@type":"ds","ds_id":"AW","name":"Google Ads"},\
          "default_scopes":["email","https://example.com/auth/ads.read"],"additional_scopes":[],\
          "auth_time":"2026-03-02T09:15:00+00:00",\
          "auth_user_info":{"@type":"user","user_id":"usr_1","email":"owner@example.com"},\
          "expiry_time":null,"revoked_time":null,"is_refreshable":true,"is_shared":true}}""");

  private BenchServer() {}

  /**
   * Prints its port, and then the count of connections so far for each line of input. It ends with
   * its input, and so with its parent.
   */
  public static void main(String[] args) throws IOException {
    try (RawServer server =
        new RawServer(BenchServer::serve, SSLServerSocketFactory.getDefault())) {
      System.out.println(server.port());
      var input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
      while (input.readLine() != null) {
        System.out.println(server.accepted.get());
      }
    }
  }

  private static void serve(RawServer.Peer peer) throws IOException, InterruptedException {
    peer.socket.setTcpNoDelay(true);
    BufferedReader in =
        new BufferedReader(new InputStreamReader(peer.socket.getInputStream(), UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      long arrived = System.nanoTime();
      boolean acceptsGzip = false;
      for (String header = line; header != null && !header.isEmpty(); header = in.readLine()) {
        acceptsGzip |= header.regionMatches(true, 0, "Accept-Encoding: gzip", 0, 21);
      }
      if (!acceptsGzip) {
        throw new IOException("A client that does not ask for gzip would not be comparable.");
      }
      byte[] reply = replyTo(line);
      Matcher latency = LATENCY.matcher(line);
      long wait =
          latency.find()
              ? Long.parseLong(latency.group(1)) - (System.nanoTime() - arrived) / 1_000_000
              : 0;
      if (wait > 0) {
        Thread.sleep(wait);
      }
      peer.socket.getOutputStream().write(reply);
    }
  }

  private static byte[] replyTo(String line) {
    Matcher asked = ACCOUNTS.matcher(line);
    if (asked.find()) {
      return asked.group(2).equals("0")
          ? FIRST_PAGES.computeIfAbsent(line, key -> page(asked))
          : page(asked);
    }
    return line.startsWith("DELETE") ? REVOKED : LOGIN;
  }

  private static byte[] page(Matcher asked) {
    int total = Integer.parseInt(asked.group(1));
    int offset = Integer.parseInt(asked.group(2));
    int limit = Integer.parseInt(asked.group(3));
    StringBuilder json =
        new StringBuilder("{\"meta\":{\"request_id\":\"req_6pL9xF\",\"paginate\":");
    json.append(
        "{\"offset\":" + offset + ",\"limit\":" + limit + ",\"total\":" + total + "}},\"data\":[");
    for (int i = offset; i < Math.min(total, offset + limit); i++) {
      json.append(i == offset ? "" : ",")
          .append("{\"@type\":\"ds_account\",\"account_id\":\"")
          .append(71_000_000 + i);
      json.append("\",\"name\":\"Online shop ")
          .append(i)
          .append("\",\"group\":\"Sales region ")
          .append(i % 10)
          .append("\"}");
    }
    boolean givesCursor = asked.group().contains("cursor=") && offset + limit < total;
    return reply(
        json + "]" + (givesCursor ? ",\"next_cursor\":\"c" + (offset + limit) + "\"}" : "}"));
  }

  private static byte[] reply(String json) {
    try {
      String body = new String(RawServer.gzip(json.getBytes(UTF_8)), ISO_8859_1);
      return ("HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Encoding: gzip\r\nContent-Length: "
              + body.length()
              + "\r\n\r\n"
              + body)
          .getBytes(ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
