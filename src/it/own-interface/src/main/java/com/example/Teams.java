package com.example;

import com.fasterxml.jackson.databind.JsonNode;
import feign.Param;
import feign.RequestLine;
import io.dslogins.SupermetricsClient;

/** Calls an operation that the spec lacks. */
public final class Teams {
  interface TeamsApi {
    @RequestLine("GET /v1/teams/{team_id}/users")
    JsonNode listUsers(@Param("team_id") long teamId);
  }

  private Teams() {}

  static JsonNode usersOf(SupermetricsClient client) {
    return client.api(TeamsApi.class).listUsers(42).path("data");
  }
}
