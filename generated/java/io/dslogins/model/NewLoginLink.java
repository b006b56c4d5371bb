// Generated from openapi/logins.yaml. Change the spec or a template, not this file.

package io.dslogins.model;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.Serializable;
import java.util.Map;
import lombok.Builder;
import lombok.ToString;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/** What a new login link is for. */
@Value
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
public class NewLoginLink implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The ID of the data source to authenticate to. */
  @JsonProperty("ds_id")
  @Constraint(pattern = "^[A-Za-z0-9_-]{1,50}$", minLength = 1)
  String dsId;

  /**
   * An ISO 8601 time, or a phrase such as {@code 10 hours}. The default is 24 hours. The vendor's
   * user guide sends a time with no offset, so the API is likely to take one.
   */
  @JsonProperty("expiry_time")
  @Nullable String expiryTime;

  /** The team's own note on the link. */
  @JsonProperty("description")
  @Constraint(maxLength = 1000)
  @Nullable String description;

  /** The only username that may authenticate. This is how a login is renewed. */
  @JsonProperty("require_username")
  @Constraint(maxLength = 255)
  @Nullable String requireUsername;

  /** Where the browser goes after authenticating. */
  @JsonProperty("redirect_url")
  @Constraint(maxLength = 500)
  @Nullable String redirectUrl;

  /** The properties that the spec does not list, as they came. They are written back. */
  @JsonAnyGetter
  @ToString.Exclude
  Map<String, @Nullable Object> unknownProperties;

  @Builder(toBuilder = true)
  @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
  private NewLoginLink(
      @JsonProperty(value = "ds_id", required = true) String dsId,
      @JsonProperty("expiry_time") @Nullable String expiryTime,
      @JsonProperty("description") @Nullable String description,
      @JsonProperty("require_username") @Nullable String requireUsername,
      @JsonProperty("redirect_url") @Nullable String redirectUrl,
      @JsonAnySetter @Nullable Map<String, @Nullable Object> unknownProperties) {
    this.dsId = Values.required(dsId, "ds_id");
    this.expiryTime = expiryTime;
    this.description = description;
    this.requireUsername = requireUsername;
    this.redirectUrl = redirectUrl;
    this.unknownProperties = Values.unknown(unknownProperties);
  }

  private Object readResolve() throws java.io.InvalidObjectException {
    return Values.restored(this, unknownProperties);
  }
}
