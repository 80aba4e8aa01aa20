package org.hullsampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Programs;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ExamplesTest {
    private static final int[] FAILURES = {5, 1, 5, 14, 3, 19, 1, 1, 4, 22};
    private static final double[] HOURS = {94.32, 15.72, 62.88, 125.76, 5.24, 31.44, 1.048, 1.048, 2.096, 10.48};

    private final Service service = Service.shared();

    private String python(String example) throws IOException, InterruptedException {
        return Programs.run("python3", "-B", "api-examples/" + example, service.url());
    }

    @Test
    void everyRequestFileIsAnswered() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("api-examples/requests"))) {
            assertThat(files.toList()).isNotEmpty().allSatisfy(file -> {
                JsonNode answer = service.answer(Files.readString(file).replace('"', '\''));
                assertThat(answer.findValues("guarantee")).isNotEmpty();
                assertThat(answer.findValues("error")).isEmpty();
            });
        }
    }

    @Test
    void theShellAndPythonClientsGetTheSameDraws() throws Exception {
        Programs.need("curl");
        String first = Double.toString(service.draws("{'density': 'x^2 * exp(-x^2/2)', 'n': 5, 'seed': 1}")[0])
                .substring(0, 12);
        assertThat(Programs.run("sh", "api-examples/client.sh", service.url())).contains("[" + first, "x\n" + first);
        assertThat(python("client.py")).contains(first, "proved");
    }

    /** Six tests of a share, each with a false-alarm rate of about 1e-6. */
    @Test
    void theClassroomExampleAcceptsAHalfAHalfAndThreeQuarters() throws Exception {
        List<String[]> rows = python("classroom.py")
                .lines()
                .skip(1)
                .map(line -> line.split(" +", -1))
                .toList();
        assertThat(rows).hasSize(6);
        for (int i = 0; i < rows.size(); i++) {
            Laws.assertShare(
                    Double.parseDouble(rows.get(i)[3]), Double.parseDouble(rows.get(i)[2]), i % 3 == 2 ? 0.75 : 0.5);
        }
    }

    /** Eleven means; each has a false-alarm rate of 1e-6 if the 2,000 sweeps are worth 1,000 independent draws. */
    @Test
    void theGibbsMeansAgreeWithQuadrature() throws Exception {
        List<String[]> rows =
                python("gibbs.py").lines().map(line -> line.split(" +", -1)).toList();
        double[] means = meansByQuadrature();
        assertThat(rows).hasSameSizeAs(means);
        for (int i = 0; i < means.length; i++) {
            assertThat(Double.parseDouble(rows.get(i)[2]))
                    .as(rows.get(i)[0])
                    .isCloseTo(means[i], within(Laws.ALARM_Z * Double.parseDouble(rows.get(i)[4]) / Math.sqrt(1000)));
        }
    }

    /** The means are those of a grid over mu and tau. Two tests, each at about 1e-6 if the draws are worth 1,500. */
    @Test
    void theHierarchicalExampleAgreesWithQuadrature() throws Exception {
        double[] effects = {28, 8, -3, 7, -1, 1, 18, 12};
        double[] errors = {15, 10, 16, 11, 9, 11, 10, 18};
        double[] sums = new double[3];
        for (double mu = -20; mu < 30; mu += 0.25) {
            for (double tau = 0.05; tau < 80; tau += 0.1) {
                double weight = Math.exp(-mu * mu / 50) / (1 + tau * tau / 25);
                for (int i = 0; i < effects.length; i++) {
                    double variance = errors[i] * errors[i] + tau * tau;
                    weight *= Math.exp(-Math.pow(effects[i] - mu, 2) / variance / 2) / Math.sqrt(variance);
                }
                sums[0] += weight * mu;
                sums[1] += weight * tau;
                sums[2] += weight;
            }
        }
        List<String[]> rows = python("hierarchical.py")
                .lines()
                .skip(effects.length)
                .map(line -> line.split(" +", -1))
                .toList();
        for (int i = 0; i < 2; i++) {
            assertThat(Double.parseDouble(rows.get(i)[2]))
                    .as(rows.get(i)[0])
                    .isCloseTo(
                            sums[i] / sums[2],
                            within(Laws.ALARM_Z * Double.parseDouble(rows.get(i)[4]) / Math.sqrt(1500)));
        }
    }

    /** Both examples send one model with one seed, so their means agree in every digit that they print. */
    @Test
    void theHierarchicalExampleInRIsTheSameModel() throws Exception {
        String rscript = Programs.needWorking("Rscript", "-e", "library(curl); library(jsonlite); library(posterior)");
        double inR = numberAfter("mu", Programs.run(rscript, "api-examples/hierarchical.R", service.url()));
        assertThat(inR).isCloseTo(numberAfter("mu", python("hierarchical.py")), within(0.011));
    }

    private static double numberAfter(String label, String printed) {
        Matcher number = Pattern.compile("\\b" + label + " +(?:mean +)?(\\S+)").matcher(printed);
        assertThat(number.find()).as(printed).isTrue();
        return Double.parseDouble(number.group(1));
    }

    /** Given mu the pumps are independent, so the integral is one over mu of a product of single ones. */
    private static double[] meansByQuadrature() {
        double[] grid = IntStream.range(-600, 400).mapToDouble(i -> i / 50.0).toArray();
        double[] sums = new double[1 + HOURS.length];
        double total = 0;
        for (double mu : grid) {
            double weight = Math.exp(-mu * mu / 200);
            double[] given = new double[sums.length];
            given[0] = mu;
            for (int i = 0; i < HOURS.length; i++) {
                double mass = 0;
                for (double theta : grid) {
                    double density = Math.exp(
                            FAILURES[i] * theta - HOURS[i] * Math.exp(theta) - Math.pow((theta - mu) / 1.5, 2) / 2);
                    mass += density;
                    given[i + 1] += theta * density;
                }
                given[i + 1] /= mass;
                weight *= mass;
            }
            total += weight;
            for (int i = 0; i < sums.length; i++) {
                sums[i] += weight * given[i];
            }
        }
        double all = total;
        return Arrays.stream(sums).map(sum -> sum / all).toArray();
    }
}
