package org.hullsampler;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullsampler.support.Client;
import org.hullsampler.support.Programs;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the tutorial's blocks, and compares what they print with the block of text after each. The printed figures are
 * those of closed forms, and the seeded ones are rounded so coarsely that chance moves one in under 1e-5 of runs.
 */
class TutorialTest {
    private static final Pattern BLOCK =
            Pattern.compile("^```(\\w+)\\n(.*?)^```\\n(?:\\n```text\\n(.*?)^```)?", Pattern.DOTALL | Pattern.MULTILINE);

    @TempDir
    Path folder;

    private final Service service = Service.shared();

    private String run(String language, String program, String... flags) throws Exception {
        List<MatchResult> blocks = BLOCK.matcher(Files.readString(Path.of("docs/tutorial.md")))
                .results()
                .filter(block -> block.group(1).equals(language))
                .toList();
        assertThat(blocks).isNotEmpty();
        Path script = Files.writeString(
                folder.resolve("steps." + language),
                blocks.stream()
                        .map(block -> block.group(2))
                        .collect(Collectors.joining())
                        .replace("localhost:8080", service.url()));
        String printed = Programs.runIn(
                folder,
                Map.of("HULLSAMPLER_URL", service.url()),
                program,
                Stream.concat(Stream.of(flags), Stream.of(script.toString())).toArray(String[]::new));
        assertThat(printed)
                .contains(blocks.stream()
                        .map(block -> Objects.toString(block.group(3), ""))
                        .collect(Collectors.joining()));
        return printed;
    }

    @Test
    void everyStepPrintsWhatThePageSays() throws Exception {
        Programs.need("curl");
        for (String name : List.of("client.py", "client.R", "pumps.csv")) {
            Files.copy(Path.of("api-examples", name), folder.resolve(name));
        }
        assertThat(Client.JSON.readTree(run("sh", "sh", "-e")).get("samples")).hasSize(5);
        assertThat(run("python", Programs.python())).doesNotContain("Warning");
        run("r", Programs.rscript());
    }
}
