// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
package io.dslogins.model;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.dslogins.internal.spec.Constraint;
import io.dslogins.internal.spec.SentOnly;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import lombok.Builder;
import lombok.ToString;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/** What a new login link is for. */
@Value
@Builder(toBuilder = true)
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
public class NewLoginLink implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The ID of the data source to authenticate to. */
  @JsonProperty(value = "ds_id", required = true)
  @Constraint(pattern = "^[A-Za-z0-9_-]{1,50}$", minLength = 1)
  String dsId;

  /**
   * An ISO 8601 time, or a phrase such as {@code 10 hours}, of up to 50 characters. The default is
   * 24 hours. The vendor's user guide sends a time with no offset, so the API is likely to take
   * one.
   */
  @JsonProperty("expiry_time")
  @Constraint(maxLength = 50)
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

  /**
   * The properties that the spec does not list. The client refuses to send a model that has one.
   */
  @SentOnly @JsonAnyGetter @ToString.Exclude Map<String, @Nullable Object> unknownProperties;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  private NewLoginLink(NewLoginLinkBuilder from) {
    this.dsId = Values.required(from.dsId, "ds_id");
    this.expiryTime = from.expiryTime;
    this.description = from.description;
    this.requireUsername = from.requireUsername;
    this.redirectUrl = from.redirectUrl;
    this.unknownProperties = Values.unknown(from.unknownProperties);
  }

  private Object readResolve() throws java.io.InvalidObjectException {
    return Values.restored(
        this, toBuilder(), unknownProperties, (from, rest) -> from.unknownProperties(rest).build());
  }

  /** The builder. Jackson fills one too, since each setter has its property's JSON name. */
  @JsonAutoDetect(setterVisibility = JsonAutoDetect.Visibility.NONE)
  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  public static class NewLoginLinkBuilder {
    /** Sets the properties that the spec does not list. Null stands for none. */
    public NewLoginLinkBuilder unknownProperties(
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
    public NewLoginLink build() {
      return new NewLoginLink(this);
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
      return "NewLoginLinkBuilder";
    }
  }
}
