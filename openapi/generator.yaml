# OpenAPI Generator's configuration. Its own settings take effect here, such as nameMappings,
# typeMappings and the normalizer's FILTER, as in FILTER: "tag:Logins|Login links".
generatorName: io.dslogins.build.codegen.ClientCodegen
apiPackage: io.dslogins.api
modelPackage: io.dslogins.model
skipOperationExample: true
quiet: true
validateSpec: false
globalProperties: {apiDocs: false, apiTests: false, modelDocs: false}
typeMappings:
  ByteArray: String
  binary: String
  file: String
  integer+uint32: Long
  integer+uint64: BigInteger
importMappings:
  BigInteger: java.math.BigInteger
additionalProperties:
  sourceFolder: java
  allowUnicodeIdentifiers: true
  removeEnumValuePrefix: false
  sortParamsByRequiredFlag: false
  ensureUniqueParams: false
inlineSchemaOptions:
  RESOLVE_INLINE_ENUMS: true
openapiNormalizer:
  KEEP_ONLY_FIRST_TAG_IN_OPERATION: true
  # A union of one variant stays a union, so that a second variant breaks no caller.
  SIMPLIFY_ONEOF_ANYOF: false
files:
  suspending-api.mustache: {templateType: API, folder: kotlin/io/dslogins/kotlin, destinationFilename: .kt}
  kotlin-models.mustache: {folder: kotlin/io/dslogins/kotlin, destinationFilename: Models.kt}
  kotlin-parameters.mustache: {folder: kotlin/io/dslogins/kotlin, destinationFilename: Parameters.kt}
  reference.mustache: {destinationFilename: reference.md}
  support/AllItems.mustache: {folder: java/io/dslogins/internal, destinationFilename: AllItems.java}
  support/Apis.mustache: {folder: java/io/dslogins/internal, destinationFilename: Apis.java}
  support/ErrorCodes.mustache: {folder: java/io/dslogins/model, destinationFilename: ErrorCodes.java}
  support/SpecRoutes.mustache: {folder: java/io/dslogins/sandbox, destinationFilename: SpecRoutes.java}
