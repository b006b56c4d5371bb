# The likeliest change at the vendor: the two capped lists become paged.
paths:
  /ds/logins:
    get:
      parameters:
        - {name: offset, in: query, schema: {type: integer, minimum: 0, default: 0}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
  /ds/login/links:
    get:
      parameters:
        - {name: offset, in: query, schema: {type: integer, format: int64}}
        - {name: limit, in: query, schema: {type: integer, maximum: 100}}
