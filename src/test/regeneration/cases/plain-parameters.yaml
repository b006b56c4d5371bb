# Feign's annotations can send all of these, so there is no twin. The Markdown becomes Javadoc.
paths:
  /t/plain:
    get:
      tags: [Trials]
      operationId: getPlain
      description: |
        Finds **all** things, or *some*:

        - by `name`
        - by [time](https://example.com/time)
          1. since

        # Example

            name=<x> @y */
      parameters:
        - {name: X-Tenant, in: header, required: true, schema: {type: string}}
        - {name: name, in: query, schema: {type: string}}
        - {name: since, in: query, schema: {type: string, format: date-time}}
        - {name: tag, in: query, schema: {type: array, items: {type: string}}}
      responses:
        "204": {description: Done.}
