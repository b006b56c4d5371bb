package io.dslogins.build.drift;

import static io.dslogins.build.drift.Finding.Kind.ADDITION;
import static io.dslogins.build.drift.Finding.Kind.BREAK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.build.spec.BuildFailure;
import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DriftTest {
  private static final String OURS =
      """
      openapi: 3.0.3
      paths:
        /pets/{pet_id}:
          put:
            operationId: savePet
            parameters:
              - {name: pet_id, in: path, required: true, schema: {type: string, pattern: "^[a-z]{1,9}$"}}
              - {name: X-Mode, in: header, schema: {type: integer, maximum: 5}}
            requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}
            responses:
              "200": {content: {application/json: {schema: {$ref: "#/components/schemas/Pet"}}}}
      components:
        schemas:
          Draft:
            properties:
              name: {type: string, maxLength: 20}
              note: {type: string, x-server-limits: {maxLength: 50}}
          Pet:
            required: [id]
            properties:
              id: {type: integer}
              "@type": {type: string}
              born: {type: string, format: date}
              size: {type: string, enum: [S, L]}
              litter: {type: array, items: {$ref: "#/components/schemas/Pet"}}
              owner:
                properties: {name: {type: string}}
              chip: {oneOf: [type: string, properties: {code: {type: string}}]}
      """;

  /** The same contract in other words, beside another API whose reference is broken. */
  private static final String THEIRS =
      """
      openapi: 3.1.0
      servers: []
      paths:
        /other: {get: {tags: [Other], responses: {"200": {$ref: "missing.yaml"}}}}
        /pets/{id}:
          parameters:
            - {name: id, in: path, required: true, schema: {type: string, pattern: "^[a-z]+$", maxLength: 9}}
          put:
            tags: [Animals]
            parameters: [{name: x-mode, in: header, schema: {type: integer, maximum: 5.0}}]
            requestBody:
              content:
                application/json:
                  schema: {properties: {name: {type: string, maxLength: 20}, note: {type: string, maxLength: 50}}}
            responses:
              "200": {content: {application/json: {schema: {allOf: [$ref: "#/components/schemas/Animal"]}}}}
              "400": {content: {application/json: {schema: {properties: {why: {type: string}}}}}}
      components:
        schemas:
          Animal:
            properties:
              id: {type: integer, minimum: 1}
              "@type": {const: pet}
              born: {type: [string, "null"], format: date}
              size: {enum: [L, S]}
              litter: {items: {$ref: "#/components/schemas/Animal"}}
              owner: {properties: {name: {type: string, description: Who.}}}
              chip: {oneOf: [properties: {code: {type: string}}, type: string]}
      """;

  @TempDir Path folder;

  private List<String> driftFrom(String theirs) throws IOException {
    Path ours = Files.writeString(folder.resolve("ours.yaml"), OURS);
    Findings found = Drift.between(ours, Files.writeString(folder.resolve("theirs.yaml"), theirs));
    return Stream.concat(found.lines(BREAK).stream(), found.lines(ADDITION).stream())
        .map(line -> line.replace(ours + ":", ""))
        .toList();
  }

  @Test
  void otherNamesAndSpellingsAreNoDrift() throws IOException {
    assertThat(driftFrom(THEIRS)).isEmpty();
    assertThat(driftFrom("\uFEFF" + THEIRS.replace("\n", "\r\n"))).isEmpty();
    Findings ofItself = Drift.between(Rebuild.SPEC, Rebuild.SPEC);
    assertThat(ofItself.lines(BREAK)).isEmpty();
    assertThat(ofItself.lines(ADDITION)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tags: [Other]        | tags: [Animals]                | 2: GET /other: new operation GET /other
          /pets/{id}:          | /beasts/{id}:                  | 4: savePet: the operation is gone
          put:                 | put:~      deprecated: true    | 4: savePet: the operation is deprecated
          [{name: x-mode       | [{name: q, in: query}, {name: x-mode | 6: savePet, query parameter q: new parameter
          in: header,          | in: header, required: true,    | 8: savePet, header parameter x-mode: newly required
          maximum: 5.0         | maximum: 6                     | 8: savePet, header parameter x-mode: maximum is 6, not 5
          maxLength: 9         | maxLength: 8                   | 7: savePet, path parameter id: maxLength is 8, not 9
          requestBody:         | requestBody:~        required: true | 9: savePet, request: newly required
          {properties: {name: {type: string, max | {required: [name], properties: {name: {type: string, max | 14: savePet, request name: newly required
          note: {              | tag: {}, note: {               | 15: savePet, request tag: new property
          maxLength: 20        | maxLength: 20, enum: [a]       | 16: savePet, request name: only ["a"] is allowed
          maxLength: 50        | maxLength: 40                  | 17: savePet, request note: maxLength is 40, not 50
          """)
  void aChangeToAnOperationOrItsInputsIsOneLine(String before, String after, String line)
      throws IOException {
    assertThat(driftFrom(THEIRS.replace(before, after.replace('~', '\n')))).containsExactly(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          integer, minimum: 1 | string                   | 21: savePet, reply id: the type is string, not integer
          minimum: 1          | format: int64            | 21: savePet, reply id: the type is integer (int64), not integer
          format: date        | format: date-time        | 23: savePet, reply born: the type is string (date-time), not string (date)
          [L, S]              | [L, M, S]                | 24: savePet, reply size: new enum value "M"
          Who.}               | Who.}, age: {}           | 27: savePet, reply owner.age: new property
          {code: {            | {maker: {}, code: {      | 28: savePet, reply chip.maker: new property
          type: string]}      | type: string, type: integer]} | 28: savePet, reply chip: new variant of type integer
          , type: string]}    | ]}                       | 28: savePet, reply chip: the variant of type string is gone
          {items: {$ref       | {items: {nullable: true, $ref | 25: savePet, reply litter[]: newly nullable, but we require it
          """)
  void aChangeToAReplyIsFoundAtAnyDepth(String before, String after, String line)
      throws IOException {
    assertThat(driftFrom(THEIRS.replace(before, after))).containsExactly(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | holds no map",
        "<html> | holds no map",
        "a: b: c | not valid YAML",
        "swagger: 2.0 | not an OpenAPI 3",
        "openapi: 3.0.0 | with paths"
      })
  void aFileThatIsNoSpecGetsOneLine(String text, String reason) {
    assertThatThrownBy(() -> driftFrom(text))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContaining(reason)
        .hasMessageNotContaining("\n");
  }

  @Test
  void aMissingFileOrABrokenReferenceInOurOperationsIsNotQuiet() {
    assertThatThrownBy(() -> Drift.between(Rebuild.SPEC, folder.resolve("none.yaml")))
        .hasMessageContaining("none.yaml is no file");
    assertThatThrownBy(() -> driftFrom(THEIRS.replace("    Animal:", "    Beast:")))
        .hasMessageContaining("Animal does not exist");
  }

  private static Findings ofFrozen(Path folder, String edit) throws IOException {
    return Drift.between(
        Rebuild.FROZEN, Files.writeString(folder.resolve("theirs.yaml"), Rebuild.specWith(edit)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"^[A-Za-z0-9_.-]{1,50}$", "^[A-Za-z0-9_-]{1,80}$"})
  void aWiderIdInRepliesCanBreakTheClient(String pattern) throws IOException {
    String edit =
        "components: {schemas: {Login: {properties: {login_id: {allOf: REMOVE, type: string, pattern: '%s'}}}}}";
    assertThat(ofFrozen(folder, edit.formatted(pattern)).lines(BREAK))
        .singleElement()
        .asString()
        .contains("listLogins and getLogin, reply data.login_id");
  }

  @Test
  void aNewMethodOnOurRouteIsAnAdditionUnderAnyTag() throws IOException {
    assertThat(
            ofFrozen(folder, "paths: {/ds/logins: {post: {tags: [Admin], operationId: addLogin}}}")
                .lines(ADDITION))
        .singleElement()
        .asString()
        .endsWith("addLogin: new operation POST /ds/logins");
  }

  @Test
  void aListThatBecomesPagedCanBreakTheClient() throws IOException {
    Findings found =
        ofFrozen(
            folder,
            "paths: {/ds/logins: {get: {parameters: [{name: offset, in: query}, {name: limit, in: query}]}}}");
    assertThat(found.lines(BREAK)).hasSize(2).allMatch(line -> line.contains("may be cut short"));
    assertThat(found.lines(ADDITION)).isEmpty();
  }
}
