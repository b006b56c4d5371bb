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

/** A member of a Supermetrics team. */
@Value
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
public class User implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A label for the kind of object, usually {@code user}. */
  @JsonProperty("@type")
  @Nullable String atType;

  /** The user's ID. If a reply leaves it out, it is empty. */
  @JsonProperty("user_id")
  String userId;

  /** The user's email address. */
  @JsonProperty("email")
  @Nullable String email;

  /** The properties that the spec does not list, as they came. They are written back. */
  @JsonAnyGetter
  @ToString.Exclude
  Map<String, @Nullable Object> unknownProperties;

  @Builder(toBuilder = true)
  @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
  private User(
      @JsonProperty("@type") @Nullable String atType,
      @JsonProperty(value = "user_id", required = true) String userId,
      @JsonProperty("email") @Nullable String email,
      @JsonAnySetter @Nullable Map<String, @Nullable Object> unknownProperties) {
    this.atType = atType;
    this.userId = Values.required(userId, "user_id");
    this.email = email;
    this.unknownProperties = Values.unknown(unknownProperties);
  }

  private Object readResolve() throws java.io.InvalidObjectException {
    return Values.restored(this, unknownProperties);
  }
}
