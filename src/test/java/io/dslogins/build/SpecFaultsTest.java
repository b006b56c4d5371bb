package io.dslogins.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecFaultsTest {
  @TempDir Path folder;

  private void assertRefused(String spec, String... parts) {
    assertThatThrownBy(() -> new Rebuild(folder).generate(spec))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll(parts);
    assertThat(folder.resolve("generated")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {oneOf: [{type: string}, {type: integer}]}                             | .oneOf | `oneOf`
          {type: array, items: {anyOf: [{type: string}]}}                        | .items.anyOf | `anyOf`
          {properties: {k: {type: string}}, discriminator: {propertyName: k}}    | .discriminator | `discriminator`
          {type: string, format: binary}                                         | .format | binary
          {type: number, enum: [1.5]}                                            | .enum | enum
          {type: string, enum: [a-b, a_b]}                                       | .enum.1 | A_B is taken
          {type: array, items: {type: string, nullable: true}}                   | .items | nullable
          {type: string, not: {pattern: a}}                                      | .not.pattern | `pattern`
          {type: string, pattern: "("}                                           | .pattern | regular expression
          {properties: {a: {}}, additionalProperties: {type: string}}            | .additionalProperties | typed
          {allOf: [{properties: {a: {type: string}}}, {properties: {a: {type: integer}}}]} | .allOf.1.properties.a | two types
          {allOf: [{type: string}, {maxLength: 3}]}                              | .allOf.0 | objects
          {required: [b], properties: {a: {}}}                                   | .required.0 | b is required
          {properties: {user_id: {}, userId: {}}}                                | .properties.userId | x-java-name
          {$ref: "#/components/schemas/Nope"}                                    | .$ref | does not exist
          {$ref: "other.yaml#/A"}                                                | .$ref | another file
          {$ref: "#/components/schemas/Id", nullable: true}                      | .nullable | beside $ref
          {$ref: "#/components/schemas/Id", x-secret: true}                      | .x-secret | beside $ref
          {$ref: "#/components/schemas/Error"}                                   | '' | x-docs-only
          {properties: {unknownProperties: {}}}                                  | .properties.unknownProperties | Jackson
          {type: strng}                                                          | .type | type
          {type: string, maxLenght: 3}                                           | .maxLenght | maxLenght
          """)
  void aSchemaWithNoRightJavaFormIsRefusedAtItsPlace(String schema, String place, String reason)
      throws IOException {
    assertRefused(
        Rebuild.specWith("components: {schemas: {User: {properties: {extra: " + schema + "}}}}"),
        "(components.schemas.User.properties.extra" + place + ")",
        reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {requestBody: {content: {multipart/form-data: {schema: {type: object}}}}}        | multipart/form-data)
          {responses: {"200": {content: {text/csv: {schema: {type: string}}}}}}            | text/csv)
          {responses: {"204": {description: None.}}}                                       | different bodies
          {responses: {"200": REMOVE}}                                                     | a 2xx reply is needed
          {responses: REMOVE}                                                              | responses is missing
          {parameters: [{name: c, in: cookie, schema: {type: string}}]}                    | cookie
          {parameters: [{name: f, in: query, schema: {type: object}}]}                     | neither a scalar
          {parameters: [{name: f, in: query, explode: false, schema: {type: array, items: {type: string}}}]} | comma-separated
          {parameters: [{name: f, in: query, style: pipeDelimited, schema: {type: string}}]} | style
          {parameters: [{name: p, in: path, required: true, schema: {type: string}}]}      | has no {p}
          {parameters: [{name: k, in: query, schema: {type: string, x-secret: true}}]}     | secret in the URL
          {servers: [{url: "https://example.com"}]}                                        | `servers`
          {security: []}                                                                   | `security`
          {tags: [Second]}                                                                 | exactly one tag
          {operationId: REMOVE}                                                            | operationId
          {operationId: get_login}                                                         | getLogin is taken
          """)
  void anOperationWithNoRightJavaFormIsRefusedAtItsPlace(String edit, String reason)
      throws IOException {
    assertRefused(
        Rebuild.specWith("paths: {\"/ds/login/{login_id}\": {delete: " + edit + "}}"),
        "(paths./ds/login/{login_id}.delete",
        reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'  summary: twice'  | Duplicate field",
        "'  bad: a: b'       | not valid YAML",
        "'  x-alias: *other' | alias",
        "'  sumary: typo'    | sumary is unexpected"
      })
  void aFaultInTheTextIsGivenByItsLine(String line, String reason) throws IOException {
    String spec = Files.readString(Rebuild.SPEC);
    int at = spec.indexOf("      x-permission: ds_logins_write");
    long number = spec.substring(0, at).lines().count() + 1;
    assertRefused(
        spec.substring(0, at) + "    " + line + "\n" + spec.substring(at),
        "logins.yaml:" + number,
        reason);
  }

  @Test
  void aFileThatIsEmptyInALegacyEncodingOrOfAnotherVersionSaysSo() throws IOException {
    assertRefused("", "OpenAPI 3.0");
    assertRefused(Rebuild.specWith("openapi: 3.1.0"), "(openapi)", "OpenAPI 3.0");
    assertThatThrownBy(() -> new Rebuild(folder).generate("title: café".getBytes(ISO_8859_1)))
        .hasMessageContaining("UTF-8");
  }
}
