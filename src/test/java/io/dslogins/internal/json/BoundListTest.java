package io.dslogins.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.model.Account;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jackson reads each kind of list with its own deserializer, and all must keep a bound one. */
class BoundListTest {
  record Holder<T>(List<T> data) {}

  @ParameterizedTest
  @ValueSource(classes = {Account.class, String.class, Long.class, List.class, Map.class})
  void aModelGetsTheSameListThatTheTreeHolds(Class<?> item) throws Exception {
    List<?> bound = new PartialList<>(List.of(new Gap(new UUID(0, 1), new RuntimeException())));
    JsonNode tree = Json.MAPPER.createObjectNode().putPOJO("data", bound);

    Holder<?> holder = (Holder<?>) TreeBinder.bind(tree, holderOf(item));

    assertThat(holder.data()).isSameAs(bound);
  }

  @ParameterizedTest
  @ValueSource(classes = {Account.class, String.class})
  void anotherValueInPlaceOfAListIsRefused(Class<?> item) {
    JsonNode tree = Json.MAPPER.createObjectNode().put("data", 7);

    assertThatThrownBy(() -> TreeBinder.bind(tree, holderOf(item)))
        .isInstanceOf(JsonReadException.class)
        .hasMessage("the value is not an array");
  }

  private static JavaType holderOf(Class<?> item) {
    return Json.MAPPER.getTypeFactory().constructParametricType(Holder.class, item);
  }
}
