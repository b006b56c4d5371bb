// Generated from openapi/logins.yaml. Change the spec or a template, not this file.
@file:kotlin.Suppress("DEPRECATION")

package io.dslogins.kotlin

import io.dslogins.model.Account
import io.dslogins.model.AccountListResponse
import io.dslogins.model.DataSource
import io.dslogins.model.Login
import io.dslogins.model.LoginLink
import io.dslogins.model.LoginLinkListResponse
import io.dslogins.model.LoginLinkResponse
import io.dslogins.model.LoginLinkStatus
import io.dslogins.model.LoginLinkUpdate
import io.dslogins.model.LoginListResponse
import io.dslogins.model.LoginResponse
import io.dslogins.model.Meta
import io.dslogins.model.NewLoginLink
import io.dslogins.model.Pagination
import io.dslogins.model.Revocation
import io.dslogins.model.RevocationResponse
import io.dslogins.model.User
import java.time.OffsetDateTime

/**
 * Builds a value of [Login], with its optional properties set in the block.
 *
 * @param loginId The login's ID.
 */
public fun login(
    loginId: String,
    block: LoginDsl.() -> kotlin.Unit = {},
): Login =
    Login.builder().loginId(loginId).build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun Login.copy(block: LoginDsl.() -> kotlin.Unit): Login =
    LoginDsl(this).apply(block)._built

/** The properties of [Login], to set in a block. */
@SupermetricsDsl
public class LoginDsl internal constructor(internal var _built: Login) {
  /** A label for the kind of object, usually `ds_login`. */
  public var atType: String?
    get() = _built.getAtType()
    set(value) {
      _built = _built.toBuilder().atType(value).build()
    }

  /** The login's ID. */
  public var loginId: String
    get() = _built.getLoginId()
    set(value) {
      _built = _built.toBuilder().loginId(value).build()
    }

  /** How the person authenticated, such as `oauth`. The set is open. */
  public var loginType: String?
    get() = _built.getLoginType()
    set(value) {
      _built = _built.toBuilder().loginType(value).build()
    }

  /**
   * The person's name at the data source. It may be a number, so it is no address to write to.
   * Queries give it as `ds_user`.
   */
  public var username: String?
    get() = _built.getUsername()
    set(value) {
      _built = _built.toBuilder().username(value).build()
    }

  /** What Supermetrics products call this login. */
  public var displayName: String?
    get() = _built.getDisplayName()
    set(value) {
      _built = _built.toBuilder().displayName(value).build()
    }

  /** The data source that the login opens. */
  public var dsInfo: DataSource?
    get() = _built.getDsInfo()
    set(value) {
      _built = _built.toBuilder().dsInfo(value).build()
    }

  /** The data source's scopes that every login asks for. A list may leave it out. */
  public var defaultScopes: List<String>?
    get() = _built.getDefaultScopes()
    set(value) {
      _built = _built.toBuilder().defaultScopes(value).build()
    }

  /** The scopes that the person granted on top of those. A list may leave it out. */
  public var additionalScopes: List<String>?
    get() = _built.getAdditionalScopes()
    set(value) {
      _built = _built.toBuilder().additionalScopes(value).build()
    }

  /** When the person last authenticated. */
  public var authTime: OffsetDateTime?
    get() = _built.getAuthTime()
    set(value) {
      _built = _built.toBuilder().authTime(value).build()
    }

  /**
   * The Supermetrics user behind the last authentication. For a login that was added through a
   * link, this is probably the link's maker, and not the person who opened it.
   */
  public var authUserInfo: User?
    get() = _built.getAuthUserInfo()
    set(value) {
      _built = _built.toBuilder().authUserInfo(value).build()
    }

  /** When the authentication runs out, if it does. */
  public var expiryTime: OffsetDateTime?
    get() = _built.getExpiryTime()
    set(value) {
      _built = _built.toBuilder().expiryTime(value).build()
    }

  /** When the login was revoked, if it was. */
  public var revokedTime: OffsetDateTime?
    get() = _built.getRevokedTime()
    set(value) {
      _built = _built.toBuilder().revokedTime(value).build()
    }

  /** Whether Supermetrics can extend the login past its expiry without its owner. */
  public var refreshable: Boolean?
    get() = _built.getRefreshable()
    set(value) {
      _built = _built.toBuilder().refreshable(value).build()
    }

  /** Whether everyone on the team may use the login. */
  public var shared: Boolean?
    get() = _built.getShared()
    set(value) {
      _built = _built.toBuilder().shared(value).build()
    }
}

/**
 * Builds a value of [DataSource], with its optional properties set in the block.
 *
 * @param dsId The data source's ID, such as `AW`. If a reply leaves it out, it is empty.
 */
public fun dataSource(
    dsId: String,
    block: DataSourceDsl.() -> kotlin.Unit = {},
): DataSource =
    DataSource.builder().dsId(dsId).build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun DataSource.copy(block: DataSourceDsl.() -> kotlin.Unit): DataSource =
    DataSourceDsl(this).apply(block)._built

/** The properties of [DataSource], to set in a block. */
@SupermetricsDsl
public class DataSourceDsl internal constructor(internal var _built: DataSource) {
  /** A label for the kind of object, usually `ds`. */
  public var atType: String?
    get() = _built.getAtType()
    set(value) {
      _built = _built.toBuilder().atType(value).build()
    }

  /** The data source's ID, such as `AW`. If a reply leaves it out, it is empty. */
  public var dsId: String
    get() = _built.getDsId()
    set(value) {
      _built = _built.toBuilder().dsId(value).build()
    }

  /** The data source's name. */
  public var name: String?
    get() = _built.getName()
    set(value) {
      _built = _built.toBuilder().name(value).build()
    }
}

/**
 * Builds a value of [User], with its optional properties set in the block.
 *
 * @param userId The user's ID. If a reply leaves it out, it is empty.
 */
public fun user(
    userId: String,
    block: UserDsl.() -> kotlin.Unit = {},
): User =
    User.builder().userId(userId).build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun User.copy(block: UserDsl.() -> kotlin.Unit): User =
    UserDsl(this).apply(block)._built

/** The properties of [User], to set in a block. */
@SupermetricsDsl
public class UserDsl internal constructor(internal var _built: User) {
  /** A label for the kind of object, usually `user`. */
  public var atType: String?
    get() = _built.getAtType()
    set(value) {
      _built = _built.toBuilder().atType(value).build()
    }

  /** The user's ID. If a reply leaves it out, it is empty. */
  public var userId: String
    get() = _built.getUserId()
    set(value) {
      _built = _built.toBuilder().userId(value).build()
    }

  /** The user's email address. */
  public var email: String?
    get() = _built.getEmail()
    set(value) {
      _built = _built.toBuilder().email(value).build()
    }
}

/**
 * Builds a value of [Account], with its optional properties set in the block.
 *
 * @param accountId The account's ID, which is free text and may be empty. Queries give it in
 *     `ds_accounts`.
 */
public fun account(
    accountId: String,
    block: AccountDsl.() -> kotlin.Unit = {},
): Account =
    Account.builder().accountId(accountId).build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun Account.copy(block: AccountDsl.() -> kotlin.Unit): Account =
    AccountDsl(this).apply(block)._built

/** The properties of [Account], to set in a block. */
@SupermetricsDsl
public class AccountDsl internal constructor(internal var _built: Account) {
  /** A label for the kind of object, usually `ds_account`. */
  public var atType: String?
    get() = _built.getAtType()
    set(value) {
      _built = _built.toBuilder().atType(value).build()
    }

  /** The account's ID, which is free text and may be empty. Queries give it in `ds_accounts`. */
  public var accountId: String
    get() = _built.getAccountId()
    set(value) {
      _built = _built.toBuilder().accountId(value).build()
    }

  /** The account's name. */
  public var name: String?
    get() = _built.getName()
    set(value) {
      _built = _built.toBuilder().name(value).build()
    }

  /** The heading under which Supermetrics products list the account. */
  public var group: String?
    get() = _built.getGroup()
    set(value) {
      _built = _built.toBuilder().group(value).build()
    }
}

/** Builds a value of [Revocation], with its optional properties set in the block. */
public fun revocation(
    block: RevocationDsl.() -> kotlin.Unit = {},
): Revocation =
    Revocation.builder().build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun Revocation.copy(block: RevocationDsl.() -> kotlin.Unit): Revocation =
    RevocationDsl(this).apply(block)._built

/** The properties of [Revocation], to set in a block. */
@SupermetricsDsl
public class RevocationDsl internal constructor(internal var _built: Revocation) {
  /** Whether the login was revoked. The vendor does not say when it is false. */
  public var result: Boolean?
    get() = _built.getResult()
    set(value) {
      _built = _built.toBuilder().result(value).build()
    }
}

/**
 * Builds a value of [LoginLink], with its optional properties set in the block.
 *
 * @param linkId The link's ID.
 */
public fun loginLink(
    linkId: String,
    block: LoginLinkDsl.() -> kotlin.Unit = {},
): LoginLink =
    LoginLink.builder().linkId(linkId).build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun LoginLink.copy(block: LoginLinkDsl.() -> kotlin.Unit): LoginLink =
    LoginLinkDsl(this).apply(block)._built

/** The properties of [LoginLink], to set in a block. */
@SupermetricsDsl
public class LoginLinkDsl internal constructor(internal var _built: LoginLink) {
  /** The link's ID. */
  public var linkId: String
    get() = _built.getLinkId()
    set(value) {
      _built = _built.toBuilder().linkId(value).build()
    }

  /** Whether the link can still be opened. `login_id` tells whether it was used. */
  public var statusCode: LoginLinkStatus?
    get() = _built.getStatusCode()
    set(value) {
      _built = _built.toBuilder().statusCode(value).build()
    }

  /** The team's own note on the link. */
  public var description: String?
    get() = _built.getDescription()
    set(value) {
      _built = _built.toBuilder().description(value).build()
    }

  /** The ID of the data source to authenticate to. */
  public var dsId: String?
    get() = _built.getDsId()
    set(value) {
      _built = _built.toBuilder().dsId(value).build()
    }

  /** That data source's name. */
  public var dsName: String?
    get() = _built.getDsName()
    set(value) {
      _built = _built.toBuilder().dsName(value).build()
    }

  /** The only username that may authenticate. If it is empty, any may. */
  public var requireUsername: String?
    get() = _built.getRequireUsername()
    set(value) {
      _built = _built.toBuilder().requireUsername(value).build()
    }

  /** Where the browser goes after authenticating. */
  public var redirectUrl: String?
    get() = _built.getRedirectUrl()
    set(value) {
      _built = _built.toBuilder().redirectUrl(value).build()
    }

  /** A secret that goes with `redirect_url`. */
  public var redirectVerifier: String?
    get() = _built.getRedirectVerifier()
    set(value) {
      _built = _built.toBuilder().redirectVerifier(value).build()
    }

  /** The ID of the Supermetrics user who made the link. */
  public var userId: String?
    get() = _built.getUserId()
    set(value) {
      _built = _built.toBuilder().userId(value).build()
    }

  /** That user's email address. */
  public var userEmail: String?
    get() = _built.getUserEmail()
    set(value) {
      _built = _built.toBuilder().userEmail(value).build()
    }

  /** The URL to open. It is a secret, because whoever holds it can use it. */
  public var loginUrl: String?
    get() = _built.getLoginUrl()
    set(value) {
      _built = _built.toBuilder().loginUrl(value).build()
    }

  /** When the link was made. */
  public var createdTime: OffsetDateTime?
    get() = _built.getCreatedTime()
    set(value) {
      _built = _built.toBuilder().createdTime(value).build()
    }

  /** When the link stops working. */
  public var expiryTime: OffsetDateTime?
    get() = _built.getExpiryTime()
    set(value) {
      _built = _built.toBuilder().expiryTime(value).build()
    }

  /** The ID of the login, once someone has authenticated. */
  public var loginId: String?
    get() = _built.getLoginId()
    set(value) {
      _built = _built.toBuilder().loginId(value).build()
    }

  /** When they did. */
  public var loginTime: OffsetDateTime?
    get() = _built.getLoginTime()
    set(value) {
      _built = _built.toBuilder().loginTime(value).build()
    }

  /** The username with which they did. */
  public var loginUsername: String?
    get() = _built.getLoginUsername()
    set(value) {
      _built = _built.toBuilder().loginUsername(value).build()
    }
}

/**
 * Builds a value of [NewLoginLink], with its optional properties set in the block.
 *
 * @param dsId The ID of the data source to authenticate to.
 */
public fun newLoginLink(
    dsId: String,
    block: NewLoginLinkDsl.() -> kotlin.Unit = {},
): NewLoginLink =
    NewLoginLink.builder().dsId(dsId).build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun NewLoginLink.copy(block: NewLoginLinkDsl.() -> kotlin.Unit): NewLoginLink =
    NewLoginLinkDsl(this).apply(block)._built

/** The properties of [NewLoginLink], to set in a block. */
@SupermetricsDsl
public class NewLoginLinkDsl internal constructor(internal var _built: NewLoginLink) {
  /** The ID of the data source to authenticate to. */
  public var dsId: String
    get() = _built.getDsId()
    set(value) {
      _built = _built.toBuilder().dsId(value).build()
    }

  /**
   * An ISO 8601 time, or a phrase such as `10 hours`, of up to 50 characters. The default is 24
   * hours. The vendor's user guide sends a time with no offset, so the API is likely to take one.
   */
  public var expiryTime: String?
    get() = _built.getExpiryTime()
    set(value) {
      _built = _built.toBuilder().expiryTime(value).build()
    }

  /** The team's own note on the link. */
  public var description: String?
    get() = _built.getDescription()
    set(value) {
      _built = _built.toBuilder().description(value).build()
    }

  /** The only username that may authenticate. This is how a login is renewed. */
  public var requireUsername: String?
    get() = _built.getRequireUsername()
    set(value) {
      _built = _built.toBuilder().requireUsername(value).build()
    }

  /** Where the browser goes after authenticating. */
  public var redirectUrl: String?
    get() = _built.getRedirectUrl()
    set(value) {
      _built = _built.toBuilder().redirectUrl(value).build()
    }
}

/** Builds a value of [LoginLinkUpdate], with its optional properties set in the block. */
public fun loginLinkUpdate(
    block: LoginLinkUpdateDsl.() -> kotlin.Unit = {},
): LoginLinkUpdate =
    LoginLinkUpdate.builder().build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun LoginLinkUpdate.copy(block: LoginLinkUpdateDsl.() -> kotlin.Unit): LoginLinkUpdate =
    LoginLinkUpdateDsl(this).apply(block)._built

/** The properties of [LoginLinkUpdate], to set in a block. */
@SupermetricsDsl
public class LoginLinkUpdateDsl internal constructor(internal var _built: LoginLinkUpdate) {
  /** The team's own note on the link. */
  public var description: String?
    get() = _built.getDescription()
    set(value) {
      _built = _built.toBuilder().description(value).build()
    }
}

/** Builds a value of [Meta], with its optional properties set in the block. */
public fun meta(
    block: MetaDsl.() -> kotlin.Unit = {},
): Meta =
    Meta.builder().build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun Meta.copy(block: MetaDsl.() -> kotlin.Unit): Meta =
    MetaDsl(this).apply(block)._built

/** The properties of [Meta], to set in a block. */
@SupermetricsDsl
public class MetaDsl internal constructor(internal var _built: Meta) {
  /** The request's ID, to quote to the vendor's support. */
  public var requestId: String?
    get() = _built.getRequestId()
    set(value) {
      _built = _built.toBuilder().requestId(value).build()
    }

  /** Where the page lies. Only paged operations send it. */
  public var paginate: Pagination?
    get() = _built.getPaginate()
    set(value) {
      _built = _built.toBuilder().paginate(value).build()
    }
}

/** Builds a value of [Pagination], with its optional properties set in the block. */
public fun pagination(
    block: PaginationDsl.() -> kotlin.Unit = {},
): Pagination =
    Pagination.builder().build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun Pagination.copy(block: PaginationDsl.() -> kotlin.Unit): Pagination =
    PaginationDsl(this).apply(block)._built

/** The properties of [Pagination], to set in a block. */
@SupermetricsDsl
public class PaginationDsl internal constructor(internal var _built: Pagination) {
  /** The offset that the server used. */
  public var offset: Int?
    get() = _built.getOffset()
    set(value) {
      _built = _built.toBuilder().offset(value).build()
    }

  /** The limit that the server used. */
  public var limit: Int?
    get() = _built.getLimit()
    set(value) {
      _built = _built.toBuilder().limit(value).build()
    }

  /** How many items the whole list has. */
  public var total: Long?
    get() = _built.getTotal()
    set(value) {
      _built = _built.toBuilder().total(value).build()
    }
}

/**
 * Builds a value of [LoginListResponse], with its optional properties set in the block.
 *
 * @param data The logins.
 */
public fun loginListResponse(
    data: List<Login>,
    block: LoginListResponseDsl.() -> kotlin.Unit = {},
): LoginListResponse =
    LoginListResponse.builder().data(data).build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun LoginListResponse.copy(block: LoginListResponseDsl.() -> kotlin.Unit): LoginListResponse =
    LoginListResponseDsl(this).apply(block)._built

/** The properties of [LoginListResponse], to set in a block. */
@SupermetricsDsl
public class LoginListResponseDsl internal constructor(internal var _built: LoginListResponse) {
  /** Facts about a reply. */
  public var meta: Meta?
    get() = _built.getMeta()
    set(value) {
      _built = _built.toBuilder().meta(value).build()
    }

  /** The logins. */
  public var data: List<Login>
    get() = _built.getData()
    set(value) {
      _built = _built.toBuilder().data(value).build()
    }
}

/**
 * Builds a value of [LoginResponse], with its optional properties set in the block.
 *
 * @param data One person's authentication to a data source.
 */
public fun loginResponse(
    data: Login,
    block: LoginResponseDsl.() -> kotlin.Unit = {},
): LoginResponse =
    LoginResponse.builder().data(data).build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun LoginResponse.copy(block: LoginResponseDsl.() -> kotlin.Unit): LoginResponse =
    LoginResponseDsl(this).apply(block)._built

/** The properties of [LoginResponse], to set in a block. */
@SupermetricsDsl
public class LoginResponseDsl internal constructor(internal var _built: LoginResponse) {
  /** Facts about a reply. */
  public var meta: Meta?
    get() = _built.getMeta()
    set(value) {
      _built = _built.toBuilder().meta(value).build()
    }

  /** One person's authentication to a data source. */
  public var data: Login
    get() = _built.getData()
    set(value) {
      _built = _built.toBuilder().data(value).build()
    }
}

/**
 * Builds a value of [RevocationResponse], with its optional properties set in the block.
 *
 * @param data The outcome of revoking a login.
 */
public fun revocationResponse(
    data: Revocation,
    block: RevocationResponseDsl.() -> kotlin.Unit = {},
): RevocationResponse =
    RevocationResponse.builder().data(data).build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun RevocationResponse.copy(block: RevocationResponseDsl.() -> kotlin.Unit): RevocationResponse =
    RevocationResponseDsl(this).apply(block)._built

/** The properties of [RevocationResponse], to set in a block. */
@SupermetricsDsl
public class RevocationResponseDsl internal constructor(internal var _built: RevocationResponse) {
  /** Facts about a reply. */
  public var meta: Meta?
    get() = _built.getMeta()
    set(value) {
      _built = _built.toBuilder().meta(value).build()
    }

  /** The outcome of revoking a login. */
  public var data: Revocation
    get() = _built.getData()
    set(value) {
      _built = _built.toBuilder().data(value).build()
    }
}

/**
 * Builds a value of [AccountListResponse], with its optional properties set in the block.
 *
 * @param data The accounts on this page.
 */
public fun accountListResponse(
    data: List<Account>,
    block: AccountListResponseDsl.() -> kotlin.Unit = {},
): AccountListResponse =
    AccountListResponse.builder().data(data).build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun AccountListResponse.copy(block: AccountListResponseDsl.() -> kotlin.Unit): AccountListResponse =
    AccountListResponseDsl(this).apply(block)._built

/** The properties of [AccountListResponse], to set in a block. */
@SupermetricsDsl
public class AccountListResponseDsl internal constructor(internal var _built: AccountListResponse) {
  /** Facts about a reply. */
  public var meta: Meta?
    get() = _built.getMeta()
    set(value) {
      _built = _built.toBuilder().meta(value).build()
    }

  /** The accounts on this page. */
  public var data: List<Account>
    get() = _built.getData()
    set(value) {
      _built = _built.toBuilder().data(value).build()
    }
}

/**
 * Builds a value of [LoginLinkListResponse], with its optional properties set in the block.
 *
 * @param data The links.
 */
public fun loginLinkListResponse(
    data: List<LoginLink>,
    block: LoginLinkListResponseDsl.() -> kotlin.Unit = {},
): LoginLinkListResponse =
    LoginLinkListResponse.builder().data(data).build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun LoginLinkListResponse.copy(block: LoginLinkListResponseDsl.() -> kotlin.Unit): LoginLinkListResponse =
    LoginLinkListResponseDsl(this).apply(block)._built

/** The properties of [LoginLinkListResponse], to set in a block. */
@SupermetricsDsl
public class LoginLinkListResponseDsl internal constructor(internal var _built: LoginLinkListResponse) {
  /** Facts about a reply. */
  public var meta: Meta?
    get() = _built.getMeta()
    set(value) {
      _built = _built.toBuilder().meta(value).build()
    }

  /** The links. */
  public var data: List<LoginLink>
    get() = _built.getData()
    set(value) {
      _built = _built.toBuilder().data(value).build()
    }
}

/**
 * Builds a value of [LoginLinkResponse], with its optional properties set in the block.
 *
 * @param data A URL that someone opens to authenticate to a data source, and what came of it.
 */
public fun loginLinkResponse(
    data: LoginLink,
    block: LoginLinkResponseDsl.() -> kotlin.Unit = {},
): LoginLinkResponse =
    LoginLinkResponse.builder().data(data).build().copy(block)

/** Returns a copy with the changes that the block makes. */
public fun LoginLinkResponse.copy(block: LoginLinkResponseDsl.() -> kotlin.Unit): LoginLinkResponse =
    LoginLinkResponseDsl(this).apply(block)._built

/** The properties of [LoginLinkResponse], to set in a block. */
@SupermetricsDsl
public class LoginLinkResponseDsl internal constructor(internal var _built: LoginLinkResponse) {
  /** Facts about a reply. */
  public var meta: Meta?
    get() = _built.getMeta()
    set(value) {
      _built = _built.toBuilder().meta(value).build()
    }

  /** A URL that someone opens to authenticate to a data source, and what came of it. */
  public var data: LoginLink
    get() = _built.getData()
    set(value) {
      _built = _built.toBuilder().data(value).build()
    }
}
