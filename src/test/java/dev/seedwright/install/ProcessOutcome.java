package dev.seedwright.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a finished command printed, and its exit status. */
public record ProcessOutcome(int status, String out, String err) {
    /** Runs a command in a directory, without the JVM options that the tests' own environment may carry. */
    public static ProcessOutcome of(Path directory, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile(directory, "out", ".txt");
        Path err = Files.createTempFile(directory, "err", ".txt");
        var builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "SEEDWRIGHT_JAVA_OPTS"));
        builder.environment().putAll(environment);
        int status = builder.start().waitFor();
        return new ProcessOutcome(status, Files.readString(out), Files.readString(err));
    }
}
