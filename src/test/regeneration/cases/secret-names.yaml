# Expected: a name that looks like a secret hides its value, with no mark.
paths:
  /t/tokens:
    post:
      tags: [Trials]
      operationId: postTokens
      parameters:
        - {name: X-Api-Token, in: header, schema: {type: string}}
        - {name: api_key, in: query, schema: {type: string}}
        - {name: page_token, in: query, schema: {type: string}}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/NewGrant"}}}}
      responses:
        "200": {content: {application/json: {schema: {$ref: "#/components/schemas/Grant"}}}}
components:
  schemas:
    NewGrant:
      properties: {secret_name: {type: string}, secret_value: {type: string}}
    Grant:
      properties:
        access_token: {type: string}
        token_type: {type: string}
        has_password: {type: boolean}
        design_token: {type: string, x-secret: false}
        settings: {type: object}
        headers: {type: object, additionalProperties: {type: string}}
        counts: {type: object, additionalProperties: {type: integer}}
        labels: {type: object, additionalProperties: {type: string}, x-secret: false}
        anything: {}
        either: {oneOf: [type: integer, type: object]}
