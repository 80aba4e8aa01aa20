package org.hullsampler.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.hullsampler.support.Client;
import org.hullsampler.support.Programs;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;
import tools.jackson.databind.JsonNode;

class ExplorerTest {
    @TempDir
    static Path downloads;

    private static Browser browser;
    private static Service service;

    /** Under a prefix, so that every address in the page is tried as a relative one. */
    @BeforeAll
    static void start() {
        browser = new Browser(downloads);
        browser.resize(1366, 768);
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
        return browser.one(".log .plot .envelope").getDomAttribute("d");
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

    private static List<String> ticks(String plot) {
        return browser.texts(plot + " .x .tick");
    }

    private static double pixelsPerUnit(String plot) {
        List<Double> places = browser.strings("element.getScreenCTM().e", plot + " .x .tick").stream()
                .map(Double::valueOf)
                .toList();
        List<Double> values = ticks(plot).stream()
                .map(label -> Double.valueOf(label.replace('−', '-')))
                .toList();
        return (places.get(1) - places.get(0)) / (values.get(1) - values.get(0));
    }

    private static void openLink(String state) {
        browser.open(service.url() + "/sampler/#form="
                + URLEncoder.encode(state.replace('\'', '"'), StandardCharsets.UTF_8));
    }

    @Test
    void everyPresetDrawsItsPlots() {
        Map<String, String> plots = new LinkedHashMap<>();
        plots.put("Truncated gamma", "plain log draws progress");
        plots.put("Nakagami of the PARS paper", "plain log draws progress plain log draws progress");
        plots.put(
                "Plain rejection under a formula",
                "plain log draws progress proposed-points accepted-points rejected-points");
        plots.put(
                "sin(pi*x)^2 under two proposals",
                "(plain log draws progress proposed-points accepted-points rejected-points ?){2}");
        plots.put("Two far modes", "plain log draws progress");
        plots.put("Mixture with a hidden spike", "plain log draws progress");
        plots.put("Posterior over data", "plain log draws progress");
        plots.put("Discrete: Poisson with extra zeros", "draws cdf");
        plots.put("Table of points", "draws cdf");
        plots.put("Two wells, by ARMS", "plain log draws progress trace");
        plots.put("Hierarchical model, by Gibbs", "trace marginal scatter");
        plots.put("Normal, by ARS", "plain log draws progress");
        assertThat(browser.texts("#preset option:enabled")).hasSameElementsAs(plots.keySet());
        plots.forEach((preset, expected) -> {
            browser.preset(preset);
            assertThat(browser.texts(".error")).as(preset).isEmpty();
            assertThat(String.join(" ", browser.strings("element.classList[1]", "figure:has(.axis-label)")))
                    .matches(expected);
            assertThat(browser.strings("/NaN|Infinity|undefined/.test(element.innerHTML)", "#runs"))
                    .as(preset)
                    .containsExactly("false");
        });
    }

    @Test
    void theFirstScreenHasTheDrawButtonAndAPlotAtBothSizes() {
        assertThat(browser.isInView("#draw") && browser.isInView(".plot")).isTrue();
        assertThat(browser.one(".verdict").getText())
                .startsWith("The draws agree with the target")
                .doesNotContain("p =");
        browser.resize(375, 667);
        try {
            openThePage();
            assertThat(browser.isInView("#draw") && browser.isInView(".plot")).isTrue();
            browser.preset("Nakagami of the PARS paper");
            assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth"))
                    .isEqualTo(375L);
            browser.click("#edit");
            assertThat(browser.isInView("[name=formula]") && browser.isInView("#draw"))
                    .isTrue();
            browser.one("#draw").click();
            browser.untilIdle();
            assertThat(browser.isInView("#player")).isTrue();
        } finally {
            browser.resize(1366, 768);
        }
    }

    @Test
    void everyModeIsInViewAndThePlotsZoomAndPanTogether() {
        browser.preset("Two far modes");
        assertThat(ticks(".draws")).contains("0", "50");
        browser.click("#peaks button:last-child");
        assertThat(ticks(".plain"))
                .contains("48", "52")
                .isEqualTo(ticks(".log"))
                .isEqualTo(ticks(".draws"));
        new Actions(browser.driver)
                .dragAndDropBy(browser.one(".log .plot"), -150, 0)
                .perform();
        assertThat(ticks(".plain")).contains("56").doesNotContain("48").isEqualTo(ticks(".draws"));
        browser.click("#zoom-all");
        assertThat(ticks(".log")).contains("0", "50");

        browser.preset("Mixture with a hidden spike");
        assertThat(browser.texts(".draws .flag")).containsExactly("▾1%");
        browser.click("#peaks button");
        assertThat(browser.texts(".draws .axis-label")).contains("x − 1.2345");
        assertThat(browser.texts(".draws .plot .later")).hasSizeGreaterThan(10);
    }

    @Test
    void onAPhoneTwoFingersZoomAllPlotsAndComparedRunsStartWithTheirNames() {
        browser.resize(375, 667);
        try {
            openThePage();
            double before = pixelsPerUnit(".draws");
            browser.spreadFingers(".plain .plot");
            assertThat(pixelsPerUnit(".draws") / before).isCloseTo(2, within(0.1));
            assertThat(ticks(".plain")).isEqualTo(ticks(".draws"));
            browser.preset("Nakagami of the PARS paper");
            assertThat(browser.one(".run h2").getRect().y)
                    .isLessThan(browser.one(".narration").getRect().y);
        } finally {
            browser.resize(1366, 768);
        }
    }

    @Test
    void comparedRunsShareTheirAxes() {
        browser.preset("sin(pi*x)^2 under two proposals");
        assertThat(browser.texts(".run:first-child .axis"))
                .isNotEmpty()
                .isEqualTo(browser.texts(".run:last-child .axis"));
    }

    @Test
    void sheetsAreReadAsPeopleSaveThemOrElseAskedAbout() throws Exception {
        String cases = Files.readString(Path.of("src/test/resources/sheets.json"));
        JsonNode readings = Client.JSON.readTree((String) browser.driver.executeAsyncScript("""
            const [cases, done] = arguments;
            Promise.all([import('./explorer/sheet.js'), import('./explorer/numerals.js')]).then(([{readSheet}, {typedList}]) =>
              done(JSON.stringify(JSON.parse(cases).map(({text, line, choices}) => {
                try {
                  return line ? typedList(line, '') : Object.fromEntries(readSheet(text, choices).columns.map(({name, cells}) => [name, cells]));
                } catch (error) {
                  return error.message;
                }
              }))));""", cases));
        JsonNode expected = Client.JSON.readTree(cases);
        SoftAssertions.assertSoftly(softly -> IntStream.range(0, expected.size())
                .forEach(i -> softly.assertThat(readings.get(i).toString())
                        .as("%s", expected.get(i))
                        .contains(
                                expected.get(i).has("says")
                                        ? expected.get(i).get("says").asString()
                                        : expected.get(i).get("read").toString())));
    }

    /** With a flat prior, the median of a normal's mean is the mean of the data. */
    @Test
    void pastedAndDroppedDataReachTheFormula() {
        openLink("{'kind': 'logDensity', 'formula': 'sum(dnorm(größe, mu, log = TRUE))', 'version': 2}");
        browser.paste("[data-parameter=größe]", "1,5\n2,25\n3,75\n");
        browser.click("#draw");
        assertThat(browser.one(".error").getText()).contains("Answer the question");
        browser.click(".question button");
        assertThat(browser.one("#sheet-reading").getText()).contains("3 rows of 1 column", "decimal commas");
        browser.click("#draw");
        assertThat(browser.tile("Target’s median")).isEqualTo("2.5");
        assertThat(browser.one("#variable-taken").getText()).endsWith("mu");
        int mean = 10;
        for (String charset : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
            String last = ++mean + ",5";
            browser.drop(("Messung;\r\n\r\nOrt;größe\r\nA;" + (mean - 1) + ",5\r\nB;" + last + "\r\n")
                    .getBytes(Charset.forName(charset)));
            browser.until(
                    () -> browser.one("#sheet-text").getDomProperty("value").contains(last));
            browser.click("#draw");
            assertThat(browser.figure("Target’s median")).as(charset).isEqualTo(mean);
        }
    }

    @Test
    void thePreviewShowsEachColumnsRangeAndADottedHeadingKeepsItsName() {
        openLink("{'kind': 'logDensity', 'formula': 'sum(dnorm(Sepal.Length, mu, log = TRUE))', 'version': 2}");
        browser.paste("#sheet-text", "Sepal.Length\n1\n2\n3\n-99\n4\n5\n");
        assertThat(browser.texts("#sheet-reading td")).containsExactly("1", "2", "3", "⋮", "5", "-99 to 5");
        assertThat(browser.texts("#parameters label")).containsExactly("mu");
        browser.click("#draw");
        assertThat(browser.figure("Target’s median")).isEqualTo(-14);
    }

    @Test
    void aPastedTableIsDrawnOnceItsFormIsKnown() {
        browser.choose("[name=kind]", "table");
        browser.paste("#sheet-text", "from\tpeople\n0\t10\n1\t30\n3\t\n");
        browser.click("#draw");
        assertThat(browser.one("[data-field=tableForm] + .error").getText()).contains("what the columns hold");
        browser.choose("[name=tableForm]", "edges counts");
        browser.click("#draw");
        assertThat(browser.tile("Target’s median")).isEqualTo("1.667");
        assertThat(browser.one("#columns-taken").getText())
                .isEqualTo("Taken as edges: the column from; as counts: the column people.");
    }

    @Test
    void theFormulaBoxCompletesNamesAndShowsTheirArguments() {
        browser.choose("[name=kind]", "density");
        browser.type("[name=formula]", "dgam");
        browser.click("#formula-hint button");
        assertThat(browser.one("#formula-hint").getText()).startsWith("dgamma(x, shape");
        browser.one("[name=formula]").sendKeys("r, 3)");
        browser.type("#setting-0 [name=initialPoints]", "");
        browser.click("#draw");
        assertThat(browser.one("#variable-taken").getText()).isEqualTo("The variable drawn: r");
        assertThat(browser.texts(".draws .axis-label")).contains("r");
    }

    /** The halves have the ranks (1, 3) twice and (5, 7) twice: a variance of 2 within them and of 16/3 between. */
    @Test
    void chainsShowTheirDiagnostics() {
        assertThat(
                        (Double)
                                browser.driver.executeAsyncScript(
                                        "import('./explorer/rhat.js').then(m => arguments[0](m.splitRhat([[1, 2, 1, 2], [8, 9, 8, 9]])))"))
                .isCloseTo(Math.sqrt(0.5 + (16.0 / 3) / 2), within(1e-12));
        browser.preset("Two wells, by ARMS");
        assertThat(browser.figure("R-hat")).isBetween(0.99, 1.05);
        assertThat(browser.texts(".trace .plot .chain")).hasSize(4);
    }

    @Test
    void aJointModelShowsAnyTwoOfItsVariables() {
        browser.preset("Hierarchical model, by Gibbs");
        assertThat(browser.texts(".summary tbody tr")).hasSize(12);
        assertThat(browser.figure("Highest R-hat")).isBetween(0.99, 1.1);
        new Select(browser.one(".chooser select")).selectByVisibleText("theta[3]");
        assertThat(browser.texts(".scatter .axis-label")).containsExactly("theta[3]", "beta");
    }

    /** As the first release wrote them. Its lists had commas between values, so "1,5" is two data with the mean 3. */
    @Test
    void releasedLinksStillOpen() {
        openLink(
                "{'kind':'logDensity','distribution':'normal','formula':'sum(dnorm(y, x, s, log = TRUE))','n':'500','seed':'1','parameters':{'y':'1,5','s':'2'},'compare':true,"
                        + "'settings':[{'sampler':'ARS','initialPoints':'-1,4','proposalParameters':{}},{'sampler':'REJECTION','proposal':'cauchy','proposalParameters':{'location':'3','scale':''}}]}");
        assertThat(browser.texts(".run h2")).containsExactly("ARS", "REJECTION under cauchy(3)");
        assertThat(browser.tile("Target’s median")).isEqualTo("3");
        openLink(
                "{'kind':'distribution','distribution':'gamma','parameters':{'shape':'1','rate':'','scale':'2'},'compare':false,'settings':[{'sampler':'AUTO','proposalParameters':{}}]}");
        assertThat(browser.tile("Target’s median")).isEqualTo("1.386");
    }

    @Test
    void theSliderAndTheArrowKeysChangeTheHull() {
        assertThat(browser.one("#step-label").getText()).isEqualTo("Step 1 of 200");
        browser.click("#end");
        assertThat(browser.tile("Draws")).isEqualTo("2,000");
        String last = envelope();
        browser.one("#step").sendKeys(Keys.HOME);
        int accepted = 0;
        String first = envelope();
        assertThat(first).isNotEqualTo(last);
        assertThat(browser.all(".log .plot .node")).hasSize(2);
        for (int step = 1; step <= 10; step++) {
            long corners = envelopeCorners();
            browser.one("#forward").sendKeys(step % 2 == 0 ? Keys.ARROW_RIGHT : Keys.ENTER);
            String narration = browser.one(".narration").getText();
            assertThat(narration)
                    .startsWith("Proposal " + step + " is x = ")
                    .contains("the uniform u = 0.")
                    .containsPattern(
                            "passed the (squeeze|rejection) test, [^(]*\\(\\S+ ≤ \\S+\\), so it was accepted|failed the rejection test, [^(]*\\(\\S+ > \\S+\\), so it was rejected");
            accepted += narration.contains("accepted") ? 1 : 0;
            assertThat(browser.texts(".now dd")).startsWith(Integer.toString(accepted), Integer.toString(step));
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
        browser.click("#end");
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
        browser.type("[name=n]", "10.000");
        browser.click("#draw");
        assertThat(browser.one("[data-field=n] + .error").getText()).startsWith("Write 10000 or 10,");
        browser.type("[name=n]", "10");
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
        browser.click("[data-export=link]");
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
        browser.click("[data-export=r]");
        Path script = Files.writeString(
                downloads.resolve("copied.R"), browser.one("#copied-text").getDomProperty("value"));
        assertThat(Double.parseDouble(Programs.run(Programs.rscript(), script.toString())
                        .trim()
                        .split("\\s+", -1)[1]))
                .isCloseTo(draws[0], within(1e-6));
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
