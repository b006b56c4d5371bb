# A model that no reply holds refuses an unknown property, unless its schema allows more.
paths:
  /t/order:
    post:
      tags: [Trials]
      operationId: sendOrder
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Buyer"}}}}
components:
  schemas:
    Order:
      properties:
        buyer: {$ref: "#/components/schemas/Buyer"}
        notes: {$ref: "#/components/schemas/OrderNotes"}
        delivery:
          oneOf: [{$ref: "#/components/schemas/Parcel"}]
          discriminator: {propertyName: by}
    Buyer: {properties: {name: {type: string}}}
    OrderNotes: {additionalProperties: true, properties: {text: {type: string}}}
    Parcel: {properties: {grams: {type: integer}}}
