package io.dslogins.recipes;

import static java.util.Objects.requireNonNull;

import io.dslogins.SupermetricsClient;
import io.dslogins.error.NotFoundException;
import io.dslogins.model.ErrorCodes;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.model.NewLoginLink;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

public record Connect(SupermetricsClient client, String returnUrl) {
  /** The session has this prefix and a link's ID as a key, and the data source as its value. */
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

  /** Returns the URL to redirect to. A second click for a data source gets the same link. */
  public String start(Map<String, String> session, String dsId) {
    for (LoginLink link : linksOf(session, dsId::equals)) {
      if (isUsed(link)) {
        closeIfOpen(link);
      } else if (isOpen(link)) {
        return requireNonNull(link.getLoginUrl());
      }
    }
    var request = NewLoginLink.builder().dsId(dsId).redirectUrl(returnUrl).build();
    LoginLink link = client.loginLinks().create(request, Duration.ofHours(1));
    session.put(LINK + link.getLinkId(), dsId);
    return requireNonNull(link.getLoginUrl());
  }

  /** Returns every login that this session has connected, and that still exists. */
  public List<Login> finish(Map<String, String> session) {
    Set<String> loginIds = new LinkedHashSet<>();
    for (LoginLink link : linksOf(session, dsId -> true)) {
      if (isUsed(link)) {
        closeIfOpen(link);
        loginIds.add(requireNonNull(link.getLoginId()));
      }
    }
    return loginIds.stream().flatMap(id -> client.logins().find(id).stream()).toList();
  }

  /** A link that has ended stays in the session, since an attempt that has begun can finish. */
  private List<LoginLink> linksOf(Map<String, String> session, Predicate<String> isWanted) {
    List<LoginLink> links = new ArrayList<>();
    for (var entry : new TreeMap<>(session).entrySet()) {
      if (entry.getKey().startsWith(LINK) && isWanted.test(entry.getValue())) {
        find(entry.getKey().substring(LINK.length())).ifPresent(links::add);
      }
    }
    return links;
  }

  private Optional<LoginLink> find(String linkId) {
    try {
      return Optional.of(client.loginLinks().get(linkId));
    } catch (NotFoundException e) {
      // A 404 with neither code may be a gateway's, and says nothing of the link.
      if (ErrorCodes.LINK_NOT_FOUND.equals(e.getCode())
          || ErrorCodes.NOT_FOUND.equals(e.getCode())) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** Whoever has the URL of a used link could use it again. */
  private void closeIfOpen(LoginLink link) {
    if (isOpen(link)) {
      client.loginLinks().close(link.getLinkId());
    }
  }

  private boolean isOpen(LoginLink link) {
    return LoginLinkStatus.OPEN.equals(link.getStatusCode())
        && (link.getExpiryTime() == null
            || link.getExpiryTime().toInstant().isAfter(client.clock().instant()));
  }

  private static boolean isUsed(LoginLink link) {
    return link.getLoginId() != null && !link.getLoginId().isEmpty();
  }
}
