package io.dslogins.browser;

import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A headless Chromium from the PATH, which can reach no host but this one. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;
  private final List<String> requests = new ArrayList<>();

  Browser(int width) {
    this(width, Map.of());
  }

  Browser(int width, Map<String, Object> preferences) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    Map<String, Object> screen =
        Map.of("width", width, "height", 800, "touch", false, "mobile", false);
    options.setExperimentalOption("mobileEmulation", Map.of("deviceMetrics", screen));
    options.setExperimentalOption("prefs", preferences);
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    var service = new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver"));
    driver = new ChromeDriver(service.build(), options);
  }

  private static File onPath(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(name + " is not on the PATH."));
  }

  void until(String what, BooleanSupplier condition) {
    new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(100))
        .withMessage(what)
        .ignoring(StaleElementReferenceException.class)
        .until(unused -> condition.getAsBoolean());
  }

  /** Returns the elements that are displayed, and that hold this text. */
  List<WebElement> shown(String selector, String text) {
    return driver.findElements(By.cssSelector(selector)).stream()
        .filter(each -> each.isDisplayed() && each.getText().contains(text))
        .toList();
  }

  WebElement await(String selector, String text) {
    until(selector + " shows " + text, () -> !shown(selector, text).isEmpty());
    return shown(selector, text).get(0);
  }

  /** Waits until a section starts in the upper half of the screen, and shows this text. */
  WebElement awaitSection(String selector, String text) {
    WebElement section = await(selector, text);
    String top = "return Math.round(arguments[0].getBoundingClientRect().top)";
    until(
        selector + " is on the screen",
        () -> driver.executeScript(top, section) instanceof Long y && y >= 0 && y < 400);
    return section;
  }

  /** Waits until an element with this text is on the screen, with nothing over it. */
  void awaitInView(String selector, String text) {
    String isOnTop =
        """
        const box = arguments[0].getBoundingClientRect();
        const top = document.elementFromPoint(box.left + 4, box.top + box.height / 2);
        return box.right <= innerWidth && arguments[0].contains(top);""";
    until(
        text + " is in view",
        () ->
            shown(selector, text).stream()
                .anyMatch(each -> Boolean.TRUE.equals(driver.executeScript(isOnTop, each))));
  }

  List<String> consoleErrors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Returns the URL of each request so far, whether it was answered or not. */
  List<String> requests() {
    driver.manage().logs().get("performance").getAll().stream()
        .map(entry -> new Json().<Map<?, ?>>toType(entry.getMessage(), Json.MAP_TYPE))
        .map(entry -> (Map<?, ?>) entry.get("message"))
        .filter(event -> event.get("method").equals("Network.requestWillBeSent"))
        .map(event -> (Map<?, ?>) ((Map<?, ?>) event.get("params")).get("request"))
        .map(request -> (String) request.get("url"))
        .forEach(requests::add);
    return requests;
  }

  @Override
  public void close() {
    driver.quit();
  }
}
