package io.dslogins.build.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import io.dslogins.build.spec.BuildFailure;
import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NameClashTest {
  @TempDir Path folder;

  private static String tagged(String tag) {
    return "paths: {/%s: {get: {tags: [%s], operationId: get%d, responses: {'204': {}}}}}"
        .formatted(tag.replace(' ', '-'), tag, tag.chars().sum());
  }

  @Test
  void tagsThatDifferOnlyInCaseGetTheSameDistinctNamesInAnyOrder() throws IOException {
    List<String> edits =
        Stream.of("User list", "Userlist", "LOGINS").map(NameClashTest::tagged).toList();
    for (List<String> order : List.of(edits, Lists.reverse(edits))) {
      Rebuild build = new Rebuild(folder).generate(Rebuild.specWith(order.toArray(String[]::new)));
      Map<String, String> files =
          Rebuild.filesIn(build.generated().resolve("java/io/dslogins/api"));
      assertThat(files.get("UserListApi.java")).contains("interface UserListApi ", "/User-list");
      assertThat(files.get("Userlist2Api.java")).contains("interface Userlist2Api ", "/Userlist");
      assertThat(files.get("LOGINS2Api.java")).contains("interface LOGINS2Api ");
      assertThat(files.get("LoginsApi.java")).contains("listLogins(");
      assertThat(build.warnings())
          .hasSize(2)
          .anyMatch(line -> line.contains("this is Userlist2Api"));
    }
  }

  @Test
  void anInlineClassGivesWayToANamedSchema() throws IOException {
    String edit = "components: {schemas: {Login: {properties: {link: {properties: {a: {}}}}}}}";
    Rebuild build = new Rebuild(folder).generate(Rebuild.specWith(edit));
    Map<String, String> files =
        Rebuild.filesIn(build.generated().resolve("java/io/dslogins/model"));
    assertThat(files.get("Login.java")).contains("LoginLink2 link;");
    assertThat(files.get("LoginLink2.java")).contains("class LoginLink2 ");
    assertThat(files.get("LoginLink.java")).contains("String linkId;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Datasource", "data_source", "LoginsApi", "VALUES"})
  void aNamedSchemaWhoseNameIsTakenIsRefused(String name) {
    String edit = "components: {schemas: {" + name + ": {properties: {a: {}}}}}";
    assertThatThrownBy(() -> new Rebuild(folder).generate(Rebuild.specWith(edit)))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll(
            "logins.yaml:", "schemas." + name + ")", "is taken", "modelNameMappings");
  }
}
