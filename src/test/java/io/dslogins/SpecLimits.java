package io.dslogins;

import io.dslogins.api.LoginsApi;
import io.dslogins.internal.request.ValueRule;

/** The limits that the spec has today, so that a change to one needs no change to a test. */
public final class SpecLimits {
  public static final int PAGE = ValueRule.maximumOf(LoginsApi.ListAccountsParams.class, "limit");

  private SpecLimits() {}
}
