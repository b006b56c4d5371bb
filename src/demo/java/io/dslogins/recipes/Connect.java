package io.dslogins.recipes;

import static java.util.stream.Collectors.toMap;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import io.dslogins.workflow.ConnectWorkflow;
import io.dslogins.workflow.ConnectWorkflow.SessionLinks;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public record Connect(SupermetricsClient client, String returnUrl) {
  private static final String LINK = "supermetrics.link.";

  public static void main(String[] args) throws IOException {
    try (var client = SupermetricsClient.builder().fromEnv().build()) {
      var connect = new Connect(client, "https://example.com/connected");
      Map<String, String> session = new HashMap<>();
      System.out.println("Open this, then press Enter: " + connect.start(session, "AW"));
      System.in.read();
      // Record the session's user as the owner of each new login here.
      connect.finish(session).forEach(login -> System.out.println(login.getLoginId()));
    }
  }

  /** Returns the URL to redirect to. */
  public String start(Map<String, String> session, String dsId) {
    return new ConnectWorkflow(client, returnUrl).start(linksIn(session), dsId);
  }

  public List<Login> finish(Map<String, String> session) {
    return new ConnectWorkflow(client, returnUrl).finish(linksIn(session));
  }

  /** Keeps the links' IDs beside the session's other values. A table serves as well. */
  private static SessionLinks linksIn(Map<String, String> session) {
    return new SessionLinks() {
      @Override
      public Map<String, String> all() {
        return session.keySet().stream()
            .filter(key -> key.startsWith(LINK))
            .collect(toMap(key -> key.substring(LINK.length()), session::get));
      }

      @Override
      public void add(String linkId, String dsId) {
        session.put(LINK + linkId, dsId);
      }
    };
  }
}
