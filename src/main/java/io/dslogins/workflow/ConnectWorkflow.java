package io.dslogins.workflow;

import static java.util.Objects.requireNonNull;

import io.dslogins.LinkState;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.NotFoundException;
import io.dslogins.model.ErrorCodes;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.NewLoginLink;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Connects a web application's user to a data source. Its links last an hour. Make one call at a
 * time for each session.
 *
 * <p>Anyone can forge the query with which a user comes back, so the session keeps the IDs of its
 * links, and {@link #finish} asks the API what became of them.
 */
public final class ConnectWorkflow {
  /** The application's store of the links that one session has started. It holds no secret. */
  public interface SessionLinks {
    /** Returns the ID of each link that was added, with that of its data source. */
    Map<String, String> all();

    void add(String linkId, String dsId);
  }

  private static final Duration LINK_LIFETIME = Duration.ofHours(1);

  private final SupermetricsClient client;
  private final String returnUrl;

  /** Takes the page of the application to which a user is sent after authenticating. */
  public ConnectWorkflow(SupermetricsClient client, String returnUrl) {

    this.client = client;
    this.returnUrl = returnUrl;
  }

  /** Returns the secret URL to redirect to. A second click for a data source gets the same one. */
  public String start(SessionLinks session, String dsId) {

    for (LoginLink link : linksOf(session, dsId::equals)) {
      if (!LinkState.isUsed(link) && Links.isWorthReusing(link, client.clock(), LINK_LIFETIME)) {
        return requireNonNull(link.getLoginUrl());
      }
    }
    var request = NewLoginLink.builder().dsId(dsId).redirectUrl(returnUrl).build();
    LoginLink link = client.loginLinks().create(request, LINK_LIFETIME);
    session.add(link.getLinkId(), dsId);
    return requireNonNull(link.getLoginUrl(), "The new link has no URL.");
  }

  /**
   * Returns every login that this session has connected, unless it is revoked or gone. Record the
   * session's user as the owner of each, since the API will not know. If this throws, call it
   * again.
   */
  public List<Login> finish(SessionLinks session) {
    return linksOf(session, dsId -> true).stream()
        .filter(LinkState::isUsed)
        .map(link -> requireNonNull(link.getLoginId()))
        .distinct()
        .flatMap(loginId -> client.logins().find(loginId).stream())
        .filter(login -> login.getRevokedTime() == null)
        .toList();
  }

  /** A link that has ended is still read, since an attempt that has begun can finish. */
  private List<LoginLink> linksOf(SessionLinks session, Predicate<String> isWanted) {
    List<LoginLink> links = new ArrayList<>();
    for (var entry : new TreeMap<>(session.all()).entrySet()) {
      if (isWanted.test(entry.getValue())) {
        find(entry.getKey()).ifPresent(links::add);
      }
    }
    // Whoever has the URL of a used link could use it again.
    links.stream()
        .filter(link -> LinkState.isUsed(link) && Links.mayBeOpen(link))
        .forEach(link -> client.loginLinks().close(link.getLinkId()));
    return links;
  }

  /** The API may also answer a plain NOT_FOUND, which must not block the session for good. */
  private Optional<LoginLink> find(String linkId) {
    try {
      return client.loginLinks().find(linkId);
    } catch (NotFoundException e) {
      if (ErrorCodes.NOT_FOUND.equals(e.getCode())) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
