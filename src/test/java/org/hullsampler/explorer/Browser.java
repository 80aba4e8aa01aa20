package org.hullsampler.explorer;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hullsampler.support.Programs;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, and the few things that a person does with the explorer. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;

    Browser(Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.need("chromium", "chromium-browser", "google-chrome")
                        .toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1360,1000")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Programs.need("chromedriver").toFile())
                        .build(),
                options);
    }

    /** The size of the page itself, without the browser's frame. */
    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 700));
        driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", width < 700));
    }

    /** Whether all of the first such element shows without scrolling. */
    boolean isInView(String selector) {
        return Boolean.TRUE.equals(driver.executeScript(
                "const box = arguments[0].getBoundingClientRect(); return box.height > 0 && box.top >= 0 && box.bottom <= innerHeight",
                one(selector)));
    }

    /** As from the clipboard: the text goes in at once, unless the page takes the paste over. */
    void paste(String selector, String text) {
        driver.executeScript("""
            const [box, text] = arguments;
            const clipboardData = new DataTransfer();
            clipboardData.setData('text', text);
            box.focus();
            box.select();
            if (box.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}))) {
              document.execCommand('insertText', false, text);
            }""", one(selector), text);
    }

    /** Two fingers that move apart from the middle of the element, to twice their distance. */
    void spreadFingers(String selector) {
        List<Sequence> fingers = Stream.of(-1, 1)
                .map(side -> {
                    PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger" + side);
                    PointerInput.Origin middle = PointerInput.Origin.fromElement(one(selector));
                    return new Sequence(finger, 0)
                            .addAction(finger.createPointerMove(Duration.ZERO, middle, 40 * side, 0))
                            .addAction(finger.createPointerDown(0))
                            .addAction(finger.createPointerMove(Duration.ofMillis(100), middle, 80 * side, 0))
                            .addAction(finger.createPointerUp(0));
                })
                .toList();
        driver.perform(fingers);
    }

    void drop(byte[] file) {
        driver.executeScript("""
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([Uint8Array.from(atob(arguments[0]), c => c.charCodeAt(0))], 'data.csv'));
            document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));""", Base64.getEncoder().encodeToString(file));
    }

    /** The value of the first tile of that name. */
    String tile(String name) {
        return driver.findElement(By.xpath("//dt[.='" + name + "']/../dd")).getText();
    }

    double figure(String tile) {
        return Double.parseDouble(tile(tile).replace(",", "").replace('−', '-'));
    }

    void until(BooleanSupplier condition) {
        new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(50))
                .until(ignored -> condition.getAsBoolean());
    }

    void open(String url) {
        driver.get("about:blank");
        driver.get(url);
        untilIdle();
    }

    void untilIdle() {
        until(() -> !all("#results[aria-busy=false]").isEmpty());
    }

    WebElement one(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    List<String> texts(String selector) {
        return strings("element.textContent", selector);
    }

    /** A script's value for each such element, in one call. */
    List<String> strings(String expression, String selector) {
        List<?> values = (List<?>) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(element => " + expression + ")", selector);
        return values.stream().map(String::valueOf).toList();
    }

    void choose(String selector, String value) {
        new Select(one(selector)).selectByValue(value);
    }

    void preset(String name) {
        new Select(one("#preset")).selectByVisibleText(name);
        untilIdle();
    }

    void type(String selector, String text) {
        one(selector).clear();
        one(selector).sendKeys(text);
    }

    void click(String selector) {
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", one(selector));
        one(selector).click();
        untilIdle();
    }

    /** Since the last call. */
    List<String> consoleErrors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .filter(entry -> entry.getLevel().getName().equals("SEVERE"))
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
