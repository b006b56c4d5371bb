package io.dslogins.build.drift;

import static io.dslogins.build.drift.Finding.Kind.ADDITION;
import static io.dslogins.build.drift.Finding.Kind.BREAK;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The drift check reports what the vendor takes away or changes, and not only what it adds. */
class VendorLossesTest {
  private static final Path OURS = Path.of("src/test/resources/drift/ours.yaml");
  private static final Path VENDOR = OURS.resolveSibling("vendor.yaml");

  @TempDir Path folder;

  private Findings after(String before, String after) throws IOException {
    String file = Files.readString(VENDOR);
    assertThat(file).containsOnlyOnce(before);
    return Drift.between(
        OURS, Files.writeString(folder.resolve("vendor.yaml"), file.replace(before, after)));
  }

  private static void assertLines(List<String> lines, String expected) {
    assertThat(lines)
        .containsExactlyElementsOf(Stream.ofNullable(expected).map(l -> OURS + ":" + l).toList());
  }

  @Test
  void whatIsMarkedAsOursOnlyIsNoDrift() {
    Findings found = Drift.between(OURS, VENDOR);
    assertThat(found.lines(BREAK)).isEmpty();
    assertThat(found.lines(ADDITION)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          expiry_time:           | expires_at:              | 46: listPets and addPet, reply data.expiry_time: the property is gone | 44: listPets and addPet, reply data.expires_at: new property
          pet_id: {type: string} | ''                       | 45: listPets and addPet, reply data.pet_id: the property is gone |
          pet_id: {              | pet_id: {nullable: true, | 45: listPets and addPet, reply data.pet_id: newly nullable, but we require it |
          state: {               | state: {deprecated: true, | 47: listPets and addPet, reply data.state: newly deprecated |
          state: {               | state: {writeOnly: true, | 47: listPets and addPet, reply data.state: newly writeOnly |
          state: {               | state: {readOnly: true,  | | 47: listPets and addPet, reply data.state: newly readOnly
          [OPEN, CLOSED]         | [OPEN]                   | 47: listPets and addPet, reply data.state: the enum value "CLOSED" is gone |
          {paginate: {properties: {total: {type: integer}}}} | {} | 41: listPets, reply meta.paginate: the property is gone |
          maxItems: 1000         | maxItems: 500            | 21: listPets, reply data: maxItems is 500, not 1000 |
          name: limit            | name: size               | 12: listPets, query parameter limit: the parameter is gone | 10: listPets, query parameter size: new parameter
          name: offset           | deprecated: true, name: offset | 11: listPets, query parameter offset: newly deprecated |
          {owner: {type: string}} | {}                      | 26: addPet, request owner: the property is gone |
          owner: {               | owner: {readOnly: true,  | 26: addPet, request owner: newly readOnly |
          application/json: {schema: {properties: {owner | application/x-www-form-urlencoded: {schema: {properties: {owner | 25: addPet, request: application/json is gone; the vendor has application/x-www-form-urlencoded |
          {$ref: "#/components/responses/Added"} | {}       | 28: addPet, reply: application/json is gone; the vendor has no body |
          0": {$ref: "#/components/responses/Added"} | 4": {} | 28: addPet, reply 200: the status is gone; the vendor has 204 | 27: addPet, reply 204: new status
          PET_NOT_FOUND          | NO_PET                   | 49: error code PET_NOT_FOUND: the code is gone | 48: listPets, error code NO_PET: new code, with status 404
          404":                  | 410":                    | 49: listPets, error code PET_NOT_FOUND: the status is 410, not 404 |
          [PET_NOT_FOUND]        | [PET_NOT_FOUND, PET_HID] | | 48: listPets, error code PET_HID: new code, with status 404
          {code: BAD_REQUEST}}}}} | {code: BAD_REQUEST}}}}}~"409": {content: {application/json: {example: {error: CONFLICT}}}} | | 51: addPet, error code CONFLICT: new in the vendor's file; remove x-ours-only
          other.example.com/v1   | api.example.com/v3       | 3: listPets, server: we do not list https://api.example.com/v3 |
          api.example.com"]      | pets.example.com"]       | 3: addPet, server: we do not list https://pets.example.com |
          scheme: bearer         | scheme: basic            | 4: listPets, security: another scheme, http basic; we have a bearer token |
          name: Authorization    | name: X-Key              | 4: addPet, security: another scheme, apiKey in header X-Key; we have a bearer token |
          [Bearer: []]           | []                       | 4: listPets, security: the vendor names no scheme; we have a bearer token |
          [pets_write]           | [pets_admin]             | 24: addPet, permission: the scope is pets_admin, not pets_write |
          """)
  void eachEditIsOneLineOfItsKind(String before, String after, String breaks, String adds)
      throws IOException {
    Findings found = after(before, after.replace("~", "\n        "));
    assertLines(found.lines(BREAK), breaks);
    assertLines(found.lines(ADDITION), adds);
  }

  @Test
  void losingOurDefaultServerIsReportedUnlessItIsMarked() throws IOException {
    String unlisted = OURS + ":3: listPets, server: we do not list https://new.example.com/v2";
    assertThat(after("api.example.com/v2", "new.example.com/v2").lines(BREAK))
        .containsExactly(
            OURS + ":3: default server: the vendor does not list https://api.example.com/v2",
            unlisted);
    String marked =
        Files.readString(OURS)
            .replace(
                "url: \"https://api.example.com/v2\"",
                "{url: \"https://api.example.com/v2\", x-ours-only: It still works.}");
    assertThat(
            Drift.between(
                    Files.writeString(folder.resolve("ours.yaml"), marked),
                    folder.resolve("vendor.yaml"))
                .lines(BREAK))
        .singleElement()
        .asString()
        .contains("we do not list");
  }
}
