package com.acme;

import io.dslogins.api.TeamNotesApi;
import io.dslogins.sandbox.Sandbox;

/** Calls an adopted operation from another project. */
public final class Notes {
  private Notes() {}

  public static void main(String[] args) {
    try (var sandbox = Sandbox.start();
        var client = sandbox.clientBuilder().build()) {
      System.out.println(client.api(TeamNotesApi.class).listNotes(7L).getData().get(0).getText());
    }
  }
}
