# Edits that a team might make, merged into a copy of the spec. Tomorrow.java calls the result.
tags:
  - name: Saved reports
    description: Ends a comment */ and holds <b>, & and @see.

paths:
  /reports/{folder}/{report_name}:
    parameters:
      - {name: report_name, in: path, required: true, schema: {type: string}}
      - {name: folder, in: path, required: true, schema: {type: string}}
    get:
      tags: [Saved reports]
      operationId: find-report
      description: "Breaks out */ class X {} /* of <script>alert(1)</script> | a table, \\u002a/ {@link Y} `*/ {` 東京"
      x-permission: reports_read
      parameters:
        - {name: q, in: query, required: true, schema: {type: string}}
        - {name: callback, in: query, required: true, schema: {type: string, format: uri}}
        - {name: X-Tenant, in: header, required: true, schema: {type: string}}
        - {name: note, in: query, schema: {type: string}}
        - {name: "tag[]", in: query, schema: {type: array, maxItems: 4, items: {type: string}}}
        - {name: since, in: query, schema: {type: string, format: date-time}}
        - {name: min_cost, in: query, schema: {type: number, minimum: 0, exclusiveMinimum: true}}
        - {name: format, in: query, schema: {$ref: "#/components/schemas/Format"}}
        - {name: class, in: query, deprecated: true, schema: {type: boolean}}
        - {name: X-Trace, in: header, schema: {type: string}}
        - {name: X-Pin, in: header, schema: {type: string, pattern: '^\d{4}$', x-secret: true}}
      responses:
        "200":
          description: The report.
          content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}
    delete:
      tags: [Saved reports]
      operationId: deleteReport
      deprecated: true
      responses:
        "204": {description: Gone.}
  /reports/search/all:
    get:
      tags: [Saved reports]
      operationId: import
      parameters:
        - {name: id, in: query, required: true, schema: {type: array, items: {type: integer, format: int64}}}
      responses:
        "200":
          description: A bare array.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Report"}}}}
  /reports:
    post:
      tags: [Saved reports]
      operationId: saveReport
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}
      responses:
        "201":
          description: An inline reply.
          content:
            application/json:
              schema: {type: object, required: [data], properties: {data: {$ref: "#/components/schemas/Report"}}}

  /regional-link:
    get:
      tags: [Saved reports]
      operationId: regionalLink
      responses:
        "200":
          description: A model that gains a required property.
          content:
            application/json:
              schema:
                properties:
                  data:
                    allOf: [$ref: "#/components/schemas/LoginLink"]
                    required: [region]
                    properties: {region: {type: string}}
components:
  schemas:
    Login:
      properties:
        last_used_time: {type: string, format: date-time}
        type: {type: string, description: "Beside `@type`."}
    Format:
      type: string
      enum: [csv, json-lines, 2d, NO, ""]
    Owned:
      type: object
      required: [id]
      properties:
        id: {type: string, format: uuid}
        owner: {type: object, properties: {email: {type: string, maxLength: 20}}}
    Report:
      description: "*/ <T> & @param \\u000a Ελληνικά"
      allOf:
        - $ref: "#/components/schemas/Owned"
        - type: object
          required: [ended]
          properties:
            ended: {type: string, format: date, nullable: true}
            day: {type: string, format: date}
            rows: {type: integer, format: int64}
            cost: {type: number}
            price: {type: string, format: decimal}
            ratio: {type: number, format: double}
            source: {type: string, format: uri}
            formats: {type: array, items: {$ref: "#/components/schemas/Format"}}
            priority: {type: integer, enum: [-1, 1]}
            grid: {type: array, items: {type: array, items: {type: integer}}}
            by_team: {type: object, additionalProperties: {$ref: "#/components/schemas/User"}}
            settings: {type: object}
            anything: {}
            parent: {$ref: "#/components/schemas/Report"}
            words: {$ref: "#/components/schemas/Words"}
            password: {type: string, format: password}
            legacy: {type: string, deprecated: true, description: "C:\\users\\new"}
    Words:
      type: object
      properties:
        class: {type: string}
        default: {type: string}
        in: {type: string}
        object: {type: string}
        builder: {type: string}
        build: {type: string}
        to_builder: {type: string}
        hashCode: {type: integer}
        toString: {type: string}
        unknown_properties: {type: string}
        java: {type: string}
        2fa: {type: boolean}
        "say \"hi\"": {type: string}
        名前: {type: string}
        "%": {type: string, x-java-name: percent}
    Builder:
      type: object
      deprecated: true
      properties: {value: {type: string}}
