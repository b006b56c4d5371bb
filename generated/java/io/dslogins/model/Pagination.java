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

/** The place of a page in the whole list. */
@Value
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
public class Pagination implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The offset that the server used. */
  @JsonProperty("offset")
  @Nullable Integer offset;

  /** The limit that the server used. */
  @JsonProperty("limit")
  @Nullable Integer limit;

  /** How many items the whole list has. */
  @JsonProperty("total")
  @Nullable Long total;

  /** The properties that the spec does not list, as they came. They are written back. */
  @JsonAnyGetter
  @ToString.Exclude
  Map<String, @Nullable Object> unknownProperties;

  @Builder(toBuilder = true)
  @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
  private Pagination(
      @JsonProperty("offset") @Nullable Integer offset,
      @JsonProperty("limit") @Nullable Integer limit,
      @JsonProperty("total") @Nullable Long total,
      @JsonAnySetter @Nullable Map<String, @Nullable Object> unknownProperties) {
    this.offset = offset;
    this.limit = limit;
    this.total = total;
    this.unknownProperties = Values.unknown(unknownProperties);
  }

  private Object readResolve() throws java.io.InvalidObjectException {
    return Values.restored(this, unknownProperties);
  }
}
