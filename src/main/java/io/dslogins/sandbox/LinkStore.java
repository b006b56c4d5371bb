package io.dslogins.sandbox;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.request.Validator;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.model.LoginLinkUpdate;
import io.dslogins.model.NewLoginLink;
import io.dslogins.sandbox.Behaviour.Answer;
import io.dslogins.sandbox.Behaviour.Input;
import io.dslogins.sandbox.Behaviour.Refusal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The sandbox's login links, and the operations on them. */
final class LinkStore {
  private static final Pattern PHRASE =
      Pattern.compile("(\\d{1,6}) (second|minute|hour|day|week|month)s?");

  private final Map<String, LoginLink> links = new LinkedHashMap<>();
  private final String idPrefix;
  private final String urlPrefix;
  private final LoginStore logins;
  private final SandboxClock clock;

  LinkStore(String idPrefix, String urlPrefix, LoginStore logins, SandboxClock clock) {
    this.idPrefix = idPrefix;
    this.urlPrefix = urlPrefix;
    this.clock = clock;
    this.logins = logins;
  }

  Map<String, Behaviour> behaviours() {
    return Map.of(
        "listLinks", this::list,
        "getLink", input -> Answer.data(200, get(input.id())),
        "createLink", this::create,
        "updateLink", this::update,
        "closeLink", this::close);
  }

  synchronized void add(LoginLink link) {
    if (!Routing.takesId("getLink", link.getLinkId())) {
      throw new IllegalArgumentException(
          "The spec does not allow this link ID, so no client could ask for it.");
    }
    links.put(link.getLinkId(), link);
  }

  /** Authenticates as the given user or, with none, as the one that the link asks for. */
  synchronized Login complete(String linkId, @Nullable String username) {
    LoginLink link = open(linkId);
    String required = Objects.requireNonNullElse(link.getRequireUsername(), "");
    String user = username != null ? username : required.isEmpty() ? "new@example.com" : required;
    if (!required.isEmpty() && !required.equals(user)) {
      throw new IllegalArgumentException("The link " + linkId + " is for another username.");
    }
    String dsId = Objects.requireNonNull(link.getDsId(), "The link has no data source.");
    Login login = logins.authenticate(dsId, user);
    put(
        link.toBuilder()
            .statusCode(LoginLinkStatus.CLOSED)
            .loginId(login.getLoginId())
            .loginTime(login.getAuthTime())
            .loginUsername(user));
    return login;
  }

  /** Uses the link with this URL if it is open. Returns it as it was, or null if there is none. */
  synchronized @Nullable LoginLink visit(String url) {
    for (String linkId : links.keySet()) {
      LoginLink link = get(linkId);
      if (url.equals(link.getLoginUrl())) {
        if (isOpen(link)) {
          complete(linkId, null);
        }
        return link;
      }
    }
    return null;
  }

  synchronized void expire(String linkId) {
    put(open(linkId).toBuilder().expiryTime(clock.now()));
  }

  /** Leaves out what the API may. */
  private synchronized Answer list(Input input) {
    return Answer.list(
        links.keySet().stream()
            .map(
                id ->
                    get(id).toBuilder()
                        .redirectUrl(null)
                        .redirectVerifier(null)
                        .loginId(null)
                        .loginTime(null)
                        .loginUsername(null)
                        .build())
            .toList(),
        input);
  }

  private synchronized Answer create(Input input) {
    NewLoginLink asked = read(input, NewLoginLink.class);
    String redirect = asked.getRedirectUrl();
    return Answer.data(
        201,
        put(
            LoginLink.builder()
                .linkId(freeId())
                .statusCode(LoginLinkStatus.OPEN)
                .description(asked.getDescription())
                .dsId(asked.getDsId())
                .dsName(logins.dataSource(asked.getDsId()).getName())
                .requireUsername(Objects.requireNonNullElse(asked.getRequireUsername(), ""))
                .redirectUrl(redirect)
                .redirectVerifier(redirect == null ? null : UUID.randomUUID().toString())
                .userId(SampleData.OWNER.getUserId())
                .userEmail(SampleData.OWNER.getEmail())
                .loginUrl(urlPrefix + UUID.randomUUID())
                .createdTime(clock.now())
                .expiryTime(
                    expiry(Objects.requireNonNullElse(asked.getExpiryTime(), "24 hours")))));
  }

  private String freeId() {
    int number = links.size() + 1;
    while (links.containsKey(idPrefix + number)) {
      number++;
    }
    return idPrefix + number;
  }

  private synchronized Answer update(Input input) {
    LoginLink link = get(input.id());
    String description = read(input, LoginLinkUpdate.class).getDescription();
    return Answer.data(
        200, description == null ? link : put(link.toBuilder().description(description)));
  }

  private synchronized Answer close(Input input) {
    LoginLink link = get(input.id());
    return Answer.data(
        200, isOpen(link) ? put(link.toBuilder().statusCode(LoginLinkStatus.CLOSED)) : link);
  }

  private synchronized LoginLink get(String linkId) {
    LoginLink link = links.get(linkId);
    if (link == null) {
      throw new Refusal(404, "LINK_NOT_FOUND", "No link has the ID " + linkId + ".");
    }
    boolean expired =
        isOpen(link)
            && link.getExpiryTime() != null
            && !clock.instant().isBefore(link.getExpiryTime().toInstant());
    return expired ? link.toBuilder().statusCode(LoginLinkStatus.EXPIRED).build() : link;
  }

  private LoginLink open(String linkId) {
    if (!links.containsKey(linkId) || !isOpen(get(linkId))) {
      throw new IllegalArgumentException("No open link has the ID " + linkId + ".");
    }
    return get(linkId);
  }

  private LoginLink put(LoginLink.LoginLinkBuilder builder) {
    LoginLink link = builder.build();
    links.put(link.getLinkId(), link);
    return get(link.getLinkId());
  }

  private static boolean isOpen(LoginLink link) {
    return LoginLinkStatus.OPEN.equals(link.getStatusCode());
  }

  private OffsetDateTime expiry(String text) {
    Matcher phrase = PHRASE.matcher(text);
    try {
      return phrase.matches()
          ? clock
              .now()
              .plus(
                  Long.parseLong(phrase.group(1)),
                  ChronoUnit.valueOf(phrase.group(2).toUpperCase(Locale.ROOT) + "S"))
          : timeOf(DateTimeFormatter.ISO_DATE_TIME.parse(text.replace(' ', 'T')));
    } catch (DateTimeException e) {
      throw invalid("expiry_time is neither an ISO 8601 time nor a phrase such as \"10 hours\".");
    }
  }

  /** The API is likely to take a time with no offset, and the sandbox takes that as UTC. */
  private static OffsetDateTime timeOf(TemporalAccessor time) {
    return LocalDateTime.from(time)
        .atOffset(requireNonNullElse(time.query(TemporalQueries.offset()), ZoneOffset.UTC));
  }

  /** Reads a body, and holds it to the limits that the spec gives its model. */
  private static <T> T read(Input input, Class<T> type) {
    T body;
    try {
      body = type.cast(Json.convert(Answer.JSON.readTree(input.body()), type));
    } catch (JsonProcessingException | IllegalArgumentException e) {
      body = null;
    }
    if (body == null) {
      throw new Refusal(
          400, "BAD_REQUEST", "The body is not a valid " + type.getSimpleName() + ".");
    }
    try {
      Validator.checkMembers(body, new ArrayList<>());
    } catch (IllegalArgumentException e) {
      throw invalid(String.valueOf(e.getMessage()));
    }
    return body;
  }

  private static Refusal invalid(String message) {
    return new Refusal(422, "UNPROCESSABLE_ENTITY", message);
  }
}
