package io.dslogins.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The site as the README's command serves it, and as that leaves it on disk. */
@Execution(ExecutionMode.CONCURRENT)
class ContractSiteTest {
  private static final String ACCOUNTS = "tag/logins/GET/ds/login/{login_id}/accounts";
  private static final String REVOKE = "tag/logins/DELETE/ds/login/{login_id}";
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

  private void search(String query, String link, int width) {
    open(served, width);
    if (width < 1000) {
      browser.await("header button", "").click();
    }
    browser.await("[role=search]", "Search").click();
    browser.await("input[role=combobox]", "").sendKeys(query);
    browser.await("[role=option][id*='" + link + "']", "");
  }

  private void choose(String link) {
    browser.await("[role=option][id$='" + link + "']", "").click();
  }

  @ParameterizedTest
  @ValueSource(ints = {1280, 390})
  void anErrorCodeThatIsSearchedForCanBeRead(int width) {
    search("LOGIN_NOT_FOUND", "login_not_found", width);
    choose("login_not_found");
    browser.awaitInView("h3", "LOGIN_NOT_FOUND");
    browser.awaitInView("p", "No login has this ID. Status 404");
  }

  @ParameterizedTest
  @CsvSource({"expiry_time, 1280", "expiry_time, 390", "expiryTime, 1280", "expiry, 1280"})
  void aPropertyThatIsSearchedForComesIntoView(String query, int width) {
    search(query, "model/login", width);
    choose("model/login");
    browser.awaitInView(section("model/login") + " .property-name", "expiry_time");
  }

  @ParameterizedTest
  @CsvSource({
    "maven, or-gradle, Maven or Gradle",
    "gradle, or-gradle, Maven or Gradle",
    "fromEnv, api_key, SUPERMETRICS_API_KEY"
  })
  void searchFindsHowToAddAndMakeAClient(String query, String link, String heading) {
    search(query, link, 1280);
    choose(link);
    browser.awaitInView("h2", heading);
  }

  @ParameterizedTest
  @ValueSource(strings = {"limit", "offset"})
  void searchFindsAnOperationByItsParameter(String query) {
    search(query, ACCOUNTS, 1280);
    choose(ACCOUNTS);
    browser.awaitSection(section(ACCOUNTS), query);
  }

  @Test
  void theIntroductionNamesTheClientTheServerAndTheRecipes() {
    open(served, 1280);
    browser.awaitInView("p", "The servers are");
    assertThat(browser.await("main", "kotlinx-coroutines-core").getText())
        .contains(
            "https://api.supermetrics.com", "supermetrics-logins-client", "import io.dslogins.")
        .doesNotContain("VERSION");
    browser.driver.get(browser.await("main a", "The recipes").getDomProperty("href"));
    browser.await("pre", "class Renewal");
  }

  @Test
  void goingBackFromTheFirstOperationShowsTheIntroduction() {
    open(served, 1280);
    browser.await("aside button", "Revoke a login").click();
    browser.awaitInView("main h3", "Revoke a login");
    browser.driver.navigate().back();
    browser.awaitInView("main h1", "Supermetrics data source logins");
  }

  @Test
  void aFoldersUrlGivesItsIndex() throws Exception {
    open(served, 1280);
    assertThat(
            browser.driver.executeAsyncScript(
                "fetch('apidocs/').then(reply => reply.text()).then(arguments[0])"))
        .asString()
        .contains("io.dslogins");
  }

  @ParameterizedTest
  @ValueSource(strings = {"error", "flaterror", "loginresponse"})
  void aLinkToOneOfTheLastModelsShowsIt(String model) {
    open(served + "#model/" + model, 1280);
    // Scalar draws the models above it last.
    browser.await(section("model/id"), "Id");
    browser.awaitSection(section("model/" + model), "");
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
    browser.await(section(REVOKE), "val revoked");
    browser.driver.navigate().refresh();
    browser.await(section(ACCOUNTS), "client.suspending.logins");
    browser.await(section(REVOKE), "val revoked");
  }

  @Test
  void anIdThatIsDeclaredOnThePathIsDescribedInWords() {
    open(served + "#" + REVOKE, 1280);
    assertThat(browser.awaitSection(section(REVOKE), "The login's ID").getText())
        .contains("^[A-Za-z0-9_-]{1,50}$", "Not allowed: link, links")
        .doesNotContain("Not Schema");
  }

  @Test
  void aLinkToAModelOpensItWithItsPropertiesInTheSpecsOrder() {
    open(served + "#model/account", 1280);
    assertThat(browser.awaitSection(section("model/account"), "may be empty").getText())
        .containsSubsequence("A label", "The account's ID", "The account's name", "The heading");
  }

  @ParameterizedTest
  @CsvSource({
    "logins/GET/ds/logins, /ds/logins",
    "logins/GET/ds/login/{login_id}, /ds/login/dsl_1",
    "logins/DELETE/ds/login/{login_id}, /ds/login/dsl_1",
    "logins/GET/ds/login/{login_id}/accounts, /ds/login/dsl_1/accounts?offset=0&limit=2",
    "login-links/GET/ds/login/links, /ds/login/links",
    "login-links/POST/ds/login/link, /ds/login/link",
    "login-links/GET/ds/login/link/{link_id}, /ds/login/link/lnk_1",
    "login-links/PATCH/ds/login/link/{link_id}, /ds/login/link/lnk_1",
    "login-links/PUT/ds/login/link/{link_id}/close, /ds/login/link/lnk_1/close"
  })
  void theFirstSendOfEachOperationSucceedsWithNothingTyped(String operation, String sent) {
    String link = "tag/" + operation;
    open(served + "#" + link, 1280);
    browser.awaitSection(section(link), "Test Request");
    browser.await(section(link) + " button", "Test Request").click();
    browser.await("[role=dialog] button", "Send").click();
    browser.await("[role=dialog]", operation.contains("POST") ? "201 Created" : "200 OK");
    assertThat(browser.requests()).anyMatch(url -> url.endsWith(sent));
  }

  @ParameterizedTest
  @CsvSource({
    ACCOUNTS + ", ds_accounts_read",
    "description/not_found, NOT_FOUND",
    "model/login, login_id"
  })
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
        .containsExactly("OpenAPI spec", "Javadoc");
  }

  @Test
  void theSetUpSamplesAreWhole() {
    open(served, 1280);
    browser.await("main", "kotlinx-coroutines-core");
    String cut =
        "return [arguments[0], ...arguments[0].querySelectorAll('*')].some(e => e.clientWidth > 0 && e.scrollWidth > e.clientWidth + 1)";
    assertThat(browser.shown(".introduction-description pre", ""))
        .hasSize(4)
        .noneMatch(sample -> Boolean.TRUE.equals(browser.driver.executeScript(cut, sample)));
  }

  @Test
  void aLinkToAModelShowsItOnASlowMachine() {
    browser = new Browser(1280);
    browser.driver.executeCdpCommand("Emulation.setCPUThrottlingRate", Map.of("rate", 4));
    browser.driver.get(served + "#model/flaterror");
    browser.await(section("model/id"), "Id");
    browser.awaitSection(section("model/flaterror"), "");
  }

  @Test
  void theSiteWorksWithTheBrowsersStorageBlocked() {
    browser = new Browser(1280, Map.of("profile.default_content_setting_values.cookies", 2));
    browser.driver.get(served + "#" + REVOKE);
    browser.awaitSection(section(REVOKE), "client.logins().revoke(");
    assertThat(browser.driver.executeScript("return window.isStorageBlocked")).isEqualTo(true);
  }

  @Test
  void theCloseButtonOfTryItCoversNoLink() {
    open(served + "#" + REVOKE, 1280);
    browser.awaitSection(section(REVOKE), "Test Request");
    browser.await(section(REVOKE) + " button", "Test Request").click();
    browser.await("[role=dialog] button", "Send");
    var link = browser.await("#links a", "KDoc").getRect();
    assertThat(browser.await(".app-exit-button", "").getRect().x)
        .isGreaterThan(link.x + link.width);
  }

  @ParameterizedTest
  @CsvSource({
    "NotFoundException, notfoundexception, 404 NotFoundException",
    "429, ratelimitexception, 429 RateLimitException",
    "troubleshooting, troubleshooting, troubleshooting"
  })
  void searchFindsAnExceptionAStatusAndTheGuides(String query, String link, String heading) {
    search(query, link, 1280);
    choose(link);
    browser.awaitInView("main :is(h2, h3)", heading);
  }

  @Test
  void aGuideHasContentsAnchorsCopyButtonsAndTheContractsDarkMode() {
    open(served + "recipes.html", 390);
    browser.driver.executeScript("localStorage.setItem('colorMode', 'dark')");
    browser.driver.navigate().refresh();
    browser.await("#contents a", "Offboarding").click();
    browser.awaitInView("h2", "Offboarding");

    assertThat(browser.await("h2 .anchor", "#").getDomAttribute("href")).isEqualTo("#sync");
    assertThat(browser.await("main", "").getCssValue("color")).startsWith("rgba(255, 255, 255");
    assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(390);
    browser.await(".sample button", "Copy").click();
    browser.await(".sample button", "Copied");
  }

  @Test
  void choosingKotlinOnAPhoneKeepsThePage() {
    open(served + "#" + REVOKE, 390);
    browser.awaitSection(section(REVOKE), "client.logins().revoke(");
    browser.driver.executeScript("window.isSamePage = true");
    browser.await(section(REVOKE) + " [data-testid=client-picker]", "Java").click();
    browser.await("[role=option]", "Kotlin").click();

    browser.await(section(REVOKE), "val revoked");
    assertThat(browser.driver.executeScript("return window.isSamePage")).isEqualTo(true);
  }

  @Test
  void tryItSendsAnIdThatWasEnteredJustBefore() {
    String link = "tag/logins/GET/ds/login/{login_id}";
    open(served + "#" + link, 1280);
    browser.awaitSection(section(link), "Test Request");
    browser.await(section(link) + " button", "Test Request").click();
    WebElement send = browser.await("[role=dialog] button", "Send");
    browser.await("[role=dialog] table [contenteditable=true]", "dsl_1").click();
    // One chain of actions leaves no pause between the last key and the click.
    new Actions(browser.driver, Duration.ZERO)
        .sendKeys(Keys.END, Keys.BACK_SPACE, "2")
        .moveToElement(send)
        .click()
        .perform();

    browser.await("[role=dialog]", "200 OK");
    assertThat(browser.requests())
        .filteredOn(url -> url.contains("/ds/login/dsl_"))
        .isNotEmpty()
        .allMatch(url -> url.endsWith("dsl_2"));
  }
}
