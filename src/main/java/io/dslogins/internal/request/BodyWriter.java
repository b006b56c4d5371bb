package io.dslogins.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import feign.RequestTemplate;
import feign.codec.EncodeException;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.spec.NotSent;

/** Writes request bodies, without what only a reply may hold. */
public final class BodyWriter {
  private static final ObjectMapper MAPPER = Json.leavingOut(NotSent.class);

  private BodyWriter() {}

  public static void write(Object body, RequestTemplate request) {
    try {
      request.body(MAPPER.writeValueAsBytes(body), UTF_8);
    } catch (JsonProcessingException e) {
      throw new EncodeException(e.getOriginalMessage(), e);
    }
  }
}
