# A second file, with aliases, that refers to a third and back to the first.
text: &text {type: [string, "null"], maxLength: 4, examples: [abc], xml: {attribute: true}}
path:
  put:
    tags: [Pets]
    operationId: putShape
    requestBody:
      required: true
      content: &content {application/json: {schema: {$ref: "#/Shape"}}}
    responses:
      "200": {description: The shape., content: *content}
Shape:
  type: object
  properties:
    label: *text
    hint: {<<: *text, maxLength: 2}
    version: {const: v1}
    size: {type: [integer, array, "null"], items: {type: integer}}
    owner: {$ref: "../logins.yaml#/components/schemas/User", description: A note beside a reference.}
    maker: {anyOf: [$ref: "../logins.yaml#/components/schemas/User", type: "null"]}
    corner: {$ref: point.json}
    weight: {type: string, format: double}
    form:
      oneOf:
        - {properties: {type: {const: circle}, radius: {type: number}}}
        - {properties: {type: {const: square}, side: {type: number}}}
    contact:
      anyOf:
        - {required: [email], properties: {email: {type: string}}}
        - {required: [phone], properties: {phone: {type: string}}}
    mode: {oneOf: [{const: fast}, {const: slow}]}
    either:
      properties: {a: {type: string}, b: {type: string}}
      oneOf: [{required: [a]}, {required: [b]}]
