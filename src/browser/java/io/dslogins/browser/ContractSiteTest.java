package io.dslogins.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.WebElement;

/** The site as the README's command serves it, and as that leaves it on disk. */
class ContractSiteTest {
  private static final String ACCOUNTS = "tag/logins/GET/ds/login/{login_id}/accounts";
  private static final String ON_DISK =
      Path.of("target/openapi/site/index.html").toUri().toString();

  private static Process maven;
  private static String served;
  private Browser browser;

  @BeforeAll
  static void serve() throws IOException {
    String mvn = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
    maven = new ProcessBuilder(mvn, "-B", "-q", "-Pdocs").redirectErrorStream(true).start();
    List<String> output = new ArrayList<>();
    served =
        maven
            .inputReader(UTF_8)
            .lines()
            .peek(output::add)
            .filter(line -> line.contains("The contract is at "))
            .map(line -> line.replaceAll(".* (http\\S+) .*", "$1"))
            .findFirst()
            .orElseThrow(() -> new AssertionError(String.join("\n", output)));
  }

  @AfterAll
  static void stop() {
    maven.destroy();
  }

  @AfterEach
  void thePageLoggedNoErrorAndAskedNoOtherHost() {
    try (Browser used = browser) {
      assertThat(used.consoleErrors()).isEmpty();
      assertThat(used.requests())
          .isNotEmpty()
          .allMatch(
              url -> url.matches("(http://127\\.0\\.0\\.1:\\d+/|file:|data:|blob:|chrome:).*"));
    }
  }

  private void open(String url, int width) {
    browser = new Browser(width);
    browser.driver.get(url);
  }

  /** A model's link is on its heading, and any other on the section itself. */
  private static String section(String link) {
    String target = "[id$='/" + link + "']";
    return link.startsWith("model/") ? "section:has(> " + target + ")" : target;
  }

  @ParameterizedTest
  @CsvSource({
    "is_refreshable, Login, model/login",
    "LOGIN_NOT_FOUND, Errors, tag/errors",
  })
  void searchFindsAPropertyOrAnErrorCode(String query, String title, String link) {
    open(served, 1280);
    browser.await("[role=search]", "Search").click();
    browser.await("input[role=combobox]", "").sendKeys(query);
    browser.await("[role=option][id$='" + link + "']", title).click();
    browser.awaitSection(section(link), query);
  }

  @Test
  void aLinkToAnOperationShowsItsLimitsPermissionReplyAndSamples() {
    open(served + "#" + ACCOUNTS, 1280);
    WebElement operation = browser.awaitSection(section(ACCOUNTS), "client.logins().accounts(");
    assertThat(operation.getText()).contains("ds_accounts_read", "1000", "\"account_id\"");
    String overflow =
        "return [...arguments[0].querySelectorAll('.request-card *')]"
            + ".filter(e => e.querySelector('code') && e.scrollWidth > e.clientWidth + 1).length";
    assertThat(browser.driver.executeScript(overflow, operation)).isEqualTo(0L);

    browser.await(section(ACCOUNTS) + " [data-testid=client-picker]", "Java").click();
    WebElement kotlin = browser.await("[role=option]", "Kotlin");
    assertThat(browser.shown("[role=option]", ""))
        .map(WebElement::getText)
        .containsExactly("Java", "Kotlin", "curl");
    kotlin.click();
    browser.await(section(ACCOUNTS), "client.suspending.logins");
  }

  @Test
  void aLinkToAModelOpensItWithItsPropertiesInTheSpecsOrder() {
    open(served + "#model/account", 1280);
    assertThat(browser.awaitSection(section("model/account"), "may be empty").getText())
        .containsSubsequence("A label", "The account's ID", "The account's name", "The heading");
  }

  @Test
  void aRequestReachesTheSandboxAlreadyAuthorized() {
    open(served + "#" + ACCOUNTS, 1280);
    browser.awaitSection(section(ACCOUNTS), "Test Request");
    browser.await(section(ACCOUNTS) + " button", "Test Request").click();
    browser.await("[role=dialog] button", "Send").click();
    assertThat(browser.await("[role=dialog]", "Shop 2").getText()).contains("200 OK");
  }

  @ParameterizedTest
  @CsvSource({ACCOUNTS + ", ds_accounts_read", "tag/errors, NOT_FOUND", "model/login, login_type"})
  void aPhoneNeedsNoSidewaysScrolling(String link, String text) {
    open(served + "#" + link, 390);
    browser.awaitSection(section(link), text);
    assertThat(browser.driver.executeScript("return innerWidth")).isEqualTo(390L);
    assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(390);
  }

  @Test
  void fromDiskThePageOffersNoSendingAsksForNoKeyAndHasNoDeadLink() {
    open(ON_DISK, 1280);
    browser.await(section(ACCOUNTS), "client.logins().accounts(");
    assertThat(browser.shown(section(ACCOUNTS) + " button", "Test Request")).isEmpty();
    assertThat(browser.shown("#contract input", ""))
        .allMatch(e -> "checkbox".equals(e.getDomAttribute("type")));
    assertThat(browser.await("body", "").getText()).doesNotContain("Bearer Token");
    assertThat(browser.shown("#links a", ""))
        .allSatisfy(
            link -> assertThat(Path.of(URI.create(link.getDomProperty("href")))).isNotEmptyFile())
        .map(WebElement::getText)
        .containsExactly("OpenAPI spec", "Javadoc", "KDoc");
  }
}
