// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
package io.dslogins.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;
import java.util.List;
import lombok.EqualsAndHashCode;
import org.jspecify.annotations.Nullable;

/**
 * Whether a login link can still be opened.
 *
 * <p>The set is open: a value that is not listed is kept as it came.
 */
@EqualsAndHashCode
public final class LoginLinkStatus implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The link can be opened. */
  public static final LoginLinkStatus OPEN = new LoginLinkStatus("OPEN");

  /** The link was closed. An attempt that had started can still finish. */
  public static final LoginLinkStatus CLOSED = new LoginLinkStatus("CLOSED");

  /** The link is past its expiry time. */
  public static final LoginLinkStatus EXPIRED = new LoginLinkStatus("EXPIRED");

  /** The values that the spec lists, for an exhaustive {@code switch} or {@code when}. */
  public enum Known {
    OPEN,
    CLOSED,
    EXPIRED,
  }

  private static final List<LoginLinkStatus> KNOWN_VALUES = List.of(OPEN, CLOSED, EXPIRED);

  private final String value;

  // Jackson would otherwise prefer this to fromJson.
  @JsonCreator(mode = JsonCreator.Mode.DISABLED)
  private LoginLinkStatus(String value) {
    this.value = value;
  }

  /** Returns the constant with this value, or a new instance that keeps an unknown value. */
  public static LoginLinkStatus of(String value) {
    for (LoginLinkStatus known : KNOWN_VALUES) {
      if (known.value.equals(value)) {
        return known;
      }
    }
    return new LoginLinkStatus(Values.required(value, "value"));
  }

  /** Takes a value in another letter case for a constant, if only one constant fits. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  private static @Nullable LoginLinkStatus fromJson(Object json) {
    String value = Values.scalar(json, String.class);
    if (value == null) {
      return null;
    }
    List<LoginLinkStatus> alike =
        KNOWN_VALUES.stream()
            .filter(known -> known.toString().equalsIgnoreCase("" + value))
            .toList();
    return alike.size() == 1 ? alike.get(0) : of(value);
  }

  /** Returns the values that the spec lists. */
  public static List<LoginLinkStatus> values() {
    return KNOWN_VALUES;
  }

  /** Returns the value as it is on the wire. */
  @JsonValue
  public String getValue() {
    return value;
  }

  /** Returns whether the spec lists this value. */
  public boolean isKnown() {
    return KNOWN_VALUES.contains(this);
  }

  /** Returns the constant for this value, or null if the spec does not list it. */
  public @Nullable Known toEnum() {
    return isKnown() ? Known.values()[KNOWN_VALUES.indexOf(this)] : null;
  }

  @Override
  public String toString() {
    return String.valueOf(value);
  }

  private Object readResolve() {
    return of(value);
  }
}
