package io.dslogins.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A self-signed certificate for 127.0.0.1. */
public final class TestCertificate {
  public static final String PASSWORD = "changeit";

  private TestCertificate() {}

  /** Returns a new PKCS 12 store in this folder, with the key and the certificate. */
  public static Path createIn(Path folder) throws IOException, InterruptedException {
    Path store = folder.resolve("server.p12");
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
    command.addAll(
        List.of(
            "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass".split(" ")));
    command.addAll(List.of(PASSWORD, "-keystore", store.toString()));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    return store;
  }
}
