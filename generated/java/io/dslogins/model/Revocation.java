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

/** The outcome of revoking a login. */
@Value
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
public class Revocation implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Whether the login was revoked. */
  @JsonProperty("result")
  @Nullable Boolean result;

  /** The properties that the spec does not list, as they came. They are written back. */
  @JsonAnyGetter
  @ToString.Exclude
  Map<String, @Nullable Object> unknownProperties;

  @Builder(toBuilder = true)
  @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
  private Revocation(
      @JsonProperty("result") @Nullable Boolean result,
      @JsonAnySetter @Nullable Map<String, @Nullable Object> unknownProperties) {
    this.result = result;
    this.unknownProperties = Values.unknown(unknownProperties);
  }

  private Object readResolve() throws java.io.InvalidObjectException {
    return Values.restored(this, unknownProperties);
  }
}
