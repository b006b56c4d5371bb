# Operations that logins.yaml lacks, for stock OpenAPI Generator.
openapi: 3.0.3
info: {title: Notes, version: "1"}
paths:
  /teams/{team_id}/notes:
    parameters:
      - {name: team_id, in: path, required: true, schema: {type: string}}
    get:
      tags: [Notes]
      operationId: listNotes
      parameters:
        - {name: author, in: query, schema: {type: string}}
        - {name: tag, in: query, schema: {type: array, items: {type: string}}}
        - {name: X-Trace, in: header, schema: {type: string}}
      responses:
        "200":
          description: The notes.
          content: {application/json: {schema: {$ref: "#/components/schemas/NoteList"}}}
    post:
      tags: [Notes]
      operationId: addNote
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/Note"}}}
      responses:
        "204": {description: Added.}
components:
  schemas:
    Note:
      required: [text]
      properties:
        text: {type: string}
        state: {type: string, enum: [open, done]}
        due_time: {type: string, format: date-time, nullable: true}
    NoteList:
      properties:
        data: {type: array, items: {$ref: "#/components/schemas/Note"}}
