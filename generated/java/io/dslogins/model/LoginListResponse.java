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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lombok.Builder;
import lombok.ToString;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/** A reply that holds logins. */
@Value
@Builder(toBuilder = true)
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
public class LoginListResponse implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Facts about a reply. */
  @JsonProperty("meta")
  @Nullable Meta meta;

  /** The logins. */
  @JsonProperty(value = "data", required = true)
  List<Login> data;

  /** The properties that the spec does not list, as they came. They are written back. */
  @JsonAnyGetter @ToString.Exclude Map<String, @Nullable Object> unknownProperties;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  private LoginListResponse(LoginListResponseBuilder from) {
    this.meta = from.meta;
    this.data = Values.copy(Values.required(from.data, "data"), "data");
    this.unknownProperties = Values.unknown(from.unknownProperties);
  }

  private Object readResolve() throws java.io.InvalidObjectException {
    return Values.restored(
        this, toBuilder(), unknownProperties, (from, rest) -> from.unknownProperties(rest).build());
  }

  /** The builder. Jackson fills one too, since each setter has its property's JSON name. */
  @JsonAutoDetect(setterVisibility = JsonAutoDetect.Visibility.NONE)
  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  public static class LoginListResponseBuilder {
    /** Sets the properties that the spec does not list. Null stands for none. */
    public LoginListResponseBuilder unknownProperties(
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
    public LoginListResponse build() {
      return new LoginListResponse(this);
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
      return "LoginListResponseBuilder";
    }
  }
}
