openapi: 3.0.3
info:
  title: Supermetrics data source logins
  version: "2"
  description: |
    A login is one person's authentication to a data source, such as an advertising or analytics
    platform. Supermetrics keeps it and uses it to run that team's queries.

    This description is unofficial. It follows the vendor's published documents and has not been
    checked against the live service.

    Start at most 20 requests a second and avoid bursts. A reply may leave out any property
    that is not marked required, may give it as null, and may hold properties that are not listed
    here. Times are ISO 8601; an offset may be written `Z`, `+00:00` or `+0000`, and an empty
    string means no time. The vendor's own file requires no property of a reply, not even an ID.

    For the curl samples, set `BASE_URL` to one of the servers and `API_KEY` to your key.
servers:
  - url: https://api.supermetrics.com/enterprise/v2
    description: Production, as the vendor's reference gives it. This is the client's default.
    x-ours-only: The vendor's file dropped it in April 2026, but its Bruno collection of July 2026 still uses it for eight of our nine routes.
  - url: https://api.supermetrics.com/v2
    description: Production, as the vendor's command-line tool calls it.
  - url: https://api.supermetrics.com
    description: Production, as the vendor's Python SDK calls it.
security:
  - bearerAuth: []
tags:
  - name: Logins
    description: Read and revoke data source logins, and list the accounts that they reach.
  - name: Login links
    description: Create and follow the URLs that people open to add or renew a login.

paths:
  /ds/logins:
    get:
      tags: [Logins]
      operationId: listLogins
      summary: List the team's logins.
      description: |
        Up to 1,000 logins come in one reply. The vendor does not say what a team with more gets.
        The two scope lists may be left out.
      x-permission: ds_logins_read
      x-codeSamples:
        - lang: Java
          source: |
            for (Login login : client.logins().list()) {
              System.out.println(login.getUsername());
            }
        - lang: Kotlin
          source: |
            val logins = client.suspending.logins.list()
            logins.forEach { println(it.username) }
      responses:
        "200":
          description: The logins that the key can see.
          headers:
            X-Request-Id: {$ref: "#/components/headers/RequestId"}
            X-RateLimit-Limit: {$ref: "#/components/headers/RateLimitLimit"}
            X-RateLimit-Remaining: {$ref: "#/components/headers/RateLimitRemaining"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LoginListResponse"}
              example:
                meta: {request_id: req_5fK2mQ}
                data:
                  - "@type": ds_login
                    login_id: dsl_1
                    login_type: oauth
                    username: ads@example.com
                    display_name: Paid search
                    ds_info: {"@type": ds, ds_id: AW, name: Google Ads}
                    auth_time: "2026-03-02T09:15:00+00:00"
                    auth_user_info: {"@type": user, user_id: usr_1, email: owner@example.com}
                    expiry_time: null
                    revoked_time: null
                    is_refreshable: true
                    is_shared: true
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
        default: {$ref: "#/components/responses/Failure"}

  /ds/login/{login_id}:
    parameters:
      - $ref: "#/components/parameters/LoginId"
    get:
      tags: [Logins]
      operationId: getLogin
      summary: Get one login, with its scopes.
      description: |
        The vendor shows `data` both as an object and as an array that holds one object. A client
        has to read both.
      x-permission: ds_logins_read
      x-codeSamples:
        - lang: Java
          source: |
            Login login = client.logins().get("dsl_1");

            // This is empty for an unknown ID.
            Optional<Login> maybe =
                client.logins().find("dsl_404");
        - lang: Kotlin
          source: |
            val logins = client.suspending.logins
            val login = logins.get("dsl_1")

            // This is null for an unknown ID.
            val maybe = logins.getOrNull("dsl_404")
      responses:
        "200":
          description: The login.
          headers:
            X-Request-Id: {$ref: "#/components/headers/RequestId"}
            X-RateLimit-Limit: {$ref: "#/components/headers/RateLimitLimit"}
            X-RateLimit-Remaining: {$ref: "#/components/headers/RateLimitRemaining"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LoginResponse"}
              example:
                meta: {request_id: req_8hT4vB}
                data:
                  "@type": ds_login
                  login_id: dsl_1
                  login_type: oauth
                  username: ads@example.com
                  display_name: Paid search
                  ds_info: {"@type": ds, ds_id: AW, name: Google Ads}
                  default_scopes: [email, "https://example.com/auth/ads.read"]
                  additional_scopes: []
                  auth_time: "2026-03-02T09:15:00+00:00"
                  auth_user_info: {"@type": user, user_id: usr_1, email: owner@example.com}
                  expiry_time: null
                  revoked_time: null
                  is_refreshable: true
                  is_shared: true
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/LoginNotFound"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
        default: {$ref: "#/components/responses/Failure"}
    delete:
      tags: [Logins]
      operationId: revokeLogin
      summary: Revoke a login.
      description: Queries can no longer use the login. The API has no call that undoes this.
      x-permission: ds_logins_write
      x-codeSamples:
        - lang: Java
          source: |
            boolean revoked =
                client.logins().revoke("dsl_1");
        - lang: Kotlin
          source: |
            val logins = client.suspending.logins
            val revoked = logins.revoke("dsl_1")
      x-no-content-means: {data: {result: true}}
      responses:
        "200":
          description: The outcome.
          headers:
            X-Request-Id: {$ref: "#/components/headers/RequestId"}
            X-RateLimit-Limit: {$ref: "#/components/headers/RateLimitLimit"}
            X-RateLimit-Remaining: {$ref: "#/components/headers/RateLimitRemaining"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/RevocationResponse"}
              example:
                meta: {request_id: req_2nW7cD}
                data: {result: true}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/LoginNotFound"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
        default: {$ref: "#/components/responses/Failure"}

  /ds/login/{login_id}/accounts:
    get:
      tags: [Logins]
      operationId: listAccounts
      summary: List one page of the accounts that a login reaches.
      description: "`meta.paginate` says where the page lies and how many accounts there are."
      x-permission: ds_accounts_read
      x-codeSamples:
        - lang: Java
          source: |
            // This reads every page.
            for (Account account :
                client.logins().accounts("dsl_2")) {
              System.out.println(account.getName());
            }

            // This fetches one, by offset and limit.
            Page<Account> page =
                client.logins().accounts("dsl_1", 0, 2);
        - lang: Kotlin
          source: |
            val logins = client.suspending.logins

            // This reads every page.
            logins.accounts("dsl_2").collect {
              println(it.name)
            }

            // This fetches one, by offset and limit.
            val page = logins.accounts("dsl_1", 0, 2)
      parameters:
        - $ref: "#/components/parameters/LoginId"
        - name: offset
          in: query
          description: How many accounts to skip.
          schema: {type: integer, format: int32, minimum: 0, maximum: 1000000, default: 0}
          example: 0
        - name: limit
          in: query
          description: The most accounts to return.
          schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 100}
          example: 2
      responses:
        "200":
          description: The page.
          headers:
            X-Request-Id: {$ref: "#/components/headers/RequestId"}
            X-RateLimit-Limit: {$ref: "#/components/headers/RateLimitLimit"}
            X-RateLimit-Remaining: {$ref: "#/components/headers/RateLimitRemaining"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AccountListResponse"}
              example:
                meta:
                  request_id: req_6pL9xF
                  paginate: {offset: 0, limit: 2, total: 2501}
                data:
                  - {"@type": ds_account, account_id: "7100001", name: Shop, group: Europe}
                  - {"@type": ds_account, account_id: "7100002", name: Blog, group: Europe}
        "400": {$ref: "#/components/responses/InvalidRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/LoginNotFound"}
        "422": {$ref: "#/components/responses/InvalidRequest"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
        default: {$ref: "#/components/responses/Failure"}

  /ds/login/links:
    get:
      tags: [Login links]
      operationId: listLinks
      summary: List the team's login links.
      description: |
        Up to 1,000 links come in one reply. The vendor does not say what a team with more gets.
        The two `redirect_` properties, `login_id`, `login_time` and `login_username` may be left
        out, so get a link to learn whether it was used.
      x-permission: ds_login_links_read
      x-codeSamples:
        - lang: Java
          source: |
            List<LoginLink> links =
                client.loginLinks().list();
        - lang: Kotlin
          source: |
            val links = client.suspending.loginLinks.list()
      responses:
        "200":
          description: The links that the key can see.
          headers:
            X-Request-Id: {$ref: "#/components/headers/RequestId"}
            X-RateLimit-Limit: {$ref: "#/components/headers/RateLimitLimit"}
            X-RateLimit-Remaining: {$ref: "#/components/headers/RateLimitRemaining"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LoginLinkListResponse"}
              example:
                meta: {request_id: req_5uA3kR}
                data:
                  - link_id: lnk_1
                    status_code: OPEN
                    description: Renew paid social
                    ds_id: FA
                    ds_name: Facebook Ads
                    require_username: social@example.com
                    user_id: usr_1
                    user_email: owner@example.com
                    login_url: https://example.com/link/3q9x
                    created_time: "2026-03-02T09:15:00+00:00"
                    expiry_time: "2026-03-03T09:15:00+00:00"
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
        default: {$ref: "#/components/responses/Failure"}

  /ds/login/link:
    post:
      tags: [Login links]
      operationId: createLink
      summary: Create a login link.
      description: |
        Send its `login_url` to the person who is to authenticate; the API gives no address for them.
        To renew a login, give that login's data source, and its username as `require_username`.
        The vendor does not state this operation's permission; it is assumed from the update's.
      x-permission: ds_login_links_write
      x-codeSamples:
        - lang: Java
          source: |
            NewLoginLink wanted =
                NewLoginLink.builder()
                    .dsId("FA")
                    .description("Renew paid social")
                    .requireUsername("social@example.com")
                    .build();
            LoginLink link =
                client.loginLinks().create(wanted);
        - lang: Kotlin
          source: |
            val wanted = newLoginLink(dsId = "FA") {
              description = "Renew paid social"
              requireUsername = "social@example.com"
            }
            val links = client.suspending.loginLinks
            val link = links.create(wanted)
      requestBody:
        required: true
        description: What the link is for.
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewLoginLink"}
            example:
              ds_id: FA
              expiry_time: 24 hours
              description: Renew paid social
              require_username: social@example.com
              redirect_url: https://example.com/done
      responses:
        "201":
          description: The new link.
          headers:
            X-Request-Id: {$ref: "#/components/headers/RequestId"}
            X-RateLimit-Limit: {$ref: "#/components/headers/RateLimitLimit"}
            X-RateLimit-Remaining: {$ref: "#/components/headers/RateLimitRemaining"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LoginLinkResponse"}
              example:
                meta: {request_id: req_8vB6mS}
                data:
                  link_id: lnk_1
                  status_code: OPEN
                  description: Renew paid social
                  ds_id: FA
                  ds_name: Facebook Ads
                  require_username: social@example.com
                  user_id: usr_1
                  user_email: owner@example.com
                  login_url: https://example.com/link/3q9x
                  created_time: "2026-03-02T09:15:00+00:00"
                  expiry_time: "2026-03-03T09:15:00+00:00"
                  redirect_url: https://example.com/done
                  redirect_verifier: v7Hq2
                  login_id: null
                  login_time: null
                  login_username: null
        "400": {$ref: "#/components/responses/InvalidRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/InvalidRequest"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
        default: {$ref: "#/components/responses/Failure"}

  /ds/login/link/{link_id}:
    parameters:
      - $ref: "#/components/parameters/LinkId"
    get:
      tags: [Login links]
      operationId: getLink
      summary: Get one login link.
      description: Once someone has authenticated through it, `login_id` names their login.
      x-permission: ds_login_links_read
      x-codeSamples:
        - lang: Java
          source: |
            LoginLink link =
                client.loginLinks().get("lnk_1");
        - lang: Kotlin
          source: |
            val links = client.suspending.loginLinks
            val link = links.get("lnk_1")
      responses:
        "200":
          description: The link.
          headers:
            X-Request-Id: {$ref: "#/components/headers/RequestId"}
            X-RateLimit-Limit: {$ref: "#/components/headers/RateLimitLimit"}
            X-RateLimit-Remaining: {$ref: "#/components/headers/RateLimitRemaining"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LoginLinkResponse"}
              example:
                meta: {request_id: req_2wC9nT}
                data:
                  link_id: lnk_1
                  status_code: CLOSED
                  description: Renew paid social
                  ds_id: FA
                  ds_name: Facebook Ads
                  require_username: social@example.com
                  user_id: usr_1
                  user_email: owner@example.com
                  login_url: https://example.com/link/3q9x
                  created_time: "2026-03-02T09:15:00+00:00"
                  expiry_time: "2026-03-03T09:15:00+00:00"
                  redirect_url: https://example.com/done
                  redirect_verifier: v7Hq2
                  login_id: dsl_2
                  login_time: "2026-03-02T11:40:00+00:00"
                  login_username: social@example.com
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/LinkNotFound"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
        default: {$ref: "#/components/responses/Failure"}
    patch:
      tags: [Login links]
      operationId: updateLink
      summary: Change a login link's description.
      x-permission: ds_login_links_write
      x-codeSamples:
        - lang: Java
          source: |
            LoginLink link =
                client.loginLinks().update("lnk_1", "Sent");
        - lang: Kotlin
          source: |
            val links = client.suspending.loginLinks
            val link = links.update("lnk_1", "Sent")
      requestBody:
        required: true
        description: The change.
        content:
          application/json:
            schema: {$ref: "#/components/schemas/LoginLinkUpdate"}
            example: {description: Sent to the social team}
      responses:
        "200":
          description: The changed link.
          headers:
            X-Request-Id: {$ref: "#/components/headers/RequestId"}
            X-RateLimit-Limit: {$ref: "#/components/headers/RateLimitLimit"}
            X-RateLimit-Remaining: {$ref: "#/components/headers/RateLimitRemaining"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LoginLinkResponse"}
              example:
                meta: {request_id: req_6xD1pU}
                data:
                  link_id: lnk_1
                  status_code: OPEN
                  description: Sent to the social team
                  ds_id: FA
                  ds_name: Facebook Ads
                  require_username: social@example.com
                  user_id: usr_1
                  user_email: owner@example.com
                  login_url: https://example.com/link/3q9x
                  created_time: "2026-03-02T09:15:00+00:00"
                  expiry_time: "2026-03-03T09:15:00+00:00"
                  login_id: null
                  login_time: null
                  login_username: null
        "400": {$ref: "#/components/responses/InvalidRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/LinkNotFound"}
        "422": {$ref: "#/components/responses/InvalidRequest"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
        default: {$ref: "#/components/responses/Failure"}

  /ds/login/link/{link_id}/close:
    put:
      tags: [Login links]
      operationId: closeLink
      summary: Close a login link.
      description: |
        No new attempt can start, but one that has started can still finish. The vendor does not
        state this operation's permission; it is assumed from the update's.
      x-permission: ds_login_links_write
      x-codeSamples:
        - lang: Java
          source: |
            LoginLink link =
                client.loginLinks().close("lnk_1");
        - lang: Kotlin
          source: |
            val links = client.suspending.loginLinks
            val link = links.close("lnk_1")
      parameters:
        - $ref: "#/components/parameters/LinkId"
      responses:
        "200":
          description: The closed link.
          headers:
            X-Request-Id: {$ref: "#/components/headers/RequestId"}
            X-RateLimit-Limit: {$ref: "#/components/headers/RateLimitLimit"}
            X-RateLimit-Remaining: {$ref: "#/components/headers/RateLimitRemaining"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LoginLinkResponse"}
              example:
                meta: {request_id: req_9yE4qV}
                data:
                  link_id: lnk_1
                  status_code: CLOSED
                  description: Renew paid social
                  ds_id: FA
                  ds_name: Facebook Ads
                  require_username: social@example.com
                  user_id: usr_1
                  user_email: owner@example.com
                  login_url: https://example.com/link/3q9x
                  created_time: "2026-03-02T09:15:00+00:00"
                  expiry_time: "2026-03-03T09:15:00+00:00"
                  login_id: null
                  login_time: null
                  login_username: null
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/LinkNotFound"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
        default: {$ref: "#/components/responses/Failure"}

components:
  securitySchemes:
    bearerAuth:
      type: http
      scheme: bearer
      description: An API key or an OAuth access token that has the operation's permission.

  parameters:
    LoginId:
      name: login_id
      in: path
      required: true
      description: The login's ID. The words `link` and `links` name other routes.
      schema:
        type: string
        pattern: "^[A-Za-z0-9_-]{1,50}$"
        not: {enum: [link, links]}
      example: dsl_1
    LinkId:
      name: link_id
      in: path
      required: true
      description: The link's ID. The word `accounts` would make the URL match another route.
      schema:
        type: string
        pattern: "^[A-Za-z0-9_-]{1,50}$"
        not: {enum: [accounts]}
      example: lnk_1

  headers:
    RequestId:
      description: The request's ID, to quote to the vendor's support. Not always sent.
      schema: {type: string}
    RateLimitLimit:
      description: How many requests the key may make in an hour. Not always sent.
      schema: {type: integer}
    RateLimitRemaining:
      description: How many requests are left of the hourly limit. Not always sent.
      schema: {type: integer}
    RetryAfter:
      description: How long to wait, as seconds or as an HTTP date. Not always sent.
      schema: {type: string}

  responses:
    InvalidRequest:
      description: A parameter or the body is not acceptable.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          examples:
            nested:
              value:
                meta: {request_id: req_3aJ5sG}
                error: {code: BAD_REQUEST, message: Bad request, description: limit is too large.}
            flat:
              value: {error: UNPROCESSABLE_ENTITY, message: limit is too large.}
    Unauthorized:
      description: The key or token is missing or not valid.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          examples:
            nested:
              value:
                meta: {request_id: req_9dR1yH}
                error: {code: API_KEY_INVALID, message: The key is not valid.}
            flat:
              value: {error: UNAUTHORIZED, message: No credentials were given.}
    Forbidden:
      description: The key is valid but may not do this.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          examples:
            nested:
              value:
                meta: {request_id: req_4gU8zK}
                error: {code: ACCESS_DENIED_PERMISSIONS, message: The key lacks a permission.}
            flat:
              value: {error: ACCESS_DENIED_IP, message: This address may not use the key.}
    LoginNotFound:
      description: No login has this ID. Revoking and listing accounts may give a plain `NOT_FOUND`.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          examples:
            nested:
              value:
                meta: {request_id: req_7bX3eM}
                error:
                  code: LOGIN_NOT_FOUND
                  message: Not found
                  description: No login has the ID dsl_404.
            flat:
              value: {error: LOGIN_NOT_FOUND, message: No login has the ID dsl_404.}
    LinkNotFound:
      description: No login link has this ID. An update may give a plain `NOT_FOUND`.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          examples:
            nested:
              value:
                meta: {request_id: req_3zF7rW}
                error: {code: LINK_NOT_FOUND, message: No link has the ID lnk_404.}
            flat:
              value: {error: LINK_NOT_FOUND, message: No link has the ID lnk_404.}
    TooManyRequests:
      description: The rate limit is used up. The request was not carried out.
      headers:
        Retry-After: {$ref: "#/components/headers/RetryAfter"}
        X-RateLimit-Limit: {$ref: "#/components/headers/RateLimitLimit"}
        X-RateLimit-Remaining: {$ref: "#/components/headers/RateLimitRemaining"}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          examples:
            nested:
              value:
                meta: {request_id: req_1cY6qN}
                error: {code: TOO_MANY_REQUESTS, message: Slow down.}
            flat:
              value: {error: TOO_MANY_REQUESTS, message: Slow down.}
    Failure:
      description: Any other failure, most often a 5xx. A write may or may not have taken effect.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          examples:
            nested:
              value:
                meta: {request_id: req_0eZ2tP}
                error: {code: INTERNAL_SERVER_ERROR, message: Something went wrong.}
            flat:
              value: {error: SERVICE_UNAVAILABLE, message: Try again later.}

  schemas:
    Id:
      type: string
      description: The ID of a login, a link or a data source.
      pattern: "^[A-Za-z0-9_-]{1,50}$"
      minLength: 1

    Login:
      type: object
      description: One person's authentication to a data source.
      required: [login_id]
      properties:
        "@type":
          type: string
          nullable: true
          description: A label for the kind of object, usually `ds_login`.
        login_id:
          description: The login's ID.
          allOf: [$ref: "#/components/schemas/Id"]
        login_type:
          type: string
          nullable: true
          description: How the person authenticated, such as `oauth`. The set is open.
        username:
          type: string
          nullable: true
          description: |
            The person's name at the data source. It may be a number, so it is no address to write to.
            Queries give it as `ds_user`.
        display_name:
          type: string
          nullable: true
          description: What Supermetrics products call this login.
        ds_info:
          description: The data source that the login opens.
          type: object
          nullable: true
          allOf: [$ref: "#/components/schemas/DataSource"]
        default_scopes:
          type: array
          nullable: true
          description: The data source's scopes that every login asks for. A list may leave it out.
          items: {type: string}
        additional_scopes:
          type: array
          nullable: true
          description: The scopes that the person granted on top of those. A list may leave it out.
          items: {type: string}
        auth_time:
          type: string
          format: date-time
          nullable: true
          description: When the person last authenticated.
        auth_user_info:
          description: |
            The Supermetrics user behind the last authentication. For a login that was added through a
            link, this is probably the link's maker, and not the person who opened it.
          type: object
          nullable: true
          allOf: [$ref: "#/components/schemas/User"]
        expiry_time:
          type: string
          format: date-time
          nullable: true
          description: When the authentication runs out, if it does.
        revoked_time:
          type: string
          format: date-time
          nullable: true
          description: When the login was revoked, if it was.
        is_refreshable:
          type: boolean
          nullable: true
          description: Whether Supermetrics can extend the login past its expiry without its owner.
        is_shared:
          type: boolean
          nullable: true
          description: Whether everyone on the team may use the login.

    DataSource:
      type: object
      description: A platform that Supermetrics reads data from.
      required: [ds_id]
      properties:
        "@type":
          type: string
          nullable: true
          description: A label for the kind of object, usually `ds`.
        ds_id:
          type: string
          description: The data source's ID, such as `AW`. If a reply leaves it out, it is empty.
        name:
          type: string
          nullable: true
          description: The data source's name.

    User:
      type: object
      description: A member of a Supermetrics team.
      required: [user_id]
      properties:
        "@type":
          type: string
          nullable: true
          description: A label for the kind of object, usually `user`.
        user_id:
          type: string
          description: The user's ID. If a reply leaves it out, it is empty.
        email:
          type: string
          nullable: true
          description: The user's email address.

    Account:
      type: object
      description: An account at a data source that a login can read.
      required: [account_id]
      properties:
        "@type":
          type: string
          nullable: true
          description: A label for the kind of object, usually `ds_account`.
        account_id:
          type: string
          maxLength: 255
          description: The account's ID, which is free text and may be empty. Queries give it in `ds_accounts`.
        name:
          type: string
          nullable: true
          description: The account's name.
        group:
          type: string
          nullable: true
          description: The heading under which Supermetrics products list the account.

    Revocation:
      type: object
      description: The outcome of revoking a login.
      properties:
        result:
          type: boolean
          nullable: true
          description: Whether the login was revoked. The vendor does not say when it is false.

    LoginLink:
      type: object
      description: A URL that someone opens to authenticate to a data source, and what came of it.
      required: [link_id]
      properties:
        link_id:
          description: The link's ID.
          allOf: [$ref: "#/components/schemas/Id"]
        status_code:
          description: Whether the link can still be opened. `login_id` tells whether it was used.
          type: string
          nullable: true
          allOf: [$ref: "#/components/schemas/LoginLinkStatus"]
        description:
          type: string
          nullable: true
          description: The team's own note on the link.
        ds_id:
          type: string
          nullable: true
          description: The ID of the data source to authenticate to.
        ds_name:
          type: string
          nullable: true
          description: That data source's name.
        require_username:
          type: string
          nullable: true
          description: The only username that may authenticate. If it is empty, any may.
        redirect_url:
          type: string
          nullable: true
          description: Where the browser goes after authenticating.
        redirect_verifier:
          type: string
          nullable: true
          x-secret: true
          description: A secret that goes with `redirect_url`.
        user_id:
          type: string
          nullable: true
          description: The ID of the Supermetrics user who made the link.
        user_email:
          type: string
          nullable: true
          description: That user's email address.
        login_url:
          type: string
          nullable: true
          x-secret: true
          description: The URL to open. It is a secret, because whoever holds it can use it.
        created_time:
          type: string
          format: date-time
          nullable: true
          description: When the link was made.
        expiry_time:
          type: string
          format: date-time
          nullable: true
          description: When the link stops working.
        login_id:
          type: string
          nullable: true
          description: The ID of the login, once someone has authenticated.
        login_time:
          type: string
          format: date-time
          nullable: true
          description: When they did.
        login_username:
          type: string
          nullable: true
          description: The username with which they did.

    LoginLinkStatus:
      type: string
      description: Whether a login link can still be opened.
      enum: [OPEN, CLOSED, EXPIRED]
      x-enum-descriptions:
        - The link can be opened.
        - The link was closed. An attempt that had started can still finish.
        - The link is past its expiry time.

    NewLoginLink:
      type: object
      description: What a new login link is for.
      required: [ds_id]
      properties:
        ds_id:
          description: The ID of the data source to authenticate to.
          allOf: [$ref: "#/components/schemas/Id"]
        expiry_time:
          type: string
          maxLength: 50
          description: |
            An ISO 8601 time, or a phrase such as `10 hours`, of up to 50 characters. The default is
            24 hours. The vendor's user guide sends a time with no offset, so the API is likely to
            take one.
        description:
          type: string
          maxLength: 1000
          description: The team's own note on the link.
        require_username:
          type: string
          maxLength: 255
          description: The only username that may authenticate. This is how a login is renewed.
        redirect_url:
          type: string
          maxLength: 500
          description: Where the browser goes after authenticating.

    LoginLinkUpdate:
      type: object
      description: A change to a login link.
      properties:
        description:
          type: string
          maxLength: 1000
          description: The team's own note on the link.

    Meta:
      type: object
      description: Facts about a reply.
      properties:
        request_id:
          type: string
          nullable: true
          description: The request's ID, to quote to the vendor's support.
        paginate:
          description: Where the page lies. Only paged operations send it.
          x-ours-only: The vendor has it only in a paged reply, and all our replies share this schema.
          type: object
          nullable: true
          allOf: [$ref: "#/components/schemas/Pagination"]

    Pagination:
      type: object
      description: The place of a page in the whole list.
      properties:
        offset:
          type: integer
          format: int32
          minimum: 0
          maximum: 1000000
          nullable: true
          description: The offset that the server used.
        limit:
          type: integer
          format: int32
          minimum: 1
          maximum: 1000
          nullable: true
          description: The limit that the server used.
        total:
          type: integer
          format: int64
          minimum: 0
          maximum: 10000000
          nullable: true
          description: How many items the whole list has.

    LoginListResponse:
      type: object
      description: A reply that holds logins.
      required: [data]
      properties:
        meta: {$ref: "#/components/schemas/Meta"}
        data:
          type: array
          description: The logins.
          maxItems: 1000
          items: {$ref: "#/components/schemas/Login"}

    LoginResponse:
      type: object
      description: A reply that holds one login.
      required: [data]
      properties:
        meta: {$ref: "#/components/schemas/Meta"}
        data: {$ref: "#/components/schemas/Login"}

    RevocationResponse:
      type: object
      description: The reply to revoking a login.
      required: [data]
      properties:
        meta: {$ref: "#/components/schemas/Meta"}
        data: {$ref: "#/components/schemas/Revocation"}

    AccountListResponse:
      type: object
      description: A reply that holds one page of accounts.
      required: [data]
      properties:
        meta: {$ref: "#/components/schemas/Meta"}
        data:
          type: array
          description: The accounts on this page.
          items: {$ref: "#/components/schemas/Account"}

    LoginLinkListResponse:
      type: object
      description: A reply that holds login links.
      required: [data]
      properties:
        meta: {$ref: "#/components/schemas/Meta"}
        data:
          type: array
          description: The links.
          maxItems: 1000
          items: {$ref: "#/components/schemas/LoginLink"}

    LoginLinkResponse:
      type: object
      description: A reply that holds one login link.
      required: [data]
      properties:
        meta: {$ref: "#/components/schemas/Meta"}
        data: {$ref: "#/components/schemas/LoginLink"}

    # The client turns errors into exceptions, so these three need no class.
    Error:
      x-docs-only: true
      description: A failure, in either of two shapes. It is a failure even inside a 2xx reply.
      oneOf:
        - $ref: "#/components/schemas/NestedError"
        - $ref: "#/components/schemas/FlatError"

    NestedError:
      x-docs-only: true
      type: object
      description: The shape in which `error` is an object.
      required: [error]
      properties:
        meta: {$ref: "#/components/schemas/Meta"}
        error:
          type: object
          description: What went wrong.
          properties:
            code: {type: string, description: One of the error codes. The set is open.}
            message: {type: string, description: A short account for people.}
            description: {type: string, description: "More detail, if there is any."}

    FlatError:
      x-docs-only: true
      type: object
      description: The shape in which `error` is the code.
      required: [error]
      properties:
        error: {type: string, description: One of the error codes. The set is open.}
        message: {type: string, description: A short account for people.}

# The known codes, each with the status it comes with. The set is open.
x-error-codes:
  BAD_REQUEST: {status: 400, description: The request cannot be read.}
  UNAUTHORIZED: {status: 401, description: The request is not authenticated.}
  API_KEY_INVALID:
    status: 401
    description: The API key is not recognized.
    x-ours-only: The vendor's file has it on none of our operations.
  API_KEY_REQUIRED:
    status: 401
    description: The request has no API key.
    x-ours-only: The vendor's file has it on none of our operations.
  ACCESS_TOKEN_INVALID:
    status: 401
    description: The OAuth access token is not valid.
    x-ours-only: The vendor's file has it on none of our operations.
  FORBIDDEN: {status: 403, description: The caller may not do this.}
  PERMISSION_ERROR: {status: 403, description: The caller lacks a permission.}
  ACCESS_DENIED_IP:
    status: 403
    description: The key may not be used from this address.
    x-ours-only: The vendor's file has it on none of our operations.
  ACCESS_DENIED_PERMISSIONS:
    status: 403
    description: The key lacks the operation's permission.
    x-ours-only: The vendor's file has it on none of our operations.
  API_KEY_DISABLED:
    status: 403
    description: The key has been turned off.
    x-ours-only: The vendor's file has it on none of our operations.
  LICENSE_EXPIRED:
    status: 403
    description: The team's license has run out.
    x-ours-only: The vendor's file has it on none of our operations.
  LICENSE_QUERIES_SUSPENDED:
    status: 403
    description: The team's queries are suspended. It may not apply to these operations.
    x-ours-only: The vendor's file has it on none of our operations.
  LINK_LIMIT_EXCEEDED: {status: 403, description: The team has too many login links.}
  NOT_FOUND: {status: 404, description: The route or the resource does not exist.}
  LOGIN_NOT_FOUND: {status: 404, description: No login has this ID.}
  LINK_NOT_FOUND: {status: 404, description: No login link has this ID.}
  CONFLICT_ERROR:
    status: 409
    description: The request conflicts with the present state.
    x-ours-only: The vendor's file has it on none of our operations.
  UNPROCESSABLE_CONTENT:
    status: 422
    description: A value in the request is not acceptable.
    x-ours-only: The vendor's file has it on none of our operations.
  UNPROCESSABLE_ENTITY: {status: 422, description: A value in the request is not acceptable.}
  TOO_MANY_REQUESTS: {status: 429, description: The rate limit is used up.}
  INTERNAL_SERVER_ERROR: {status: 500, description: The server failed.}
  LOGIN_SEARCH_FAILED: {status: 500, description: The server failed to look up logins.}
  LOGIN_REVOKE_FAILED:
    status: 500
    description: The server failed to revoke the login. The status is assumed.
    x-ours-only: The vendor's file has it on none of our operations.
  LINK_UPDATE_FAILED: {status: 500, description: The server failed to change the link.}
  SERVICE_UNAVAILABLE:
    status: 503
    description: The service is down for the moment.
    x-ours-only: The vendor's file has it on none of our operations.
