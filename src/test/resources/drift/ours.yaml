# A spec in our style. VendorLossesTest expects these line numbers.
openapi: 3.0.3
servers: [url: "https://api.example.com/v2", url: "https://api.example.com"]
security: [key: []]
paths:
  /pets:
    get:
      operationId: listPets
      x-permission: pets_read
      parameters:
        - {name: offset, in: query, schema: {type: integer}}
        - {name: limit, in: query, schema: {type: integer}}
        - {name: debug, in: query, x-ours-only: Support told us of it., schema: {type: boolean}}
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  meta: {$ref: "#/components/schemas/Meta"}
                  data: {type: array, maxItems: 1000, items: {$ref: "#/components/schemas/Pet"}}
    post:
      operationId: addPet
      x-permission: pets_write
      requestBody:
        content: {application/json: {schema: {properties: {owner: {type: string}}}}}
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  meta: {$ref: "#/components/schemas/Meta"}
                  data: {$ref: "#/components/schemas/Pet"}
components:
  securitySchemes:
    key: {type: http, scheme: bearer}
  schemas:
    Meta:
      properties:
        paginate: {x-ours-only: Only paged replies have it., properties: {total: {type: integer}}}
    Pet:
      required: [pet_id]
      properties:
        pet_id: {type: string}
        expiry_time: {type: string, nullable: true}
        state: {type: string, enum: [OPEN, CLOSED]}
x-error-codes:
  PET_NOT_FOUND: {status: 404}
  BAD_REQUEST: {status: 400}
  CONFLICT: {status: 409, x-ours-only: Only the vendor's guide has it.}
