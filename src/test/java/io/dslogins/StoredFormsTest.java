package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.dslogins.internal.json.Json;
import io.dslogins.model.Account;
import io.dslogins.model.AccountListResponse;
import io.dslogins.model.DataSource;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkListResponse;
import io.dslogins.model.LoginLinkResponse;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.model.LoginLinkUpdate;
import io.dslogins.model.LoginListResponse;
import io.dslogins.model.LoginResponse;
import io.dslogins.model.Meta;
import io.dslogins.model.NewLoginLink;
import io.dslogins.model.Pagination;
import io.dslogins.model.Revocation;
import io.dslogins.model.RevocationResponse;
import io.dslogins.model.User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.springframework.core.serializer.support.DeserializingConverter;
import org.springframework.core.serializer.support.SerializingConverter;

/**
 * What users have stored must open in every later release. Never change the files in
 * src/test/resources/stored; add a file for a new form.
 */
class StoredFormsTest {
  private static final Path STORED = Path.of("src/test/resources/stored");
  private static final OffsetDateTime TIME = OffsetDateTime.parse("2026-03-02T09:15:00+05:30");

  static List<Object> models() {
    Map<String, Object> unknown = new LinkedHashMap<>();
    unknown.put("tier", Map.of("n", Arrays.asList(1, null)));
    unknown.put("last_used_time", "2026-03-02T09:15:00Z");
    Login login =
        Login.builder()
            .atType("ds_login")
            .loginId("dsl_1")
            .loginType("oauth")
            .username("zoë@example.com")
            .displayName("Ads")
            .dsInfo(DataSource.builder().atType("ds").dsId("AW").name("Google Ads").build())
            .defaultScopes(List.of("email"))
            .additionalScopes(List.of())
            .authTime(TIME)
            .expiryTime(TIME.plusDays(1))
            .revokedTime(TIME.plusDays(2))
            .authUserInfo(
                User.builder().atType("user").userId("usr_1").email("o@example.com").build())
            .refreshable(true)
            .shared(false)
            .unknownProperties(unknown)
            .build();
    LoginLink link =
        LoginLink.builder()
            .linkId("lnk_1")
            .statusCode(LoginLinkStatus.OPEN)
            .description("d")
            .dsId("AW")
            .dsName("Google Ads")
            .requireUsername("")
            .redirectUrl("https://example.com/r")
            .redirectVerifier("v")
            .userId("usr_1")
            .userEmail("o@example.com")
            .loginUrl("https://example.com/l")
            .createdTime(TIME)
            .expiryTime(TIME)
            .loginId("dsl_1")
            .loginTime(TIME)
            .loginUsername("u")
            .build();
    Meta meta =
        Meta.builder()
            .requestId("req_1")
            .paginate(Pagination.builder().offset(0).limit(1).total(9L).build())
            .build();
    return List.of(
        LoginListResponse.builder().meta(meta).data(List.of(login)).build(),
        LoginResponse.builder().data(login).build(),
        LoginLinkResponse.builder().data(link).build(),
        LoginLinkListResponse.builder()
            .data(List.of(link.toBuilder().statusCode(LoginLinkStatus.of("PAUSED")).build()))
            .build(),
        AccountListResponse.builder()
            .meta(meta)
            .data(
                List.of(
                    Account.builder()
                        .atType("ds_account")
                        .accountId("71")
                        .name("Shop")
                        .group("Asia")
                        .build()))
            .build(),
        RevocationResponse.builder().data(Revocation.builder().result(true).build()).build(),
        NewLoginLink.builder()
            .dsId("AW")
            .expiryTime("1 hour")
            .description("d")
            .requireUsername("u")
            .redirectUrl("https://example.com")
            .build(),
        LoginLinkUpdate.builder().description("d").build());
  }

  private static ObjectMapper applicationsMapper() {
    return new ObjectMapper()
        .registerModule(new JavaTimeModule())
        .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
  }

  /** Compares as JSON, so that a property which the spec declares later changes nothing here. */
  private static JsonNode jsonOf(Object model) {
    return Json.MAPPER.valueToTree(model);
  }

  @Test
  void theJsonOfRelease010ReadsWhole() throws IOException {
    List<String> lines = Files.readAllLines(STORED.resolve("models-0.1.0.jsonl"));
    assertThat(lines).hasSameSizeAs(models());
    for (int i = 0; i < lines.size(); i++) {
      Object read = applicationsMapper().readValue(lines.get(i), models().get(i).getClass());
      assertThat(jsonOf(read)).isEqualTo(jsonOf(models().get(i)));
      assertThat(new ObjectMapper().readTree(jsonOf(read).toString()))
          .isEqualTo(new ObjectMapper().readTree(lines.get(i)));
    }
  }

  @Test
  void theJavaSerializationOfRelease020ReadsWhole() throws IOException {
    var read =
        (List<?>)
            new DeserializingConverter()
                .convert(Files.readAllBytes(STORED.resolve("models-0.2.0.ser")));
    assertThat(jsonOf(read)).isEqualTo(jsonOf(models()));
    assertThat(((LoginLinkResponse) read.get(2)).getData().getStatusCode())
        .isSameAs(LoginLinkStatus.OPEN);
  }

  /** Spring's serializer for Redis wrote these, whole and then with an unreadable item left out. */
  @Test
  @SuppressWarnings("deprecation") // That serializer names final classes too.
  void theTypedListsOfRelease030ReadWhole() throws IOException {
    ObjectMapper cache =
        applicationsMapper()
            .activateDefaultTyping(
                BasicPolymorphicTypeValidator.builder().allowIfBaseType(Object.class).build(),
                ObjectMapper.DefaultTyping.EVERYTHING,
                JsonTypeInfo.As.PROPERTY);
    List<Object> read = new ArrayList<>();
    for (String line : Files.readAllLines(STORED.resolve("typed-lists-0.3.0.jsonl"))) {
      read.add(cache.readValue(line, Object.class));
    }
    List<Account> accounts =
        List.of(
            Account.builder().accountId("71").name("Shop").build(),
            Account.builder().accountId("72").build());
    var reply = AccountListResponse.builder().data(accounts).build();
    assertThat(read).containsExactly(reply, accounts, reply, accounts);
  }

  @Test
  void everyModelSurvivesSpringsJdkSerializerAndStaysImmutable() {
    var read =
        (List<?>)
            new DeserializingConverter().convert(new SerializingConverter().convert(models()));
    assertThat(jsonOf(read)).isEqualTo(jsonOf(models()));
    assertThat(read.subList(2, read.size())).isEqualTo(models().subList(2, read.size()));
    assertThat(((LoginResponse) read.get(1)).getData().getUnknownProperties()).isUnmodifiable();
  }

  @Test
  @SuppressWarnings("deprecation")
  void theReleasedConverterServiceStillReadsStoredJson() {
    var converter =
        ServiceLoader.load(io.dslogins.model.ModelConverter.class).findFirst().orElseThrow();
    assertThat(converter.convert(Map.of("login_id", 7), Login.class))
        .isEqualTo(Login.builder().loginId("7").build());
  }
}
