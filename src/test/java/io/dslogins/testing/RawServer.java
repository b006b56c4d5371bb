package io.dslogins.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.dslogins.SupermetricsClient;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import javax.net.ServerSocketFactory;

/** A loopback server for what no HTTP library would do: dripping, hanging up, talking nonsense. */
public final class RawServer implements AutoCloseable {
  public static final String KEY = "key/3f9c+Secret-77";

  /** Talks on one connection, which is closed when this returns. */
  public interface Script {
    void run(Peer peer) throws Exception;
  }

  public final class Peer {
    public final Socket socket;
    public final int number = accepted.incrementAndGet();

    private Peer(Socket socket) {
      this.socket = socket;
    }

    /** Returns the next request's head, and throws if the client hangs up first. */
    public String read() throws IOException {
      InputStream in = socket.getInputStream();
      StringBuilder head = new StringBuilder();
      while (head.indexOf("\r\n\r\n", Math.max(0, head.length() - 4)) < 0) {
        int next = in.read();
        if (next < 0) {
          throw new IOException("The client hung up");
        }
        head.append((char) next);
      }
      heads.add(head.toString());
      return head.toString();
    }

    public void write(String text) throws IOException {
      socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    }

    public void ok(String json) throws IOException {
      gzipped(200, "", json.replace('\'', '"').getBytes(UTF_8));
    }

    public void gzipped(int status, String headers, byte[] body) throws IOException {
      String packed = new String(gzip(body), ISO_8859_1);
      write(
          "HTTP/1.1 "
              + status
              + " X\r\n"
              + headers
              + "Content-Encoding: gzip\r\nContent-Length: "
              + packed.length()
              + "\r\n\r\n"
              + packed);
    }

    /** Says nothing until the client hangs up. */
    public void hang() throws IOException {
      socket.getInputStream().readAllBytes();
    }
  }

  public final List<String> heads = Collections.synchronizedList(new ArrayList<>());
  public final AtomicInteger accepted = new AtomicInteger();
  public final Set<Socket> open = ConcurrentHashMap.newKeySet();
  private final ServerSocket listener;

  public RawServer(Script script) throws IOException {
    this(script, ServerSocketFactory.getDefault());
  }

  public RawServer(Script script, ServerSocketFactory sockets) throws IOException {
    listener = sockets.createServerSocket(0, 512, InetAddress.getLoopbackAddress());
    background(
        () -> {
          while (!listener.isClosed()) {
            Socket socket = listener.accept();
            socket.setSoTimeout(60_000);
            open.add(socket);
            Peer peer = new Peer(socket);
            background(
                () -> {
                  try (socket) {
                    script.run(peer);
                  } finally {
                    open.remove(socket);
                  }
                });
          }
        });
  }

  public static byte[] gzip(byte[] plain) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  public interface Task {
    void run() throws Exception;
  }

  public static void background(Task task) {
    Thread thread =
        new Thread(
            () -> {
              try {
                task.run();
              } catch (Exception hungUp) {
                // Tests judge by what the client saw.
              }
            },
            "raw-server");
    thread.setDaemon(true);
    thread.start();
  }

  public int port() {
    return listener.getLocalPort();
  }

  public SupermetricsClient.Builder client() {
    return SupermetricsClient.builder()
        .apiKey(KEY)
        .baseUrl("http://127.0.0.1:" + port())
        .maxRequestsPerSecond(0);
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : open) {
      socket.close();
    }
  }
}
