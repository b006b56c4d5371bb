package io.dslogins.build.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * The client's Maven coordinates. They stand in the pom, and the build writes them everywhere else.
 */
public record Coordinates(String groupId, String artifactId, String version) {
  /** Returns a page with these in each of its Maven and Gradle dependencies on the client. */
  public String in(String page) {
    String artifact = Pattern.quote(artifactId);
    return page.replaceAll(
            "<groupId>.*</groupId>(\\s*<artifactId>"
                + artifact
                + "</artifactId>\\s*)<version>.*</version>",
            "<groupId>" + groupId + "</groupId>$1<version>" + version + "</version>")
        .replaceAll(
            "\"[\\w.-]+:" + artifact + ":[^:\"]+",
            "\"" + groupId + ":" + artifactId + ":" + version);
  }

  public void writeInto(Path page) throws IOException {
    String text = Files.exists(page) ? Files.readString(page) : "";
    String updated = in(text);
    if (!updated.equals(text)) {
      Files.writeString(page, updated);
    }
  }
}
