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

/** A platform that Supermetrics reads data from. */
@Value
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
public class DataSource implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A label for the kind of object, usually {@code ds}. */
  @JsonProperty("@type")
  @Nullable String atType;

  /** The data source's ID, such as {@code AW}. If a reply leaves it out, it is empty. */
  @JsonProperty("ds_id")
  String dsId;

  /** The data source's name. */
  @JsonProperty("name")
  @Nullable String name;

  /** The properties that the spec does not list, as they came. They are written back. */
  @JsonAnyGetter
  @ToString.Exclude
  Map<String, @Nullable Object> unknownProperties;

  @Builder(toBuilder = true)
  @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
  private DataSource(
      @JsonProperty("@type") @Nullable String atType,
      @JsonProperty(value = "ds_id", required = true) String dsId,
      @JsonProperty("name") @Nullable String name,
      @JsonAnySetter @Nullable Map<String, @Nullable Object> unknownProperties) {
    this.atType = atType;
    this.dsId = Values.required(dsId, "ds_id");
    this.name = name;
    this.unknownProperties = Values.unknown(unknownProperties);
  }

  private Object readResolve() throws java.io.InvalidObjectException {
    return Values.restored(this, unknownProperties);
  }
}
