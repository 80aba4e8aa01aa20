package org.hullsampler.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Other programs that tests drive. Without one its tests are skipped, unless -DrequirePrograms=true. */
public final class Programs {
    /** Starting R or Python with its libraries takes up to a second, so each trial is made once. */
    private static final Map<List<Object>, Boolean> TRIALS = new ConcurrentHashMap<>();

    private Programs() {}

    public static Path need(String... names) {
        return required(onPath(names).findFirst(), names[0] + " is not on the PATH");
    }

    /** The first such program that succeeds with the arguments, which may load the libraries that a test needs. */
    public static String needWorking(String name, String... trial) {
        return required(
                        onPath(name)
                                .filter(program -> TRIALS.computeIfAbsent(
                                        List.of(program, List.of(trial)), key -> succeeds(program, trial)))
                                .findFirst(),
                        "no " + name + " on the PATH can run " + List.of(trial))
                .toString();
    }

    public static String python() {
        return needWorking("python3", "-c", "import numpy, pandas");
    }

    public static String rscript() {
        return needWorking("Rscript", "-e", "library(curl); library(jsonlite)");
    }

    private static Stream<Path> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .map(folder -> Path.of(folder).resolve(name)))
                .filter(Files::isExecutable);
    }

    private static boolean succeeds(Path program, String... arguments) {
        try {
            return command(program, arguments)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path required(Optional<Path> found, String message) {
        if (found.isEmpty()) {
            assertThat(Boolean.getBoolean("requirePrograms")).as(message).isFalse();
            System.out.println("SKIPPED: the tests that need it, because " + message + ".");
            Assumptions.abort(message);
        }
        return found.orElseThrow();
    }

    private static ProcessBuilder command(Path program, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(program.toString()), Stream.of(arguments))
                        .toList())
                .redirectErrorStream(true);
        builder.environment().put("no_proxy", "127.0.0.1");
        return builder;
    }

    /** What the command prints; it must succeed. */
    public static String run(String program, String... arguments) throws IOException, InterruptedException {
        return runIn(Path.of("."), Map.of(), program, arguments);
    }

    public static String runIn(Path folder, Map<String, String> environment, String program, String... arguments)
            throws IOException, InterruptedException {
        ProcessBuilder builder = command(need(program), arguments).directory(folder.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
