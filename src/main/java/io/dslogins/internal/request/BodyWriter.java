package io.dslogins.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import feign.RequestTemplate;
import feign.codec.EncodeException;
import io.dslogins.api.WireFormat;
import io.dslogins.model.NotSent;
import java.io.IOException;
import java.time.temporal.Temporal;

/** Writes request bodies. An application's Jackson settings and modules never reach its mapper. */
public final class BodyWriter {
  private static final ObjectMapper MAPPER = newMapper().setAnnotationIntrospector(new SentOnly());

  private static final class SentOnly extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public boolean hasIgnoreMarker(AnnotatedMember member) {
      return member.hasAnnotation(NotSent.class) || super.hasIgnoreMarker(member);
    }

    @Override
    public Boolean hasAnyGetter(Annotated member) {
      return !member.hasAnnotation(NotSent.class)
          && Boolean.TRUE.equals(super.hasAnyGetter(member));
    }
  }

  private BodyWriter() {}

  /** Returns a mapper that writes whole models as the API does. */
  public static ObjectMapper newMapper() {
    JsonSerializer<Object> asText =
        new JsonSerializer<>() {
          @Override
          public void serialize(Object value, JsonGenerator out, SerializerProvider provider)
              throws IOException {
            out.writeString(WireFormat.text(value));
          }
        };
    return new ObjectMapper()
        .registerModule(new SimpleModule().addSerializer(Temporal.class, asText));
  }

  /** Loads Jackson, which is slow, so that no call's timeout has to pay for it. */
  public static void load() {}

  public static void write(Object body, RequestTemplate request) {
    try {
      request.body(MAPPER.writeValueAsBytes(body), UTF_8);
    } catch (JsonProcessingException e) {
      throw new EncodeException(e.getOriginalMessage(), e);
    }
  }
}
