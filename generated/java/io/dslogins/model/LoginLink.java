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
import java.util.Map;
import lombok.Builder;
import lombok.ToString;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/** A URL that someone opens to authenticate to a data source, and what came of it. */
@Value
@Builder(toBuilder = true)
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
public class LoginLink implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The link's ID. */
  @JsonProperty(value = "link_id", required = true)
  String linkId;

  /** Whether the link can still be opened. {@code login_id} tells whether it was used. */
  @JsonProperty("status_code")
  @Nullable LoginLinkStatus statusCode;

  /** The team's own note on the link. */
  @JsonProperty("description")
  @Nullable String description;

  /** The ID of the data source to authenticate to. */
  @JsonProperty("ds_id")
  @Nullable String dsId;

  /** That data source's name. */
  @JsonProperty("ds_name")
  @Nullable String dsName;

  /** The only username that may authenticate. If it is empty, any may. */
  @JsonProperty("require_username")
  @Nullable String requireUsername;

  /** Where the browser goes after authenticating. */
  @JsonProperty("redirect_url")
  @Nullable String redirectUrl;

  /** A secret that goes with {@code redirect_url}. */
  @JsonProperty("redirect_verifier")
  @ToString.Exclude
  @Nullable String redirectVerifier;

  /** The ID of the Supermetrics user who made the link. */
  @JsonProperty("user_id")
  @Nullable String userId;

  /** That user's email address. */
  @JsonProperty("user_email")
  @Nullable String userEmail;

  /** The URL to open. It is a secret, because whoever holds it can use it. */
  @JsonProperty("login_url")
  @ToString.Exclude
  @Nullable String loginUrl;

  /** When the link was made. */
  @JsonProperty("created_time")
  @Nullable OffsetDateTime createdTime;

  /** When the link stops working. */
  @JsonProperty("expiry_time")
  @Nullable OffsetDateTime expiryTime;

  /** The ID of the login, once someone has authenticated. */
  @JsonProperty("login_id")
  @Nullable String loginId;

  /** When they did. */
  @JsonProperty("login_time")
  @Nullable OffsetDateTime loginTime;

  /** The username with which they did. */
  @JsonProperty("login_username")
  @Nullable String loginUsername;

  /** The properties that the spec does not list, as they came. They are written back. */
  @JsonAnyGetter @ToString.Exclude Map<String, @Nullable Object> unknownProperties;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  private LoginLink(LoginLinkBuilder from) {
    this.linkId = Values.required(from.linkId, "link_id");
    this.statusCode = from.statusCode;
    this.description = from.description;
    this.dsId = from.dsId;
    this.dsName = from.dsName;
    this.requireUsername = from.requireUsername;
    this.redirectUrl = from.redirectUrl;
    this.redirectVerifier = from.redirectVerifier;
    this.userId = from.userId;
    this.userEmail = from.userEmail;
    this.loginUrl = from.loginUrl;
    this.createdTime = from.createdTime;
    this.expiryTime = from.expiryTime;
    this.loginId = from.loginId;
    this.loginTime = from.loginTime;
    this.loginUsername = from.loginUsername;
    this.unknownProperties = Values.unknown(from.unknownProperties);
  }

  private Object readResolve() throws java.io.InvalidObjectException {
    return Values.restored(
        this, toBuilder(), unknownProperties, (from, rest) -> from.unknownProperties(rest).build());
  }

  /** The builder. Jackson fills one too, since each setter has its property's JSON name. */
  @JsonAutoDetect(setterVisibility = JsonAutoDetect.Visibility.NONE)
  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  public static class LoginLinkBuilder {
    /** Sets the properties that the spec does not list. Null stands for none. */
    public LoginLinkBuilder unknownProperties(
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
    public LoginLink build() {
      return new LoginLink(this);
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
      return "LoginLinkBuilder";
    }
  }
}
