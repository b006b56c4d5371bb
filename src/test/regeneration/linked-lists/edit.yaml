# The logins gain a cursor and the links a page number. The rest are other shapes of paged list.
paths:
  /ds/logins:
    get:
      x-pager: {cursor: cursor, next: meta.next_cursor}
      parameters:
        - {name: cursor, in: query, schema: {type: string}}
        - {name: ds_id, in: query, schema: {type: string}}
  /ds/login/links:
    get:
      x-pager: {page: page, limit: per_page}
      parameters:
        - {name: page, in: query, schema: {type: integer, format: int64, minimum: 0}}
        - {name: per_page, in: query, schema: {type: integer, maximum: 500, default: 40}}
        - {name: ds_id, in: query, schema: {type: string}}
  /fields:
    get:
      tags: [Lists]
      operationId: listFields
      x-pager: {page: page, limit: limit, items: data.items, total: meta.pagination.total_count, id: key}
      parameters:
        - {name: page, in: query, required: true, schema: {type: integer, minimum: 1}}
        - {name: limit, in: query, schema: {type: integer, maximum: 100}}
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema:
                properties:
                  meta: {properties: {pagination: {properties: {total_count: {type: integer}}}}}
                  data: {properties: {items: {type: array, items: {$ref: "#/components/schemas/Field"}}}}
              example: {data: {items: [{key: a}, {key: b}, {key: c}]}}
  /names:
    get:
      tags: [Lists]
      operationId: listNames
      x-pager: {page: page}
      parameters:
        - {name: page, in: query, schema: {type: integer, default: 1}}
      responses:
        "200":
          description: A bare list.
          content: {application/json: {schema: {type: array, items: {type: string}}, example: [a, b]}}
  /queries:
    get:
      tags: [Lists]
      operationId: listQueriesForLogin
      x-pager: {cursor: after, limit: limit, next: next}
      parameters:
        - {name: after, in: query, schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, format: int64}}
      responses:
        "200":
          description: Queries that share a login.
          content:
            application/json:
              schema:
                properties:
                  next: {type: string}
                  data: {type: array, items: {$ref: "#/components/schemas/Query"}}
              example: {data: [{login_id: a, query_id: "1"}, {login_id: a, query_id: "2"}]}
components:
  schemas:
    Meta: {properties: {next_cursor: {type: string, nullable: true}}}
    Field: {required: [key], properties: {key: {type: string}, id: {type: string}}}
    Query: {properties: {login_id: {type: string}, query_id: {type: string}}}
