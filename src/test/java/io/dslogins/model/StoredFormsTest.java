package io.dslogins.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.dslogins.build.spec.Bundle;
import io.dslogins.build.spec.SpecReader;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.json.Property;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.core.serializer.support.DeserializingConverter;
import org.springframework.core.serializer.support.SerializingConverter;

/**
 * What users have stored must open in every later release. Never change the files in
 * src/test/resources/stored; add a file for a new form.
 */
class StoredFormsTest {
  private static final Path STORED = Path.of("src/test/resources/stored");

  /** The class of each line of the first fixture. */
  private static final List<Class<?>> TYPES =
      List.of(
          LoginListResponse.class,
          LoginResponse.class,
          LoginLinkResponse.class,
          LoginLinkListResponse.class,
          AccountListResponse.class,
          RevocationResponse.class,
          NewLoginLink.class,
          LoginLinkUpdate.class);

  private static final JsonNode SCHEMAS =
      Bundle.of(Path.of("openapi/logins.yaml"), new SpecReader()).at("/components/schemas");

  private static List<String> storedJson() throws IOException {
    return Files.readAllLines(STORED.resolve("models-0.1.0.jsonl"));
  }

  /** These come from the fixture, so that the test names no property that a spec may lose. */
  private static List<Object> models() throws IOException {
    List<Object> models = new ArrayList<>();
    for (String line : storedJson()) {
      models.add(applicationsMapper().readValue(line, TYPES.get(models.size())));
    }
    return models;
  }

  /** Asserts that each stored value is in the field that the spec has for it today, if any. */
  private static void assertHolds(Object model, JsonNode stored, boolean keepsDropped) {
    JsonNode properties = SCHEMAS.path(model.getClass().getSimpleName()).path("properties");
    JsonNode written = jsonOf(model);
    for (var property : stored.properties()) {
      String name = nameToday(property.getKey(), properties);
      String what =
          model.getClass().getSimpleName()
              + "."
              + property.getKey()
              + "; a rename needs x-former-names and x-java-name";
      Object value = fieldOf(model, name);
      if (properties.has(name)) {
        assertThat(value).as(what).isNotNull();
      }
      Object inner = value instanceof List<?> list && !list.isEmpty() ? list.get(0) : value;
      JsonNode storedInner =
          property.getValue().isArray() ? property.getValue().path(0) : property.getValue();
      if (inner != null && storedInner.isObject()) {
        assertHolds(inner, storedInner, keepsDropped);
      } else if (keepsDropped || properties.has(name) || written.has(name)) {
        assertThat(written.path(name).toString())
            .as(what)
            .isEqualTo(property.getValue().toString());
      }
    }
  }

  private static String nameToday(String stored, JsonNode properties) {
    return properties
        .propertyStream()
        .filter(
            each ->
                each.getValue()
                    .path("x-former-names")
                    .valueStream()
                    .anyMatch(name -> name.asText().equals(stored)))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(stored);
  }

  private static Object fieldOf(Object model, String name) {
    return Property.named(name, Json.MAPPER.constructType(model.getClass()))
        .filter(property -> !property.isNullIn(model))
        .map(property -> property.field().getValue(model))
        .orElse(null);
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
    List<String> stored = storedJson();
    assertThat(stored).hasSameSizeAs(TYPES);
    List<Object> read = models();
    for (int i = 0; i < TYPES.size(); i++) {
      assertHolds(read.get(i), Json.MAPPER.readTree(stored.get(i)), true);
    }
  }

  @Test
  void theJavaSerializationOfRelease020ReadsWhole() throws IOException {
    var read =
        (List<?>)
            new DeserializingConverter()
                .convert(Files.readAllBytes(STORED.resolve("models-0.2.0.ser")));
    assertThat(read).hasSameSizeAs(TYPES);
    for (int i = 0; i < TYPES.size(); i++) {
      // Java serialization has no place for a field that the class has lost.
      assertHolds(read.get(i), Json.MAPPER.readTree(storedJson().get(i)), false);
    }
    assertThat(jsonOf(read.get(1)).at("/data/tier").toString()).isEqualTo("{\"n\":[1,null]}");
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
  void everyModelSurvivesSpringsJdkSerializerAndStaysImmutable() throws IOException {
    var read =
        (List<?>)
            new DeserializingConverter().convert(new SerializingConverter().convert(models()));
    assertThat(jsonOf(read)).isEqualTo(jsonOf(models()));
    assertThat(read.subList(2, read.size())).isEqualTo(models().subList(2, read.size()));
    assertThat(((LoginResponse) read.get(1)).getData().getUnknownProperties()).isUnmodifiable();
  }
}
