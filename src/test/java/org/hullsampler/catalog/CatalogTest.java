package org.hullsampler.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.job.Job;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Client;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CatalogTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gamma     | 'shape': 2, 'rate': 3, 'loc': 1      | parameters.loc   | cannot mix 'loc' with 'shape', 'rate'
            dgamma    | 'a': 2, 'rate': 3                    | parameters.rate  | SciPy's double gamma
            dweibull  | 'shape': 2, 'loc': 3                 | parameters.loc   | cannot mix
            uniform   | 'min': 2, 'scale': 3                 | parameters.scale | (loc, scale) as in SciPy
            lognormal | 'meanlog': 2, 'scale': 3             | parameters.scale | cannot mix
            lognormal | 'mean': 2, 'sigma': 3                | parameters.mean  | so it is meanlog here
            gamma     | 'alpha': 2, 'beta': 3                | parameters.beta  | a rate in some books
            pareto    | 'a': 2                               | parameters.a     | is lomax here
            rgamma    | 'a': 2, 'loc': 3                     | parameters.loc   | has no parameter 'loc'
            burr      | 'c': 2                               | parameters.d     | needs the parameter d
            burr      | 'c': 2, 'd': [1, 2]                  | parameters.d     | is an array
            burr      | 'c': 2, 'd': 1, 'scale': 0           | parameters.scale | one positive number
            normal    | 'mean': 2, 'mu': 2                   | parameters.mu    | given twice
            truncnorm | 'a': 2, 'b': 1                       | parameters.b     | needs a < b, but a is 2.0 and b is 1.0
            triang    | 'min': 0, 'mode': 3, 'max': 2        | parameters.mode  | min <= mode and mode <= max
            binomial  | 'size': 5, 'p': 0.5                  | parameters.p     | cannot mix 'p' with 'size'
            binomial  | 'n': 5.5, 'p': 0.5                   | parameters.n     | whole number
            binomial  | 'n': 5, 'p': 30                      | parameters.p     | from 0 to 1
            nbinom    | 'size': 5, 'prob': 0.5, 'mu': 2      | parameters.mu    | cannot mix
            rgeom     | 'p': 0.5                             | parameters.p     | from 0; with p it counts trials
            geometric | 'prob': 0.5, 'loc': 1                | parameters.loc   | cannot mix
            poisson   | 'mu': 5, 'loc': 0.5                  | parameters.loc   | whole number
            poisson   | 'mu': 5, 'scale': 2                  | parameters.scale | has no parameter
            hypergeom | 'M': 9, 'n': 3, 'k': 2               | parameters.k     | Letter case matters
            hypergeom | 'M': 9, 'n': 3, 'N': 10              | parameters.N     | needs N <= M
            """)
    void badParametersAreRefusedWithTheirCause(String name, String parameters, String field, String cause) {
        assertThatThrownBy(() -> Engine.draws(
                        Engine.job("{'distribution': '" + name + "', 'parameters': {" + parameters + "}}"), 1, 0))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.field()).isEqualTo(field));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            poisson    | 'lambda': 0                    | 0
            binom      | 'n': 7, 'p': 1                 | 7
            binom      | 'n': 7, 'p': 0, 'loc': 2       | 2
            binom      | 'n': 0, 'p': 0.5               | 0
            binom      | 'n': 1e12, 'p': 1              | 1e12
            geom       | 'p': 1                         | 1
            geometric  | 'prob': 1                      | 0
            nbinom     | 'n': 2.5, 'p': 1               | 0
            nbinom     | 'size': 2.5, 'mu': 0           | 0
            hypergeom  | 'M': 9, 'n': 9, 'N': 4         | 4
            hypergeom  | 'M': 9, 'n': 3, 'N': 0         | 0
            nhypergeom | 'M': 9, 'n': 3, 'r': 0         | 0
            betabinom  | 'n': 0, 'a': 2, 'b': 3         | 0
            randint    | 'low': 4, 'high': 5            | 4
            zipfian    | 'a': 2, 'n': 1                 | 1
            """)
    void aDiscreteLawMayHaveOneValue(String name, String parameters, double value) {
        Job job = Engine.job("{'distribution': '" + name + "', 'parameters': {" + parameters + "}}");
        assertThat(Engine.draws(job, 100, 0)).containsOnly(value);
    }

    /** Each test of a share raises a false alarm at 1e-6. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "nbinom.pmf(x, 2.5, 1)",
                "dnbinom(x, 0, mu = 3)",
                "poisson.pmf(x, 0)",
                "binom.pmf(x, 900, 0)",
                "geom.pmf(x, 1, -1)",
                "binom.pmf(x, 900, 1, -900)"
            })
    void aLawWithOneValueKeepsItsShareOfAMixture(String atZero) {
        Job job = Engine.job("{'density': '" + atZero + " + dpois(x, 1e5)', 'discrete': true, 'seed': 1}");
        Laws.assertShare(
                (double) Arrays.stream(Engine.draws(job, 2000, 0))
                        .filter(k -> k == 0)
                        .count(),
                2000,
                0.5);
    }

    @Test
    void aDiscreteLawIsNoProposal() {
        Job job = Engine.job("{'density': 'exp(-x)', 'bounds': [0, 5], 'sampler': 'REJECTION',"
                + " 'options': {'proposal': {'distribution': 'poisson', 'parameters': {'lambda': 1}}}}");
        assertThatThrownBy(() -> Engine.draws(job, 1, 0)).hasMessageContaining("poisson is discrete");
    }

    @Test
    void aLawThatIsLeftOutSaysWhy() {
        assertThat(KnownLaw.LEFT_OUT)
                .isNotEmpty()
                .allSatisfy(name -> assertThatThrownBy(() -> Catalog.named(name, "distribution"))
                        .hasMessageContaining("is left out of the catalog"));
    }

    @Test
    void theDocsNameEveryEntry() throws IOException {
        String page = Files.readString(Path.of("docs/catalog.md"));
        assertThat(Catalog.all())
                .isNotEmpty()
                .allSatisfy(entry -> assertThat(entry.names())
                        .anyMatch(name -> page.contains("`" + name + "`") || page.contains("`" + name + "(")));
    }

    @Test
    void noNameServesTwoEntries() {
        assertThat(Catalog.all().stream()
                        .flatMap(entry ->
                                entry.names().stream().map(Names::loose).distinct()))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void theRouteListsAllEntriesWithTheirParameters() {
        JsonNode entries = Client.json(Service.shared().get("/distributions"));
        assertThat(entries.size()).isEqualTo(Catalog.all().size());
        JsonNode gamma = Client.json(Service.shared().get("/distributions/Gamma"));
        assertThat(gamma.at("/parameters/0/required").booleanValue()).isTrue();
        assertThat(gamma.at("/parameters/1/default").doubleValue()).isEqualTo(1);
        assertThat(gamma.get("logConcave").asString()).isEqualTo("shape >= 1");
        assertThat(gamma.get("discrete").booleanValue()).isFalse();
        assertThat(gamma.at("/otherParameterizations/0/support").asString()).isEqualTo("x >= loc");
        assertThat(Client.json(Service.shared().get("/distributions/pois"))
                        .get("discrete")
                        .booleanValue())
                .isTrue();
        HttpResponse<byte[]> unknown = Service.shared().get("/distributions/gama");
        assertThat(unknown.statusCode()).isEqualTo(404);
        assertThat(Client.json(unknown).get("detail").asString()).contains("Did you mean 'gamma'");
    }
}
