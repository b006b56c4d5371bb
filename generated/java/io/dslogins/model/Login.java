// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
package io.dslogins.model;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.Serializable;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lombok.Builder;
import lombok.ToString;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/** One person's authentication to a data source. */
@Value
@Builder(toBuilder = true)
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
public class Login implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A label for the kind of object, usually {@code ds_login}. */
  @JsonProperty("@type")
  @Nullable String atType;

  /** The login's ID. */
  @JsonProperty(value = "login_id", required = true)
  String loginId;

  /** How the person authenticated, such as {@code oauth}. The set is open. */
  @JsonProperty("login_type")
  @Nullable String loginType;

  /**
   * The person's name at the data source. It may be a number, so it is no address to write to.
   * Queries give it as {@code ds_user}.
   */
  @JsonProperty("username")
  @Nullable String username;

  /** What Supermetrics products call this login. */
  @JsonProperty("display_name")
  @Nullable String displayName;

  /** The data source that the login opens. */
  @JsonProperty("ds_info")
  @Nullable DataSource dsInfo;

  /** The data source's scopes that every login asks for. A list may leave it out. */
  @JsonProperty("default_scopes")
  @Nullable List<String> defaultScopes;

  /** The scopes that the person granted on top of those. A list may leave it out. */
  @JsonProperty("additional_scopes")
  @Nullable List<String> additionalScopes;

  /** When the person last authenticated. */
  @JsonProperty("auth_time")
  @Nullable OffsetDateTime authTime;

  /**
   * The Supermetrics user behind the last authentication. For a login that was added through a
   * link, this is probably the link's maker, and not the person who opened it.
   */
  @JsonProperty("auth_user_info")
  @Nullable User authUserInfo;

  /** When the authentication runs out, if it does. */
  @JsonProperty("expiry_time")
  @Nullable OffsetDateTime expiryTime;

  /** When the login was revoked, if it was. */
  @JsonProperty("revoked_time")
  @Nullable OffsetDateTime revokedTime;

  /** Whether Supermetrics can extend the login past its expiry without its owner. */
  @JsonProperty("is_refreshable")
  @Nullable Boolean refreshable;

  /** Whether everyone on the team may use the login. */
  @JsonProperty("is_shared")
  @Nullable Boolean shared;

  /** The properties that the spec does not list, as they came. They are written back. */
  @JsonAnyGetter @ToString.Exclude Map<String, @Nullable Object> unknownProperties;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  private Login(LoginBuilder from) {
    this.atType = from.atType;
    this.loginId = Values.required(from.loginId, "login_id");
    this.loginType = from.loginType;
    this.username = from.username;
    this.displayName = from.displayName;
    this.dsInfo = from.dsInfo;
    this.defaultScopes = Values.copy(from.defaultScopes, "default_scopes");
    this.additionalScopes = Values.copy(from.additionalScopes, "additional_scopes");
    this.authTime = from.authTime;
    this.authUserInfo = from.authUserInfo;
    this.expiryTime = from.expiryTime;
    this.revokedTime = from.revokedTime;
    this.refreshable = from.refreshable;
    this.shared = from.shared;
    this.unknownProperties = Values.unknown(from.unknownProperties);
  }

  private Object readResolve() throws java.io.InvalidObjectException {
    return Values.restored(
        this, toBuilder(), unknownProperties, (from, rest) -> from.unknownProperties(rest).build());
  }

  /** The builder. Jackson fills one too, since each setter has its property's JSON name. */
  @JsonAutoDetect(setterVisibility = JsonAutoDetect.Visibility.NONE)
  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  public static class LoginBuilder {
    /** Sets the properties that the spec does not list. Null stands for none. */
    public LoginBuilder unknownProperties(
        @Nullable Map<String, @Nullable Object> unknownProperties) {
      this.unknownProperties =
          unknownProperties == null ? null : new LinkedHashMap<>(unknownProperties);
      return this;
    }

    /**
     * Returns the model.
     *
     * @throws IllegalArgumentException if a required property is missing
     */
    public Login build() {
      return new Login(this);
    }

    @JsonAnySetter
    private void keepUnknown(String name, @Nullable Object value) {
      if (unknownProperties == null) {
        unknownProperties = new LinkedHashMap<>();
      }
      unknownProperties.put(name, value);
    }

    // Lombok's own would print every value, secrets too.
    @Override
    public String toString() {
      return "LoginBuilder";
    }
  }
}
