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

/** An account at a data source that a login can read. */
@Value
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
public class Account implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A label for the kind of object, usually {@code ds_account}. */
  @JsonProperty("@type")
  @Nullable String atType;

  /**
   * The account's ID, which is free text and may be empty. Queries give it in {@code ds_accounts}.
   */
  @JsonProperty("account_id")
  String accountId;

  /** The account's name. */
  @JsonProperty("name")
  @Nullable String name;

  /** The heading under which Supermetrics products list the account. */
  @JsonProperty("group")
  @Nullable String group;

  /** The properties that the spec does not list, as they came. They are written back. */
  @JsonAnyGetter
  @ToString.Exclude
  Map<String, @Nullable Object> unknownProperties;

  @Builder(toBuilder = true)
  @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
  private Account(
      @JsonProperty("@type") @Nullable String atType,
      @JsonProperty(value = "account_id", required = true) String accountId,
      @JsonProperty("name") @Nullable String name,
      @JsonProperty("group") @Nullable String group,
      @JsonAnySetter @Nullable Map<String, @Nullable Object> unknownProperties) {
    this.atType = atType;
    this.accountId = Values.required(accountId, "account_id");
    this.name = name;
    this.group = group;
    this.unknownProperties = Values.unknown(unknownProperties);
  }

  private Object readResolve() throws java.io.InvalidObjectException {
    return Values.restored(this, unknownProperties);
  }
}
