# A variant is sent with the discriminator's value: its schema's name, or what the mapping gives.
paths:
  /t/mount:
    post:
      tags: [Trials]
      operationId: sendMount
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Mount"}}}}
      responses:
        "200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Mount"}}}}
components:
  schemas:
    Mount:
      oneOf:
        - $ref: "#/components/schemas/Wall"
        - $ref: "#/components/schemas/Roof"
        - $ref: "#/components/schemas/Pole"
      discriminator: {propertyName: sort, mapping: {pole: Pole, mast: Pole}}
    Wall: {properties: {height: {type: integer}}}
    Roof: {properties: {sort: {type: string}, height: {type: integer, nullable: true}}}
    Pole: {properties: {sort: {type: string, enum: [pole, mast]}}}
