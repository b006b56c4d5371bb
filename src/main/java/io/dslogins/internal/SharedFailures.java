package io.dslogins.internal;

import io.dslogins.error.AuthenticationException;
import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.PermissionException;
import io.dslogins.error.RateLimitException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.ErrorCodes;
import java.util.Set;

/** Knows the failures of one login that every later login of a sync would have too. */
public final class SharedFailures {
  /** The API does not say which 403s are about the key or the team, so this goes by their names. */
  private static final Set<String> OF_KEY_OR_TEAM =
      Set.of(
          ErrorCodes.API_KEY_DISABLED,
          ErrorCodes.LICENSE_EXPIRED,
          ErrorCodes.ACCESS_DENIED_IP,
          ErrorCodes.ACCESS_DENIED_PERMISSIONS);

  private SharedFailures() {}

  public static boolean include(SupermetricsException failure) {
    if (failure instanceof PermissionException denied) {
      return denied.getCode() != null && OF_KEY_OR_TEAM.contains(denied.getCode());
    }
    return failure instanceof AuthenticationException
        || failure instanceof RateLimitException
        || failure instanceof CallInterruptedException
        || (failure instanceof CallTimeoutException late && late.isUnsent());
  }
}
