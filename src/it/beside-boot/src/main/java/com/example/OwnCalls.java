package com.example;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.Field;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Calls itself through Boot's RestClient, and prints what a new jar could have changed. */
@SpringBootApplication
@RestController
public class OwnCalls {
  record Invoice(String firstName, Instant due, Optional<Integer> tip) {}

  private final AtomicInteger payments = new AtomicInteger();

  @PostMapping("/pay")
  void pay(HttpServletResponse response) throws IOException {
    payments.incrementAndGet();
    response.sendError(503);
  }

  @GetMapping("/cookie")
  String cookie(@RequestHeader HttpHeaders headers, HttpServletResponse response) {
    response.addHeader("Set-Cookie", "user=first-caller");
    return String.valueOf(headers.getFirst("Cookie"));
  }

  @GetMapping("/invoice")
  Invoice invoice() {
    return new Invoice("Ada", Instant.EPOCH, Optional.empty());
  }

  public static void main(String[] args) throws ReflectiveOperationException {
    try (var app = SpringApplication.run(OwnCalls.class, args)) {
      String url = "http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port");
      RestClient own =
          app.getBean(RestClient.Builder.class)
              .baseUrl(url)
              .defaultStatusHandler(HttpStatusCode::isError, (request, response) -> {})
              .build();
      own.post().uri("/pay").body(List.of(5)).retrieve().toBodilessEntity();
      own.get().uri("/cookie").retrieve().toBodilessEntity();

      print("request factory", field(own, "clientRequestFactory").getClass());
      print("client's converters", classesOf((List<?>) field(own, "messageConverters")));
      var server = app.getBean(RequestMappingHandlerAdapter.class);
      print("server's converters", classesOf(server.getMessageConverters()));
      print("JSON", own.get().uri("/invoice").retrieve().toEntity(String.class).getBody());
      print("next cookie", own.get().uri("/cookie").retrieve().body(String.class));
      print("payments", app.getBean(OwnCalls.class).payments);
    }
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  private static List<String> classesOf(List<?> objects) {
    return objects.stream().map(each -> each.getClass().getName()).toList();
  }

  private static void print(String name, @Nullable Object value) {
    System.out.println("fact: " + name + " = " + value);
  }
}
