# A small stand-in for the vendor's file, with the traits of the real one that adopting has to meet.
openapi: 3.1.0
paths:
  /v1/teams/{team_id}/notes:
    servers: [url: "https://api.example.com"]
    get:
      tags: [Team notes]
      operationId: listNotes
      security: [VendorKey: [notes_read]]
      parameters:
        - {name: team_id, in: path, required: true, schema: {type: integer, format: int64, minimum: 1}}
      responses:
        "200":
          description: The notes.
          content: {application/json: {schema: {$ref: "#/components/schemas/NoteList"}}}
        "403":
          description: Refused.
          content: {application/json: {schema: {$ref: "#/components/schemas/Refusal"}}}
components:
  securitySchemes:
    VendorKey: {type: apiKey, in: header, name: Authorization}
  schemas:
    Meta:
      properties: {request_id: {type: string, example: req_7}}
    Note:
      required: [text]
      properties:
        text: {type: string, example: Call Ada}
        reply_to: {$ref: "#/components/schemas/Note"}
    NoteList:
      required: [data]
      properties:
        meta: {$ref: "#/components/schemas/Meta"}
        data: {type: array, items: {$ref: "#/components/schemas/Note"}}
    Refusal:
      properties: {error: {$ref: "#/components/schemas/Error"}}
    Error:
      properties: {code: {type: string}}
