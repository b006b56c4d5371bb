# Unions, styles and OpenAPI 3.1, merged into a copy of the spec. Modern.java calls the result.
openapi: 3.1.0
paths:
  /pets:
    post:
      operationId: savePet
      security: [{oauth: [pets_write]}]
      x-stoplight: {id: abc}
      x-internal: true
      requestBody:
        required: true
        content: {application/merge-patch+json: {schema: {$ref: "#/components/schemas/Pet"}}}
      responses:
        "200":
          description: The pet.
          content: {application/vnd.pets+json: {schema: {$ref: "#/components/schemas/Pet"}}}
    get:
      tags: [Pets]
      operationId: searchPets
      x-pager: {offset: skip, limit: take, items: results}
      parameters:
        - {name: skip, in: query, schema: {type: integer, format: int64}}
        - {name: take, in: query, required: true, schema: {type: integer, exclusiveMaximum: 3}}
        - {name: colours, in: query, style: pipeDelimited, schema: {type: array, items: {type: string}}}
        - {name: where, in: query, style: deepObject, schema: {type: object}}
        - {name: Accept, in: header, schema: {type: string}}
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema: {properties: {results: {type: array, items: {$ref: "#/components/schemas/Pet"}}}}
              example: {results: [{kind: cat, lives: 1}, {kind: cat, lives: 2}, {kind: dog}]}
  /pets/unpaged:
    get:
      tags: [Pets]
      operationId: listUnpaged
      x-pager: false
      parameters:
        - {name: offset, in: query, schema: {type: integer}}
        - {name: limit, in: query, schema: {type: integer}}
      responses:
        "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/AccountListResponse"}}}}
  /status:
    get:
      tags: [Pets]
      security: []
      responses:
        "200": {description: Flags., content: {application/json: {schema: {type: array, items: {type: [boolean, "null"]}}}}}
  /events/last:
    get:
      tags: [Pets]
      operationId: lastEvent
      responses:
        "200":
          description: Two variants that add nothing to one deprecated parent.
          content:
            application/json:
              schema:
                oneOf: [$ref: "#/components/schemas/Born", $ref: "#/components/schemas/Sold"]
                discriminator: {propertyName: kind}
  /shapes: {$ref: "parts/shapes.yaml#/path"}
components:
  schemas:
    Pet:
      type: object
      required: [kind]
      properties:
        kind: {type: string}
      oneOf:
        - $ref: "#/components/schemas/Cat"
        - $ref: "#/components/schemas/Dog"
      discriminator: {propertyName: kind, mapping: {cat: "#/components/schemas/Cat", dog: Dog}}
    Cat:
      allOf:
        - $ref: "#/components/schemas/Pet"
        - required: [lives]
          properties:
            lives: {type: integer, maximum: 9}
            chip: {type: string, readOnly: true}
    Dog:
      properties:
        kind: {type: string}
        $price: {type: string}
        tricks: {type: array, items: {type: string, nullable: true}}
    Happening: {deprecated: true, properties: {kind: {type: string}}}
    Born: {allOf: [$ref: "#/components/schemas/Happening"]}
    Sold: {allOf: [$ref: "#/components/schemas/Happening"]}
    # The generator has types of these names.
    DateTime: {properties: {zone: {type: string}}}
    date: {properties: {time: {$ref: "#/components/schemas/DateTime"}, day: {type: string, format: date}}}
    # These hide their namesakes in java.lang from the generated helpers.
    Error: {properties: {code: {type: string}}}
    Number: {properties: {digits: {type: string}}}
    LinkageError: {properties: {link: {type: string}}}
