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

/** Facts about a reply. */
@Value
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
public class Meta implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The request's ID, to quote to the vendor's support. */
  @JsonProperty("request_id")
  @Nullable String requestId;

  /** Where the page lies. Only paged operations send it. */
  @JsonProperty("paginate")
  @Nullable Pagination paginate;

  /** The properties that the spec does not list, as they came. They are written back. */
  @JsonAnyGetter
  @ToString.Exclude
  Map<String, @Nullable Object> unknownProperties;

  @Builder(toBuilder = true)
  @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
  private Meta(
      @JsonProperty("request_id") @Nullable String requestId,
      @JsonProperty("paginate") @Nullable Pagination paginate,
      @JsonAnySetter @Nullable Map<String, @Nullable Object> unknownProperties) {
    this.requestId = requestId;
    this.paginate = paginate;
    this.unknownProperties = Values.unknown(unknownProperties);
  }

  private Object readResolve() throws java.io.InvalidObjectException {
    return Values.restored(this, unknownProperties);
  }
}
