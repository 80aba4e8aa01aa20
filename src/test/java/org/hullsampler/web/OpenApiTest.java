package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.swagger.v3.parser.OpenAPIV3Parser;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hullsampler.sampler.Option;
import org.hullsampler.support.Client;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTest {
    private static final Path COMMITTED = Path.of("docs/openapi.json");

    private final Service service = Service.shared();
    private final ObjectNode served = ((ObjectNode) Client.json(service.get("/v3/api-docs"))).without("servers");

    private static ChangedOpenApi changes(String from, String to) {
        return OpenApiCompare.fromContents(from, to);
    }

    /** -DupdateOpenApi=true rewrites the committed document, but only after the check for breaks. */
    @Test
    void theServedDocumentBreaksNoClientOfTheCommittedOneAndEqualsIt() throws IOException {
        assertThat(changes(Files.readString(COMMITTED), served.toString()).isCompatible())
                .as("no break for clients of " + COMMITTED)
                .isTrue();
        assertThat(fieldsOf(served))
                .as("fields that clients may use")
                .containsAll(fieldsOf(Client.JSON.readTree(COMMITTED)));
        if (Boolean.getBoolean("updateOpenApi")) {
            Files.writeString(COMMITTED, served.toPrettyString() + "\n");
        }
        assertThat(Client.JSON.readTree(COMMITTED))
                .as("run with -DupdateOpenApi=true to accept a compatible change")
                .isEqualTo(served);
    }

    /** The library lets an optional field vanish, which the service would then refuse. */
    private static List<String> fieldsOf(JsonNode document) {
        return document.at("/components/schemas")
                .propertyStream()
                .flatMap(schema -> schema.getValue().findValues("properties").stream()
                        .flatMap(fields -> fields.propertyNames().stream())
                        .map(field -> schema.getKey() + "." + field))
                .toList();
    }

    @Test
    void aBreakingChangeIsSeen() {
        ObjectNode changed = served.deepCopy();
        changed.withObject("/components/schemas/SampleRequest")
                .putArray("required")
                .add("seed");
        assertThat(changes(served.toString(), changed.toString()).isIncompatible())
                .isTrue();
    }

    @Test
    void theDocumentIsValidAndDescribesEveryField() {
        assertThat(new OpenAPIV3Parser().readContents(served.toString()).getMessages())
                .isEmpty();
        assertThat(served.at("/components/schemas").findValues("properties").stream()
                        .flatMap(JsonNode::propertyStream))
                .hasSizeGreaterThan(100)
                .allSatisfy(field -> assertThat(resolved(field.getValue()).has("description"))
                        .as(field.getKey())
                        .isTrue());
        assertThat(served.at("/components/schemas/Options/properties").propertyNames())
                .hasSameElementsAs(Option.ALL.stream().map(Option::name).toList());
    }

    @TestFactory
    Stream<DynamicTest> everyExampleWorksAndItsAnswerFitsTheSchema() {
        return Stream.of("/samples", "/samples/batch", "/cdf", "/quantiles").flatMap(path -> {
            JsonNode operation = served.get("paths").get(path).get("post");
            return operation
                    .at("/requestBody/content/application~1json/examples")
                    .propertyStream()
                    .map(example -> DynamicTest.dynamicTest(example.getKey(), () -> {
                        HttpResponse<byte[]> response = service.post(
                                path,
                                Client.JSON.writeValueAsBytes(example.getValue().get("value")));
                        assertThat(response.statusCode()).isEqualTo(200);
                        assertThat(Client.json(response).findValues("error")).isEmpty();
                        assertFits(
                                Client.json(response),
                                operation.at("/responses/200/content/application~1json/schema"),
                                path);
                    }));
        });
    }

    @Test
    void theCatalogAndProblemsFitTheirSchemas() {
        Client.json(service.get("/distributions"))
                .forEach(entry -> assertFits(entry, served.at("/components/schemas/Distribution"), "entry"));
        assertFits(service.ask("{'density': '2x'}"), served.at("/components/schemas/Problem"), "problem");
    }

    private JsonNode resolved(JsonNode schema) {
        return schema.has("$ref") ? served.at(schema.get("$ref").asString().substring(1)) : schema;
    }

    private void assertFits(JsonNode value, JsonNode reference, String path) {
        JsonNode schema = resolved(reference);
        assertThat(
                        switch (schema.path("type").asString("not in the document")) {
                            case "object" ->
                                value.isObject()
                                        && schema.path("required")
                                                .valueStream()
                                                .allMatch(name -> value.has(name.asString()));
                            case "array" -> value.isArray();
                            case "string" ->
                                value.isString()
                                        && (!schema.has("enum")
                                                || schema.get("enum").values().contains(value));
                            case "integer" -> value.isIntegralNumber();
                            case "number" ->
                                value.isNumber()
                                        || (value.isNull()
                                                && schema.path("nullable").asBoolean(false));
                            case "boolean" -> value.isBoolean();
                            default -> false;
                        })
                .as(path)
                .isTrue();
        value.propertyStream()
                .forEach(field -> assertFits(
                        field.getValue(), schema.path("properties").path(field.getKey()), path + "." + field.getKey()));
        if (value.isArray()) {
            value.forEach(item -> assertFits(item, schema.get("items"), path + "[]"));
        }
    }
}
