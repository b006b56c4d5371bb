# Variants are told apart by an enum of several values. One that they share stays open.
paths:
  /t/part:
    post:
      tags: [Trials]
      operationId: sendPart
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Part"}}}}
      responses:
        "200": {description: The same., content: {application/json: {schema: {$ref: "#/components/schemas/Part"}}}}
components:
  schemas:
    Part: {oneOf: [$ref: "#/components/schemas/Prose", $ref: "#/components/schemas/Media"]}
    Prose: {properties: {kind: {enum: [text, markdown]}, size: {enum: [small, large]}}}
    Media: {properties: {kind: {enum: [image, video]}, size: {enum: [large, small]}}}
