package io.dslogins.build.apicheck;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.sandbox.Sandbox;
import io.dslogins.testing.Rebuild;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("release")
class ApiCheckIT {
  private static final String REPORTS =
      """
      paths:
        /reports:
          get:
            {tags: [Reports], operationId: listReports, responses: {"204": {description: None.}}, parameters: [
              {name: %s, in: query, required: true, schema: {type: string}},
              {name: %s, in: query, required: true, schema: {type: string}}]}
      """;
  private static Rebuild today;

  @BeforeAll
  static void buildToday(@TempDir Path folder) throws Exception {
    today =
        new Rebuild(folder).generate(Rebuild.specWith(REPORTS.formatted("from", "to"))).compile();
  }

  @Test
  @SuppressWarnings("unchecked")
  void additionsPassAndAProgramCompiledBeforeThemStillRuns(@TempDir Path folder) throws Exception {
    String edits =
        """
          /ds/login/{login_id}:
            get: {parameters: [{name: expand, in: query, schema: {type: string}}]}
          /ds/login/{login_id}/accounts:
            get: {parameters: [{name: X-Hint, in: header, schema: {type: string}}]}
        components:
          schemas:
            LoginLinkStatus: {enum: [PAUSED]}
            Login: {properties: {nickname: {type: string}}}
            NewLoginLink: {properties: {parent: {$ref: "#/components/schemas/NewLoginLink", description: It holds itself.}}}
        x-error-codes: {BRAND_NEW: {status: 409, description: New.}}
        """;
    Rebuild later =
        new Rebuild(folder)
            .generate(Rebuild.specWith(REPORTS.formatted("from", "to") + edits))
            .compile();
    SignatureChanges changes = SignatureChanges.between(today.classes(), later.classes(), folder);
    assertThat(changes.broken()).isEmpty();
    assertThat(SpecBreaks.between(today.spec(), later.spec())).isEmpty();
    assertThat(SpecBreaks.between(later.spec(), later.spec())).isEmpty();
    assertThat(changes.added())
        .map(ApiChange::toString)
        .noneMatch(name -> name.contains(".Login(") || name.endsWith(".nickname"))
        .contains(
            "io.dslogins.model.Login.getNickname()",
            "io.dslogins.model.ErrorCodes.BRAND_NEW",
            "io.dslogins.model.LoginLinkStatus$Known.PAUSED",
            "io.dslogins.api.LoginsApi.getLogin(String, GetLoginParams)",
            "io.dslogins.api.LoginsApi$ListAccountsParams.getXHint()");

    Path program = today.compileCaller(Path.of("src/test/regeneration/OldCaller.java"));
    try (var loader = new FolderFirstLoader(program, later.classes());
        Sandbox sandbox = Sandbox.start()) {
      var caller =
          (BiFunction<String, String, List<Object>>)
              loader.loadClass("regeneration.OldCaller").getConstructor().newInstance();
      assertThat(caller.apply(sandbox.baseUrl(), sandbox.apiKey()))
          .containsExactly("ads@example.com", 100, 3, 5, "own");
    }
  }

  @Test
  void eachKindOfBreakIsNamed(@TempDir Path folder) throws Exception {
    String edits =
        """
          /ds/login/search: {post: {operationId: searchLogins, responses: {"204": {description: Done.}}}}
          /ds/login/link/all: {post: {operationId: allLinks, responses: {"204": {description: Done.}}}}
          /ds/login/links: {servers: [{url: "https://example.com"}]}
        components:
          parameters: {LinkId: {schema: {maxLength: 9, pattern: "^l"}}}
          schemas:
            Id: {minLength: 2}
            LoginLinkUpdate: {properties: {description: {maxLength: 10}}}
            Account: {required: REMOVE}
            Meta: {properties: {request_id: REMOVE}}
            Pagination: {properties: {limit: {format: int64}}}
            DataSource: {required: [name, tier], properties: {name: {nullable: REMOVE}, tier: {type: string}}}
        """;
    Rebuild later =
        new Rebuild(folder)
            .generate(
                Rebuild.specWith(REPORTS.formatted("to", "from") + edits)
                    .replace("/ds/logins:", "/ds/all-logins:")
                    .replace("maximum: 1000\n", "maximum: 500\n"))
            .compile();
    assertThat(SpecBreaks.between(today.spec(), later.spec()))
        .map(line -> line.replaceFirst(", so a request.*", ""))
        .contains(
            "GET /ds/logins: this route is gone",
            "GET /ds/login/{login_id}/accounts, limit: the numeric range changed",
            "GET /ds/login/link/{link_id}, link_id: the max length changed",
            "PATCH /ds/login/link/{link_id}, body.description: the max length changed",
            "POST /ds/login/link, body.ds_id: the min length changed");
    assertThat(SignatureChanges.between(today.classes(), later.classes(), folder).broken())
        .map(ApiChange::toString)
        .contains(
            "io.dslogins.api.LoginsApi.getLogin: loginId \"search\" is now refused",
            "io.dslogins.api.LoginLinksApi.getLink: linkId \"all\" is now refused",
            "io.dslogins.api.LoginLinksApi.listLinks: it now goes to another server",
            "io.dslogins.model.Meta.getRequestId(): method removed",
            "io.dslogins.model.Pagination.getLimit(): method return type changed",
            "io.dslogins.model.Account.getAccountId: may now give null, which breaks Kotlin callers",
            "io.dslogins.model.DataSource$DataSourceBuilder.name: no longer takes null",
            "io.dslogins.model.DataSource$DataSourceBuilder.tier: a new required property, so build() throws for old callers",
            "io.dslogins.api.ReportsApi.listReports: its arguments changed order, from [from, to] to [to, from]");
  }
}
