# In a reply that is a map, "error" is a key like any other.
paths:
  /t/words:
    get:
      tags: [Trials]
      operationId: getWords
      responses:
        "200": {description: Words., content: {application/json: {schema: {additionalProperties: {type: string}}}}}
