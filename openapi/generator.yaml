# OpenAPI Generator's configuration. pom.xml adds the paths; docs/regenerating.md has the steps.
generatorName: java
library: feign
apiPackage: io.dslogins.api
modelPackage: io.dslogins.model
additionalProperties:
  sourceFolder: java
globalProperties:
  apis: ""
  models: ""
  apiDocs: "false"
  apiTests: "false"
  modelDocs: "false"
  modelTests: "false"
  # Naming ours keeps the stock supporting files out.
  supportingFiles: package-info.java,Apis.java,RequiresPermission.java,HeaderParam.java,Constraint.java,ErrorCodes.java,Values.java,reference.md
files:
  support/api-package.mustache: {folder: java/io/dslogins/api, destinationFilename: package-info.java}
  support/Apis.mustache: {folder: java/io/dslogins/api, destinationFilename: Apis.java}
  support/RequiresPermission.mustache: {folder: java/io/dslogins/api, destinationFilename: RequiresPermission.java}
  support/HeaderParam.mustache: {folder: java/io/dslogins/api, destinationFilename: HeaderParam.java}
  support/model-package.mustache: {folder: java/io/dslogins/model, destinationFilename: package-info.java}
  support/Constraint.mustache: {folder: java/io/dslogins/model, destinationFilename: Constraint.java}
  support/ErrorCodes.mustache: {folder: java/io/dslogins/model, destinationFilename: ErrorCodes.java}
  support/Values.mustache: {folder: java/io/dslogins/model, destinationFilename: Values.java}
  reference.mustache: {destinationFilename: reference.md}
