package org.hullsampler.web;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.ComposedSchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MapSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hullsampler.engine.CdfAnswer;
import org.hullsampler.engine.Model;
import org.hullsampler.formula.compile.DataFrame;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.job.Admission;
import org.hullsampler.job.BatchDraws;
import org.hullsampler.job.BatchItem;
import org.hullsampler.job.Draws;
import org.hullsampler.sampler.Method;
import org.hullsampler.target.Bounds;
import org.hullsampler.web.out.Format;
import org.hullsampler.web.out.GibbsAnswer;
import org.hullsampler.web.request.ParameterSet;
import org.hullsampler.web.request.TableFields;
import org.hullsampler.web.response.BatchResponse;
import org.hullsampler.web.response.CdfResponse;
import org.hullsampler.web.response.GibbsResponse;
import org.hullsampler.web.response.Problem;
import org.hullsampler.web.response.Range;
import org.hullsampler.web.response.SampleResponse;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;

/**
 * What springdoc cannot read off the controllers and records: what all jobs share, and types with a JSON form of their
 * own.
 */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    /** Each type of the service, with the record that shows its JSON form. */
    private static final Map<Class<?>, Class<?>> SHOWN_AS = Map.of(
            Bounds.class, Range.class,
            BatchItem.class, ParameterSet.class,
            Model.Tabulated.class, TableFields.class,
            CdfAnswer.class, CdfResponse.class,
            Draws.class, SampleResponse.class,
            GibbsAnswer.class, GibbsResponse.class,
            BatchDraws.class, BatchResponse.class);

    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Admission.class);
    }

    @Bean
    OpenAPI openApi() {
        return new OpenAPI()
                .info(
                        new Info()
                                .title("Hullsampler")
                                .version("1")
                                .description(
                                        "Exact random samples from any one-dimensional density. Name a catalog distribution or send a formula; the service finds the support, the mass and a proved envelope itself, or refuses with the reason. Later releases may add fields, error codes, kinds of hull piece and trace outcomes, so ignore what you do not know."));
    }

    private static void addShared(Components components) {
        ModelConverters.getInstance().read(Problem.class).forEach(components::addSchemas);
        Schema<?> number = new NumberSchema().format("double");
        components
                .addSchemas(
                        "Parameters",
                        new MapSchema()
                                .additionalProperties(reference("ParameterValue"))
                                .description(
                                        "Names to numbers. For a formula, also names to arrays of numbers, for use inside `sum(...)` or `prod(...)`. ROOT's `[0]` is the name `0`; a bare list of numbers gives `[0]`, `[1]` and so on."))
                .addSchemas(
                        "DataFrame",
                        new ComposedSchema()
                                .addOneOfItem(new MapSchema().additionalProperties(true))
                                .addOneOfItem(new ArraySchema().items(new MapSchema().additionalProperties(true)))
                                .description(
                                        "A data frame, as an object of columns or a list of rows. The columns that the formula names act as array parameters; the others are ignored. Booleans are 1 and 0."))
                .addSchemas(
                        "ParameterValue",
                        new ComposedSchema()
                                .addOneOfItem(number)
                                .addOneOfItem(new ArraySchema().items(number))
                                .description("A number, or an array of up to 1e6 numbers."))
                .addSchemas(
                        "SamplerName",
                        new StringSchema()
                                ._enum(Arrays.stream(Method.values())
                                        .map(Method::name)
                                        .toList())
                                .description(
                                        "`AUTO`, the default, is the fastest method that gives independent, exact draws; an answer names the one that ran. `ARS` and `PARS` need a log-concave target. `CERTIFIED` takes any shape. `REJECTION` is plain rejection under a proposal. `ARMS` is a Markov chain."))
                .addResponses("Invalid", problem("`invalid-request`, `invalid-expression` or `limit-exceeded`."))
                .addResponses("TooLarge", problem("`limit-exceeded`: the body is too long."))
                .addResponses(
                        "Refused",
                        problem(
                                "`not-log-concave`, `not-integrable`, `no-mass`, `invalid-density`, `envelope-violated`, `unresolvable` or `deadline-exceeded`. A retry will not help."))
                .addResponses(
                        "Busy",
                        problem("`busy`: the queue is full, or the job waited too long in it.")
                                .addHeaderObject(
                                        "Retry-After",
                                        new Header()
                                                .description("Seconds to wait.")
                                                .schema(new IntegerSchema().format(null))));
    }

    private static Schema<?> reference(String name) {
        return new Schema<>().$ref(name);
    }

    private static ApiResponse problem(String description) {
        return new ApiResponse()
                .description(description)
                .content(new Content()
                        .addMediaType("application/problem+json", new MediaType().schema(reference("Problem"))));
    }

    @Bean
    ModelConverter jsonForms() {
        return OpenApiConfiguration::resolve;
    }

    private static @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Class<?> raw = io.swagger.v3.core.util.Json.mapper()
                .constructType(type.getType())
                .getRawClass();
        if (raw == Parameters.class || raw == DataFrame.class || raw == Method.class) {
            return reference(raw == Method.class ? "SamplerName" : raw.getSimpleName());
        }
        if (SHOWN_AS.containsKey(raw)) {
            return context.resolve(new AnnotatedType(SHOWN_AS.get(raw)).resolveAsRef(type.isResolveAsRef()));
        }
        Schema<?> schema = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        if (raw.isEnum() && schema instanceof StringSchema names) {
            names.setEnum(names.getEnum().stream()
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .toList());
        }
        if (schema != null && "int32".equals(schema.getFormat())) {
            // Clients were built against integers of no stated width.
            schema.setFormat(null);
        }
        return schema;
    }

    /** Every POST is a job. */
    @Bean
    OpenApiCustomizer jobs() {
        return document -> {
            addShared(document.getComponents());
            document.getPaths().values().stream()
                    .map(path -> path.getPost())
                    .filter(Objects::nonNull)
                    .forEach(job -> {
                        job.getResponses()
                                .addApiResponse("400", new ApiResponse().$ref("Invalid"))
                                .addApiResponse("413", new ApiResponse().$ref("TooLarge"))
                                .addApiResponse("422", new ApiResponse().$ref("Refused"))
                                .addApiResponse("503", new ApiResponse().$ref("Busy"));
                        describeBareFormats(
                                Objects.requireNonNull(job.getResponses().get("200")),
                                !job.getTags().contains(CdfController.TAG));
                        addExamples(job);
                    });
            RecordedAnswers.addTo(document);
        };
    }

    private static void describeBareFormats(ApiResponse answer, boolean draws) {
        Content content = answer.getContent();
        content.replace(
                Format.CSV_TYPE,
                new MediaType()
                        .schema(new StringSchema()
                                .description("A line of column names, then one line for each "
                                        + (draws ? "draw." : "value."))));
        content.replace(
                Format.FLOAT64_TYPE,
                new MediaType().schema(new BinarySchema().description("Little-endian float64 values.")));
        content.replace(
                Format.NPY_TYPE,
                new MediaType().schema(new BinarySchema().description("A NumPy file of float64 values.")));
        if (content.size() > 1 && draws) {
            answer.addHeaderObject(
                            "Sampler",
                            new Header().description("The method that ran.").schema(new StringSchema()))
                    .addHeaderObject(
                            "Seed",
                            new Header()
                                    .description("The seed that was used.")
                                    .schema(new IntegerSchema().format("int64")))
                    .addHeaderObject(
                            "Guarantee",
                            new Header().description("As in the diagnostics.").schema(new StringSchema()));
        }
        if (content.size() > 1) {
            answer.addHeaderObject(
                    "Sampler-Warning",
                    new Header().description("One header for each warning.").schema(new StringSchema()));
        }
    }

    /** The resource examples/OPERATION.json holds the example requests of the controller method of that name. */
    private static void addExamples(Operation job) {
        try (InputStream in = new ClassPathResource("examples/" + job.getOperationId() + ".json").getInputStream()) {
            Map<String, Example> examples = io.swagger.v3.core.util.Json.mapper()
                    .readerForMapOf(Example.class)
                    .readValue(in);
            job.getRequestBody().getContent().values().forEach(body -> body.setExamples(examples));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
