package io.dslogins.testing;

import io.dslogins.api.LoginLinksApi;
import io.dslogins.api.LoginsApi;
import io.dslogins.internal.spec.Constraint;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.FieldUtils;

/** The limits that the spec has today, so that a change to one needs no change to a test. */
public final class SpecLimits {
  public static final int PAGE =
      Math.min(
          1000,
          Integer.parseInt(
              FieldUtils.getDeclaredField(LoginsApi.ListAccountsParams.class, "limit", true)
                  .getAnnotation(Constraint.class)
                  .maximum()));

  public static final boolean LISTS_ARE_UNPAGED =
      Stream.of(LoginsApi.class, LoginLinksApi.class)
          .flatMap(api -> Stream.of(api.getMethods()))
          .noneMatch(method -> method.getName().matches("list(Logins|Links)Pager"));

  private SpecLimits() {}
}
