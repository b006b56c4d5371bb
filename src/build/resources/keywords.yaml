# What each kind of part in a spec may hold. A key's rule is one of:
#   a kind under "parts"    the value is such a part
#   a form under "values"   the value's JSON must match it
#   any                     the generator gets the value unchecked
#   ignored                 the key is valid, but the generator does not get it
# A rule may start with "list of". The key "x-*" stands for other extensions, and "*" for other keys.
# A key with no rule is taken for a slip of the pen, which the generator would pass over in silence.
parts:
  root:
    openapi: any
    info: any
    servers: list of any
    security: list of any
    tags: list of any
    paths: paths
    components: components
    x-error-codes: errorCodes
    x-*: any
    externalDocs: ignored
    jsonSchemaDialect: ignored
    webhooks: ignored
    $schema: ignored
  components:
    schemas: schemas
    responses: replies
    securitySchemes: securitySchemes
    parameters: parameters
    headers: headers
    requestBodies: bodies
    examples: examples
    callbacks: ignored
    links: ignored
    pathItems: ignored
    x-*: ignored

  path:
    <<: &notes
      $ref: reference
      summary: any
      description: any
      deprecated: flag
      externalDocs: ignored
      x-ours-only: reason
      x-*: any
      # Editors write this note, which to the generator would mean "skip".
      x-internal: ignored
    servers: list of any
    parameters: list of parameter
    get: operation
    put: operation
    post: operation
    delete: operation
    patch: operation
    head: operation
    options: operation
    trace: operation
  operation:
    <<: *notes
    tags: list of any
    operationId: any
    parameters: list of parameter
    requestBody: body
    responses: responses
    security: list of any
    servers: list of any
    x-pager: pager
    x-docs-only: flag
    callbacks: ignored
  header: &header
    <<: *notes
    required: flag
    schema: schema
    content: content
    style: any
    explode: flag
    example: any
    examples: examples
    name: ignored
    in: ignored
    allowEmptyValue: ignored
    allowReserved: ignored
  parameter: {<<: *header, name: any, in: location, x-secret: onTheSchema}
  body: {<<: *notes, required: flag, content: content, headers: headers, links: ignored}
  media: {schema: schema, example: any, examples: examples, encoding: ignored, x-ours-only: reason, x-*: any}
  example: {$ref: reference, "*": any}
  securityScheme: {$ref: reference, "*": any}
  pager: {offset: any, cursor: any, page: any, limit: any, items: any, next: any, total: any, id: any}
  overlay: {overlay: overlayVersion, info: any, extends: any, actions: list of action, x-*: any}
  action: {target: any, description: any, update: any, remove: flag, x-*: any}
  errorCode: {status: errorStatus, x-ours-only: reason, "*": any}

  schema:
    <<: *notes
    title: any
    type: type
    format: any
    enum: list of any
    example: any
    nullable: flag
    readOnly: flag
    writeOnly: flag
    items: schema
    properties: properties
    required: list of any
    additionalProperties: schema
    allOf: list of schema
    oneOf: list of schema
    discriminator: any
    pattern: any
    minLength: number
    maxLength: number
    minimum: number
    maximum: number
    exclusiveMinimum: bound
    exclusiveMaximum: bound
    minItems: number
    maxItems: number
    x-secret: flag
    x-former-names: list of name
    x-docs-only: flag
    # Dialect gives the generator another spelling of these.
    anyOf: list of schema
    const: ignored
    default: ignored
    examples: ignored
    not: ignored
    unevaluatedProperties: ignored
    # These change nothing in a client.
    xml: ignored
    $schema: ignored
    $id: ignored
    $anchor: ignored
    $comment: ignored
    $defs: ignored
    definitions: ignored
    contentMediaType: ignored
    contentEncoding: ignored
    contentSchema: ignored
    # These are left to the server.
    multipleOf: ignored
    uniqueItems: ignored
    minProperties: ignored
    maxProperties: ignored
    patternProperties: ignored
    propertyNames: ignored
    prefixItems: ignored
    contains: ignored
    minContains: ignored
    maxContains: ignored
    if: ignored
    then: ignored
    else: ignored
    dependentRequired: ignored
    dependentSchemas: ignored
    unevaluatedItems: ignored

  # Each of these is a map from names to parts.
  paths: {"*": path, x-*: ignored}
  responses: {"*": body, x-*: ignored}
  replies: {"*": body}
  bodies: {"*": body}
  parameters: {"*": parameter}
  headers: {"*": header}
  content: {"*": media}
  examples: {"*": example}
  schemas: {"*": schema}
  properties: {"*": schema}
  securitySchemes: {"*": securityScheme}
  errorCodes: {"*": errorCode}

# The keys that a part cannot do without.
needs:
  parameter: [name, in]
  errorCode: [status, description]
  overlay: [overlay, extends, actions]
  action: [target]

# A map is matched as "{}", whatever it holds.
values:
  flag: {matches: true|false, write: true or false}
  name: {matches: '".+"', write: the names as text}
  number: {matches: '-?\d.*', write: a number}
  bound: {matches: 'true|false|-?\d.*', write: "a number, true or false"}
  location: {matches: '"(path|query|header|cookie)"', write: "path, query or header"}
  onTheSchema: {matches: "false", write: "x-secret on the parameter's schema, where it has an effect"}
  reason: {matches: '"\s*[^"\s].*', write: "in a few words why the vendor's file lacks this"}
  errorStatus: {matches: '"?[45]\d\d"?', write: a 4xx or 5xx status}
  overlayVersion: {matches: '"?1\.0(\.\d+)?"?', write: "1.0.0, the only version that is read"}
  action: {matches: '\{}', write: a map for each action}
  errorCode: {matches: '\{}', write: a map with a status and a description}
  parameter: {matches: '\{}', write: a map for each parameter}
  properties: {matches: '\{}|null', write: a map from names to schemas}
  schema: {matches: '\{}|true|false', write: "a schema, such as {type: string}"}
  type:
    matches: '\[?("(string|number|integer|boolean|array|object|null)",?)+]?'
    write: one of string, number, integer, boolean, array, object and "null"
