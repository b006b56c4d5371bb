# The same contract as a vendor might write it, among other APIs. VendorLossesTest edits it.
openapi: 3.0.3
servers: [url: "https://api.example.com/v2", url: "https://other.example.com/v1"]
paths:
  /pets:
    get:
      security: [Bearer: []]
      parameters:
        - {name: offset, in: query, schema: {type: integer}}
        - {name: limit, in: query, schema: {type: integer}}
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  meta: {properties: {paginate: {properties: {total: {type: integer}}}}}
                  data: {type: array, maxItems: 1000, items: {$ref: "#/components/schemas/Animal"}}
        "404":
          content: {application/json: {schema: {properties: {error: {enum: [PET_NOT_FOUND]}}}}}
    post:
      servers: [url: "https://api.example.com"]
      security: [ApiKey: [pets_write]]
      requestBody:
        content: {application/json: {schema: {properties: {owner: {type: string}}}}}
      responses:
        "200": {$ref: "#/components/responses/Added"}
        "400": {content: {application/json: {example: {error: {code: BAD_REQUEST}}}}}
components:
  securitySchemes:
    Bearer: {type: http, scheme: bearer}
    ApiKey: {type: apiKey, in: header, name: Authorization}
  responses:
    Added:
      content:
        application/json:
          schema: {properties: {meta: {type: object}, data: {$ref: "#/components/schemas/Animal"}}}
  schemas:
    Animal:
      properties:
        pet_id: {type: string}
        expiry_time: {type: string, nullable: true}
        state: {type: string, enum: [OPEN, CLOSED]}
