package com.example;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.dslogins.model.Login;

/** Reads a stored login with the application's own mapper, and prints it as JSON again. */
public final class StoredLogin {
  private StoredLogin() {}

  public static void main(String[] args) throws JsonProcessingException {
    ObjectMapper mapper = new ObjectMapper();
    Login login = mapper.readValue("{\"new\":1,\"login_id\":\"a\",\"newer\":[2]}", Login.class);
    System.out.println(mapper.version() + " " + mapper.writeValueAsString(login));
  }
}
