paths:
  /prices:
    get:
      operationId: getPrices
      summary: Prices [€], [in], [a.] and `rows[€]`; see [the guide](https://example.com).
      responses: {"204": {description: None.}}
components:
  schemas:
    Price:
      description: A price [€].
      properties:
        amount: {type: string, description: "The amount [€]."}
