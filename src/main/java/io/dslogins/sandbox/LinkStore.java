package io.dslogins.sandbox;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.model.LoginLinkUpdate;
import io.dslogins.model.NewLoginLink;
import io.dslogins.sandbox.Route.Input;
import io.dslogins.sandbox.Route.Refusal;
import io.dslogins.sandbox.Route.Reply;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The sandbox's login links, and the operations on them. */
final class LinkStore {
  private static final String READ = "ds_login_links_read";
  private static final String WRITE = "ds_login_links_write";
  private static final Pattern PHRASE =
      Pattern.compile("(\\d{1,6}) (second|minute|hour|day|week|month)s?");

  private final Map<String, LoginLink> links = new LinkedHashMap<>();
  private final LoginStore logins;

  LinkStore(LoginStore logins) {
    this.logins = logins;
  }

  List<Route> routes() {
    return List.of(
        Route.of("listLinks", "GET /ds/login/links", READ, input -> list()),
        Route.of(
            "getLink", "GET /ds/login/link/{id}", READ, input -> Reply.data(200, get(input.id()))),
        Route.of("createLink", "POST /ds/login/link", WRITE, this::create),
        Route.of("updateLink", "PATCH /ds/login/link/{id}", WRITE, this::update),
        Route.of("closeLink", "PUT /ds/login/link/{id}/close", WRITE, this::close));
  }

  /** Authenticates as the given user or, with none, as the one that the link asks for. */
  synchronized Login complete(String linkId, @Nullable String username) {
    LoginLink link = open(linkId);
    String required = Objects.requireNonNullElse(link.getRequireUsername(), "");
    String user = username != null ? username : required.isEmpty() ? "new@example.com" : required;
    if (!required.isEmpty() && !required.equals(user)) {
      throw new IllegalArgumentException("The link " + linkId + " is for another username.");
    }
    Login login = logins.authenticate(Objects.requireNonNull(link.getDsId()), user);
    put(
        link.toBuilder()
            .statusCode(LoginLinkStatus.CLOSED)
            .loginId(login.getLoginId())
            .loginTime(login.getAuthTime())
            .loginUsername(user));
    return login;
  }

  synchronized void expire(String linkId) {
    put(open(linkId).toBuilder().expiryTime(LoginStore.now()));
  }

  /** Leaves out what the API may. */
  private synchronized Reply list() {
    return Reply.data(
        200,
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
            .toList());
  }

  private synchronized Reply create(Input input) {
    NewLoginLink asked = read(input, NewLoginLink.class);
    if (!asked.getDsId().matches(Route.ID)) {
      throw invalid("ds_id is not an ID.");
    }
    String redirect = limited(asked.getRedirectUrl(), 500, "redirect_url");
    return Reply.data(
        201,
        put(
            LoginLink.builder()
                .linkId("lnk_" + (links.size() + 1))
                .statusCode(LoginLinkStatus.OPEN)
                .description(limited(asked.getDescription(), 1000, "description"))
                .dsId(asked.getDsId())
                .dsName(logins.dataSource(asked.getDsId()).getName())
                .requireUsername(
                    Objects.requireNonNullElse(
                        limited(asked.getRequireUsername(), 255, "require_username"), ""))
                .redirectUrl(redirect)
                .redirectVerifier(redirect == null ? null : UUID.randomUUID().toString())
                .userId(SampleData.OWNER.getUserId())
                .userEmail(SampleData.OWNER.getEmail())
                .loginUrl("https://example.com/link/" + UUID.randomUUID())
                .createdTime(LoginStore.now())
                .expiryTime(
                    expiry(Objects.requireNonNullElse(asked.getExpiryTime(), "24 hours")))));
  }

  private synchronized Reply update(Input input) {
    LoginLink link = get(input.id());
    String description =
        limited(read(input, LoginLinkUpdate.class).getDescription(), 1000, "description");
    return Reply.data(
        200, description == null ? link : put(link.toBuilder().description(description)));
  }

  private synchronized Reply close(Input input) {
    LoginLink link = get(input.id());
    return Reply.data(
        200, isOpen(link) ? put(link.toBuilder().statusCode(LoginLinkStatus.CLOSED)) : link);
  }

  private synchronized LoginLink get(String linkId) {
    LoginLink link = links.get(linkId);
    if (link == null) {
      throw new Refusal(404, "LINK_NOT_FOUND", "No link has the ID " + linkId + ".");
    }
    boolean expired =
        isOpen(link)
            && !OffsetDateTime.now(ZoneOffset.UTC)
                .isBefore(Objects.requireNonNull(link.getExpiryTime()));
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

  private static OffsetDateTime expiry(String text) {
    Matcher phrase = PHRASE.matcher(text);
    try {
      return phrase.matches()
          ? LoginStore.now()
              .plus(
                  Long.parseLong(phrase.group(1)),
                  ChronoUnit.valueOf(phrase.group(2).toUpperCase(Locale.ROOT) + "S"))
          : OffsetDateTime.parse(text);
    } catch (DateTimeException e) {
      throw invalid("expiry_time is neither an ISO 8601 time nor a phrase such as \"10 hours\".");
    }
  }

  private static <T> T read(Input input, Class<T> type) {
    try {
      T body = Dispatcher.JSON.readValue(input.body(), type);
      if (body != null) {
        return body;
      }
    } catch (JsonProcessingException e) {
      // Refused below, as a null is.
    }
    throw new Refusal(400, "BAD_REQUEST", "The body is not a valid " + type.getSimpleName() + ".");
  }

  private static @Nullable String limited(@Nullable String text, int most, String name) {
    if (text != null && text.codePointCount(0, text.length()) > most) {
      throw invalid(name + " has more than " + most + " characters.");
    }
    return text;
  }

  private static Refusal invalid(String message) {
    return new Refusal(422, "UNPROCESSABLE_ENTITY", message);
  }
}
