// Generated from openapi/logins.yaml. Change the spec or a template, not this file.

package io.dslogins.model;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import lombok.Builder;
import lombok.ToString;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/** A reply that holds login links. */
@Value
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
public class LoginLinkListResponse implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Facts about a reply. */
  @JsonProperty("meta")
  @Nullable Meta meta;

  /** The links. */
  @JsonProperty("data")
  List<LoginLink> data;

  /** The properties that the spec does not list, as they came. They are written back. */
  @JsonAnyGetter
  @ToString.Exclude
  Map<String, @Nullable Object> unknownProperties;

  @Builder(toBuilder = true)
  @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
  private LoginLinkListResponse(
      @JsonProperty("meta") @Nullable Meta meta,
      @JsonProperty(value = "data", required = true) List<LoginLink> data,
      @JsonAnySetter @Nullable Map<String, @Nullable Object> unknownProperties) {
    this.meta = meta;
    this.data = Values.copy(Values.required(data, "data"), "data");
    this.unknownProperties = Values.unknown(unknownProperties);
  }

  private Object readResolve() throws java.io.InvalidObjectException {
    return Values.restored(this, unknownProperties);
  }
}
