# The spec that the generator's own tests edit. It has what the hand-written code calls, and does not
# follow openapi/logins.yaml, so that a change there breaks none of those tests.
openapi: 3.0.3
info: {title: Frozen, version: "1"}
servers:
  - {url: 'https://api.supermetrics.com/enterprise/v2'}
  - {url: 'https://api.supermetrics.com/v2'}
  - {url: 'https://api.supermetrics.com'}
security: [{bearerAuth: []}]
tags: [{name: Logins}, {name: Login links}]
paths:
  /ds/logins:
    get:
      tags: [Logins]
      operationId: listLogins
      x-permission: ds_logins_read
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: '#/components/schemas/LoginListResponse'}}}}
        default: {$ref: '#/components/responses/Failure'}
  /ds/login/{login_id}:
    parameters: [{$ref: '#/components/parameters/LoginId'}]
    get:
      tags: [Logins]
      operationId: getLogin
      x-permission: ds_logins_read
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: '#/components/schemas/LoginResponse'}}}}
        default: {$ref: '#/components/responses/Failure'}
    delete:
      tags: [Logins]
      operationId: revokeLogin
      x-permission: ds_logins_write
      x-no-content-means: {data: {result: true}}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: '#/components/schemas/RevocationResponse'}}}}
        default: {$ref: '#/components/responses/Failure'}
  /ds/login/{login_id}/accounts:
    get:
      tags: [Logins]
      operationId: listAccounts
      x-permission: ds_accounts_read
      parameters:
        - {$ref: '#/components/parameters/LoginId'}
        - {name: offset, in: query, schema: {type: integer, format: int32, minimum: 0, maximum: 1000000, default: 0}}
        - {name: limit, in: query, schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 100}}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: '#/components/schemas/AccountListResponse'}}}}
        default: {$ref: '#/components/responses/Failure'}
  /ds/login/links:
    get:
      tags: [Login links]
      operationId: listLinks
      x-permission: ds_login_links_read
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: '#/components/schemas/LoginLinkListResponse'}}}}
        default: {$ref: '#/components/responses/Failure'}
  /ds/login/link:
    post:
      tags: [Login links]
      operationId: createLink
      x-permission: ds_login_links_write
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewLoginLink'}}}}
      responses:
        "201": {description: Done., content: {application/json: {schema: {$ref: '#/components/schemas/LoginLinkResponse'}}}}
        default: {$ref: '#/components/responses/Failure'}
  /ds/login/link/{link_id}:
    parameters: [{$ref: '#/components/parameters/LinkId'}]
    get:
      tags: [Login links]
      operationId: getLink
      x-permission: ds_login_links_read
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: '#/components/schemas/LoginLinkResponse'}}}}
        default: {$ref: '#/components/responses/Failure'}
    patch:
      tags: [Login links]
      operationId: updateLink
      x-permission: ds_login_links_write
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/LoginLinkUpdate'}}}}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: '#/components/schemas/LoginLinkResponse'}}}}
        default: {$ref: '#/components/responses/Failure'}
  /ds/login/link/{link_id}/close:
    put:
      tags: [Login links]
      operationId: closeLink
      x-permission: ds_login_links_write
      parameters:
        - {$ref: '#/components/parameters/LinkId'}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: '#/components/schemas/LoginLinkResponse'}}}}
        default: {$ref: '#/components/responses/Failure'}
components:
  securitySchemes:
    bearerAuth: {type: http, scheme: bearer}
  parameters:
    LoginId: {name: login_id, in: path, required: true, schema: {type: string, pattern: '^[A-Za-z0-9_-]{1,50}$', not: {enum: [link, links]}}}
    LinkId: {name: link_id, in: path, required: true, schema: {type: string, pattern: '^[A-Za-z0-9_-]{1,50}$', not: {enum: [accounts]}}}
  responses:
    Failure: {description: Failed., content: {application/json: {schema: {$ref: '#/components/schemas/Error'}}}}
  schemas:
    Id: {type: string, pattern: '^[A-Za-z0-9_-]{1,50}$', minLength: 1}
    Login:
      type: object
      required: [login_id]
      properties:
        "@type": {type: string, nullable: true}
        login_id: {allOf: [{$ref: '#/components/schemas/Id'}]}
        login_type: {type: string, nullable: true}
        username: {type: string, nullable: true}
        display_name: {type: string, nullable: true}
        ds_info: {type: object, nullable: true, allOf: [{$ref: '#/components/schemas/DataSource'}]}
        default_scopes: {type: array, nullable: true, items: {type: string}}
        additional_scopes: {type: array, nullable: true, items: {type: string}}
        auth_time: {type: string, format: date-time, nullable: true}
        auth_user_info: {type: object, nullable: true, allOf: [{$ref: '#/components/schemas/User'}]}
        expiry_time: {type: string, format: date-time, nullable: true}
        revoked_time: {type: string, format: date-time, nullable: true}
        is_refreshable: {type: boolean, nullable: true}
        is_shared: {type: boolean, nullable: true}
    DataSource:
      type: object
      required: [ds_id]
      properties:
        "@type": {type: string, nullable: true}
        ds_id: {type: string}
        name: {type: string, nullable: true}
    User:
      type: object
      required: [user_id]
      properties:
        "@type": {type: string, nullable: true}
        user_id: {type: string}
        email: {type: string, nullable: true}
    Account:
      type: object
      required: [account_id]
      properties:
        "@type": {type: string, nullable: true}
        account_id: {type: string, maxLength: 255}
        name: {type: string, nullable: true}
        group: {type: string, nullable: true}
    Revocation:
      type: object
      properties:
        result: {type: boolean, nullable: true}
    LoginLink:
      type: object
      required: [link_id]
      properties:
        link_id: {allOf: [{$ref: '#/components/schemas/Id'}]}
        status_code: {type: string, nullable: true, allOf: [{$ref: '#/components/schemas/LoginLinkStatus'}]}
        description: {type: string, nullable: true}
        ds_id: {type: string, nullable: true}
        ds_name: {type: string, nullable: true}
        require_username: {type: string, nullable: true}
        redirect_url: {type: string, nullable: true}
        redirect_verifier: {type: string, nullable: true, x-secret: true}
        user_id: {type: string, nullable: true}
        user_email: {type: string, nullable: true}
        login_url: {type: string, nullable: true, x-secret: true}
        created_time: {type: string, format: date-time, nullable: true}
        expiry_time: {type: string, format: date-time, nullable: true}
        login_id: {type: string, nullable: true}
        login_time: {type: string, format: date-time, nullable: true}
        login_username: {type: string, nullable: true}
    LoginLinkStatus: {type: string, enum: [OPEN, CLOSED, EXPIRED]}
    NewLoginLink:
      type: object
      required: [ds_id]
      properties:
        ds_id: {allOf: [{$ref: '#/components/schemas/Id'}]}
        expiry_time: {type: string, maxLength: 50}
        description: {type: string, maxLength: 1000}
        require_username: {type: string, maxLength: 255}
        redirect_url: {type: string, maxLength: 500}
    LoginLinkUpdate:
      type: object
      properties:
        description: {type: string, maxLength: 1000}
    Meta:
      type: object
      properties:
        request_id: {type: string, nullable: true}
        paginate: {type: object, nullable: true, allOf: [{$ref: '#/components/schemas/Pagination'}]}
    Pagination:
      type: object
      properties:
        offset: {type: integer, format: int32, minimum: 0, maximum: 1000000, nullable: true}
        limit: {type: integer, format: int32, minimum: 1, maximum: 1000, nullable: true}
        total: {type: integer, format: int64, minimum: 0, maximum: 10000000, nullable: true}
    LoginListResponse:
      type: object
      required: [data]
      properties:
        meta: {$ref: '#/components/schemas/Meta'}
        data: {type: array, maxItems: 1000, items: {$ref: '#/components/schemas/Login'}}
    LoginResponse:
      type: object
      required: [data]
      properties:
        meta: {$ref: '#/components/schemas/Meta'}
        data: {$ref: '#/components/schemas/Login'}
    RevocationResponse:
      type: object
      required: [data]
      properties:
        meta: {$ref: '#/components/schemas/Meta'}
        data: {$ref: '#/components/schemas/Revocation'}
    AccountListResponse:
      type: object
      required: [data]
      properties:
        meta: {$ref: '#/components/schemas/Meta'}
        data: {type: array, items: {$ref: '#/components/schemas/Account'}}
    LoginLinkListResponse:
      type: object
      required: [data]
      properties:
        meta: {$ref: '#/components/schemas/Meta'}
        data: {type: array, maxItems: 1000, items: {$ref: '#/components/schemas/LoginLink'}}
    LoginLinkResponse:
      type: object
      required: [data]
      properties:
        meta: {$ref: '#/components/schemas/Meta'}
        data: {$ref: '#/components/schemas/LoginLink'}
    Error: {x-docs-only: true, oneOf: [{$ref: '#/components/schemas/NestedError'}, {$ref: '#/components/schemas/FlatError'}]}
    NestedError:
      x-docs-only: true
      type: object
      required: [error]
      properties:
        meta: {$ref: '#/components/schemas/Meta'}
        error: {type: object, properties: {code: {type: string}, message: {type: string}, description: {type: string}}}
    FlatError:
      x-docs-only: true
      type: object
      required: [error]
      properties:
        error: {type: string}
        message: {type: string}
x-error-codes:
  BAD_REQUEST: {status: 400, description: A code.}
  UNAUTHORIZED: {status: 401, description: A code.}
  API_KEY_INVALID: {status: 401, description: A code.}
  API_KEY_REQUIRED: {status: 401, description: A code.}
  ACCESS_TOKEN_INVALID: {status: 401, description: A code.}
  FORBIDDEN: {status: 403, description: A code.}
  PERMISSION_ERROR: {status: 403, description: A code.}
  ACCESS_DENIED_IP: {status: 403, description: A code.}
  ACCESS_DENIED_PERMISSIONS: {status: 403, description: A code.}
  API_KEY_DISABLED: {status: 403, description: A code.}
  LICENSE_EXPIRED: {status: 403, description: A code.}
  LINK_LIMIT_EXCEEDED: {status: 403, description: A code.}
  NOT_FOUND: {status: 404, description: A code.}
  LOGIN_NOT_FOUND: {status: 404, description: A code.}
  LINK_NOT_FOUND: {status: 404, description: A code.}
  CONFLICT_ERROR: {status: 409, description: A code.}
  UNPROCESSABLE_CONTENT: {status: 422, description: A code.}
  UNPROCESSABLE_ENTITY: {status: 422, description: A code.}
  TOO_MANY_REQUESTS: {status: 429, description: A code.}
  INTERNAL_SERVER_ERROR: {status: 500, description: A code.}
  LOGIN_SEARCH_FAILED: {status: 500, description: A code.}
  LOGIN_REVOKE_FAILED: {status: 500, description: A code.}
  LINK_UPDATE_FAILED: {status: 500, description: A code.}
  SERVICE_UNAVAILABLE: {status: 503, description: A code.}
