// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
package io.dslogins.api;

import feign.Param;
import feign.QueryMap;
import feign.RequestLine;
import io.dslogins.internal.paging.ApiPager;
import io.dslogins.internal.paging.Slice;
import io.dslogins.internal.request.WireFormat;
import io.dslogins.internal.spec.Constraint;
import io.dslogins.internal.spec.OperationFacts;
import io.dslogins.internal.spec.RequiresPermission;
import io.dslogins.model.Account;
import io.dslogins.model.AccountListResponse;
import io.dslogins.model.LoginListResponse;
import io.dslogins.model.LoginResponse;
import io.dslogins.model.RevocationResponse;
import io.dslogins.paging.Pager;
import lombok.Builder;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/** Read and revoke data source logins, and list the accounts that they reach. */
public interface LoginsApi {
  /**
   * List the team's logins.
   *
   * <p>Up to 1,000 logins come in one reply. The vendor does not say what a team with more gets.
   * The two scope lists may be left out.
   *
   * <p>Needs the permission {@code ds_logins_read}.
   */
  @RequestLine(value = "GET /ds/logins", decodeSlash = false)
  @RequiresPermission("ds_logins_read")
  LoginListResponse listLogins();

  /**
   * Get one login, with its scopes.
   *
   * <p>The vendor shows {@code data} both as an object and as an array that holds one object. A
   * client has to read both.
   *
   * <p>Needs the permission {@code ds_logins_read}.
   *
   * @param loginId The login's ID. The words {@code link} and {@code links} name other routes.
   */
  @RequestLine(value = "GET /ds/login/{login_id}", decodeSlash = false)
  @RequiresPermission("ds_logins_read")
  LoginResponse getLogin(
      @Param(value = "login_id", expander = WireFormat.class)
          @Constraint(
              pattern = "^[A-Za-z0-9_-]{1,50}$",
              not = {"link", "links"})
          String loginId);

  /**
   * Revoke a login.
   *
   * <p>Queries can no longer use the login. The API has no call that undoes this.
   *
   * <p>Needs the permission {@code ds_logins_write}.
   *
   * @param loginId The login's ID. The words {@code link} and {@code links} name other routes.
   */
  @RequestLine(value = "DELETE /ds/login/{login_id}", decodeSlash = false)
  @RequiresPermission("ds_logins_write")
  @OperationFacts(noContentMeans = "{\"data\":{\"result\":true}}")
  RevocationResponse revokeLogin(
      @Param(value = "login_id", expander = WireFormat.class)
          @Constraint(
              pattern = "^[A-Za-z0-9_-]{1,50}$",
              not = {"link", "links"})
          String loginId);

  /**
   * List one page of the accounts that a login reaches.
   *
   * <p>{@code meta.paginate} says where the page lies and how many accounts there are.
   *
   * <p>Needs the permission {@code ds_accounts_read}.
   *
   * @param loginId The login's ID. The words {@code link} and {@code links} name other routes.
   * @param params The optional parameters.
   */
  @RequestLine(value = "GET /ds/login/{login_id}/accounts", decodeSlash = false)
  @RequiresPermission("ds_accounts_read")
  AccountListResponse listAccounts(
      @Param(value = "login_id", expander = WireFormat.class)
          @Constraint(
              pattern = "^[A-Za-z0-9_-]{1,50}$",
              not = {"link", "links"})
          String loginId,
      @QueryMap ListAccountsParams params);

  /**
   * List one page of the accounts that a login reaches.
   *
   * <p>{@code meta.paginate} says where the page lies and how many accounts there are.
   *
   * <p>Needs the permission {@code ds_accounts_read}.
   *
   * @param loginId The login's ID. The words {@code link} and {@code links} name other routes.
   */
  default AccountListResponse listAccounts(String loginId) {
    return listAccounts(loginId, ListAccountsParams.builder().build());
  }

  /**
   * Returns every item of {@code listAccounts}, 1000 a page. Nothing is sent or checked until they
   * are read.
   */
  default Pager<Account> listAccountsPager(String loginId) {
    return ApiPager.<LoginsApi, Account>byOffset(
        "listAccounts(" + loginId + ")",
        this,
        1000,
        1000000,
        (api, offset, limit) -> {
          var reply =
              api.listAccounts(
                  loginId, ListAccountsParams.builder().offset(offset).limit(limit).build());
          return new Slice(
              reply.getData(),
              reply.getMeta() == null || reply.getMeta().getPaginate() == null
                  ? null
                  : reply.getMeta().getPaginate().getOffset(),
              reply.getMeta() == null || reply.getMeta().getPaginate() == null
                  ? null
                  : reply.getMeta().getPaginate().getTotal(),
              null);
        });
  }

  /** The optional parameters of {@code listAccounts}. One that is not set is not sent. */
  @Value
  class ListAccountsParams {
    /** How many accounts to skip. */
    @Param("offset")
    @Constraint(minimum = "0", maximum = "1000000")
    @Nullable Integer offset;

    /** The most accounts to return. */
    @Param("limit")
    @Constraint(minimum = "1", maximum = "1000")
    @Nullable Integer limit;

    @Builder(toBuilder = true)
    private ListAccountsParams(@Nullable Integer offset, @Nullable Integer limit) {
      this.offset = offset;
      this.limit = limit;
    }

    public static class ListAccountsParamsBuilder {
      // Lombok's own would print every value, secrets too.
      @Override
      public String toString() {
        return "ListAccountsParamsBuilder";
      }
    }
  }
}
