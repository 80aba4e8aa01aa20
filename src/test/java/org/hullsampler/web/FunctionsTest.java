package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hullsampler.support.Client;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FunctionsTest {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    private final JsonNode functions = Client.json(Service.shared().get("/functions"));

    /** The names in one column of the docs' table of functions. */
    private static List<String> documented(int column) throws IOException {
        return Files.readAllLines(Path.of("docs/formulas.md")).stream()
                .dropWhile(line -> !line.startsWith("| kind | functions |"))
                .takeWhile(line -> line.startsWith("|"))
                .flatMap(line -> CODE.matcher(line.split("\\|", -1)[column]).results())
                .flatMap(code -> Stream.of(code.group(1).split(" ")))
                .toList();
    }

    /** The methods of SciPy's laws are documented as a family, with the catalog. */
    private Stream<JsonNode> plainFunctions() {
        return functions
                .valueStream()
                .filter(function -> !function.get("name").asString().contains("."));
    }

    @Test
    void theDocsListEveryFunctionAndSpellingAndNoOther() throws IOException {
        assertThat(documented(2))
                .containsExactlyInAnyOrderElementsOf(plainFunctions()
                        .map(function -> function.get("name").asString())
                        .toList());
        assertThat(documented(3))
                .containsExactlyInAnyOrderElementsOf(plainFunctions()
                        .flatMap(function ->
                                function.get("spellings").valueStream().skip(1))
                        .map(JsonNode::asString)
                        .toList());
    }

    @Test
    void anEntryHasItsArgumentsAndSpellings() {
        assertThat(functions.values())
                .contains(
                        Client.JSON.readTree(
                                Client.bytes(
                                        "{'name': 'round', 'spellings': ['round', 'rint'], 'arguments':"
                                                + " [{'name': 'x', 'required': true}, {'name': 'digits', 'required': false, 'default': 0.0}]}")))
                .contains(Client.JSON.readTree(Client.bytes("{'name': 'log', 'spellings': ['log'], 'arguments':"
                        + " [{'name': 'x', 'required': true}, {'name': 'base', 'required': false}]}")));
    }
}
