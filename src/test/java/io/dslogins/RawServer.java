package io.dslogins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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

/** A loopback server for what no HTTP library would do: dripping, hanging up, talking nonsense. */
public final class RawServer implements AutoCloseable {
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
      write(
          "HTTP/1.1 200 OK\r\nContent-Length: "
              + json.length()
              + "\r\n\r\n"
              + json.replace('\'', '"'));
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
    listener = new ServerSocket(0, 128, InetAddress.getLoopbackAddress());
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
        .apiKey(Stubbed.KEY)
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
