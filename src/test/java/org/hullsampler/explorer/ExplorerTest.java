package org.hullsampler.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hullsampler.support.Client;
import org.hullsampler.support.Programs;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class ExplorerTest {
    @TempDir
    static Path downloads;

    private static Browser browser;
    private static Service service;

    /** Under a prefix, so that every address in the page is tried as a relative one. */
    @BeforeAll
    static void start() {
        browser = new Browser(downloads);
        service = Service.with("--server.servlet.context-path=/sampler");
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            service.close();
        }
    }

    @BeforeEach
    void openThePage() {
        browser.open(service.url() + "/sampler/");
    }

    /** The browser itself logs each refusal's status. */
    @AfterEach
    void theConsoleHasNoError() {
        assertThat(browser.consoleErrors())
                .filteredOn(line -> !line.matches(".*/samples - .*status of (400|422).*"))
                .isEmpty();
    }

    private static String envelope() {
        return browser.one(".log > svg .envelope").getDomAttribute("d");
    }

    private static long envelopeCorners() {
        return envelope().chars().filter(command -> command == 'L').count();
    }

    private static void drawFormula(String formula) {
        browser.choose("[name=kind]", "density");
        browser.type("[name=formula]", formula);
        browser.type("#setting-0 [name=initialPoints]", "");
        browser.click("#draw");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Normal, by ARS; ARS",
                "Truncated gamma; ARS",
                "Nakagami of the PARS paper; PARS, delta 0.8",
                "sin(pi*x)^2 under two proposals; REJECTION under uniform",
                "Mixture with a hidden spike; CERTIFIED"
            })
    void eachPresetDrawsFourLabelledPlots(String preset, String title) {
        browser.preset(preset);
        int runs = browser.all(".run").size();
        assertThat(runs).isPositive();
        assertThat(browser.all(".error")).isEmpty();
        assertThat(browser.one(".run h2").getText()).isEqualTo(title);
        assertThat(browser.all("figure > svg"))
                .hasSize(4 * runs)
                .allSatisfy(plot -> assertThat(plot.findElements(By.className("axis-label")))
                        .hasSizeGreaterThan(1));
        assertThat(browser.all("figure > svg .line"))
                .isNotEmpty()
                .allSatisfy(line ->
                        assertThat(line.getDomAttribute("d")).startsWith("M").doesNotContain("NaN", "Infinity"));
        assertThat(browser.texts(".guarantee")).isNotEmpty().allMatch(text -> text.startsWith("Proved"));
        assertThat(browser.texts(".verdict")).hasSize(runs).allMatch(text -> text.contains("Kolmogorov-Smirnov p ="));
    }

    @Test
    void theSliderAndTheArrowKeysChangeTheHull() {
        String last = envelope();
        browser.one("#step").sendKeys(Keys.HOME);
        String first = envelope();
        assertThat(first).isNotEqualTo(last);
        assertThat(browser.all(".log > svg .node")).hasSize(2);
        for (int step = 1; step <= 10; step++) {
            long corners = envelopeCorners();
            browser.one("#play").sendKeys(Keys.ARROW_RIGHT);
            String narration = browser.one(".narration").getText();
            assertThat(narration).startsWith("Proposal " + step + ",").containsPattern("accepted|rejected");
            assertThat(envelopeCorners() > corners).isEqualTo(narration.contains("It became a node"));
        }
        assertThat(envelope()).isNotEqualTo(first);
        browser.click("#play");
        browser.until(() -> Integer.parseInt(browser.one("#step").getDomProperty("value")) > 12);
        browser.click("#play");
        assertThat(browser.one("#play").getText()).isEqualTo("Play");
    }

    @Test
    void compareShowsTwoSettingsSideBySide() {
        browser.click("[name=compare]");
        browser.choose("#setting-1 [name=sampler]", "PARS");
        browser.type("#setting-1 [name=delta]", "0.5");
        browser.click("#draw");
        assertThat(browser.texts(".run h2")).containsExactly("ARS", "PARS, delta 0.5");
        assertThat(browser.all(".run").get(0).getRect().y)
                .isEqualTo(browser.all(".run").get(1).getRect().y);
        assertThat(browser.texts(".run:last-child dt")).contains("Acceptance", "Nodes", "Evaluations", "Time");
    }

    @Test
    void errorsShowBesideTheirFields() {
        browser.type("[data-parameter=sd]", "-1");
        browser.click("#draw");
        assertThat(browser.one("[data-field='parameters.sd'] + .error").getText())
                .contains("positive");
        drawFormula("exp(-2x)");
        assertThat(browser.one("#formula-field + .error mark").getText()).isEqualTo("x");
    }

    @Test
    void aTargetThatIsNotLogConcaveOffersTheSamplerThatServes() {
        drawFormula("sqrt(1 - x^2)*x^2");
        browser.click(".error button");
        assertThat(browser.one(".run h2").getText()).isEqualTo("CERTIFIED");
        assertThat(browser.one(".warnings").getText()).contains("undefined");
    }

    @Test
    void parameterFieldsAppearAsTheyAreTypedAndALinkHoldsTheWholeForm() {
        browser.choose("[name=kind]", "logDensity");
        browser.type("[name=formula]", "sum(dnorm(y, mean = x, sd = σ, log = T)) - 1e-3*pi*x^2");
        assertThat(browser.texts("#parameters label")).containsExactly("y", "σ");
        browser.type("[data-parameter=y]", "0.1, -0.4, 0.3");
        browser.type("[data-parameter=σ]", "2");
        browser.type("[name=seed]", "9007199254740993");
        browser.click("#draw");
        String hull = envelope();
        browser.click("#copy-link");
        browser.open(browser.one("#copied-text").getDomProperty("value"));
        assertThat(browser.one("[data-parameter=y]").getDomProperty("value")).isEqualTo("0.1, -0.4, 0.3");
        assertThat(browser.texts("dd")).contains("9007199254740993");
        assertThat(envelope()).isEqualTo(hull);
    }

    @Test
    void markupInAFormulaStaysTextAlsoFromALink() {
        String markup = "<img src=x onerror=alert(1)><b>x</b>";
        drawFormula(markup);
        browser.open(browser.driver.getCurrentUrl());
        assertThat(browser.one(".excerpt").getText()).startsWith("<img src=x");
        assertThat(browser.one("[name=formula]").getDomProperty("value")).isEqualTo(markup);
        assertThat(browser.all("img, b")).isEmpty();
    }

    @Test
    void theCopiedCommandsAndTheCsvReplayTheRun() throws Exception {
        Programs.need("curl");
        browser.type("[name=seed]", "");
        browser.click("#draw");
        browser.click("[data-export=csv]");
        browser.until(() -> Files.exists(downloads.resolve("samples.csv")));
        List<String> csv = Files.readAllLines(downloads.resolve("samples.csv"));
        browser.click("[data-export=curl]");
        double[] draws = Client.numbers(Client.JSON
                .readTree(Programs.run("sh", "-c", browser.one("#copied-text").getDomProperty("value")))
                .get("samples"));
        assertThat(csv.stream().skip(1).mapToDouble(Double::parseDouble).toArray())
                .isEqualTo(draws)
                .hasSize(2000);
        browser.click("[data-export=python]");
        assertThat(Client.numbers(Client.JSON.readTree(Programs.run(
                        "python3", "-c", browser.one("#copied-text").getDomProperty("value")))))
                .isEqualTo(Arrays.copyOf(draws, 5));
    }

    @Test
    void theShellSeesAUsersTextAsOneWord() throws Exception {
        String text = "it's $(echo no) `echo no` \\ \" μ\n";
        Object command = browser.driver.executeAsyncScript(
                "import('./explorer/snippets.js').then(m => arguments[1](m.SNIPPETS.curl('url', {density: arguments[0]})))",
                text);
        assertThat(Client.JSON
                        .readTree(Programs.run("sh", "-c", "curl() { printf %s \"$6\"; }; " + command))
                        .get("density")
                        .asString())
                .isEqualTo(text);
    }

    @Test
    void aLongRunShowsThatItWorksAndCanBeCancelled() {
        browser.type("[name=n]", "5e8");
        browser.one("#draw").click();
        assertThat(browser.one("#working").isDisplayed()).isTrue();
        browser.click("#cancel");
        assertThat(browser.one("#status").getText()).isEqualTo("Cancelled.");
    }

    @Test
    void nothingOverflowsAtPhoneWidth() {
        browser.driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
        try {
            browser.preset("Nakagami of the PARS paper");
            assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth"))
                    .isEqualTo(360L);
        } finally {
            browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void swaggerUiTriesAnExampleOut() {
        browser.one("header a").click();
        for (String control :
                List.of("#operations-Samples-drawSamples .opblock-summary-control", ".try-out__btn", ".execute")) {
            browser.until(() -> browser.one(control).isDisplayed());
            browser.driver.executeScript("arguments[0].click()", browser.one(control));
        }
        browser.until(() -> browser.one(".live-responses-table .response .response-col_status")
                .getText()
                .equals("200"));
        assertThat(browser.one(".live-responses-table .response-col_description pre")
                        .getText())
                .contains("\"proved\"");
    }
}
