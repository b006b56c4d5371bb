paths:
  /v1/teams/{team_id}/notes:
    $ref: vendor.yaml#/paths/~1v1~1teams~1{team_id}~1notes
components:
  securitySchemes:
    VendorKey: {$ref: vendor.yaml#/components/securitySchemes/VendorKey}
