package dev.muster.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times commands from the outside, launcher and JVM start included. */
public final class Processes {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Processes() {}

    /** What one run of a command took. */
    public record Cost(double millis, long peakMebibytes) {}

    /** In milliseconds. */
    public static double once(String... command) throws IOException, InterruptedException {
        return cost(command).millis();
    }

    /** Its output is dropped. */
    public static Cost cost(String... command) throws IOException, InterruptedException {
        long started = System.nanoTime();
        long peak = finish(new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD));
        return new Cost((System.nanoTime() - started) / 1e6, peak);
    }

    /** Runs a suite's part in a JVM of its own, so that what ran before has no say in how it is compiled. */
    public static void fork(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "-Xms2g",
                "-Xmx8g",
                "-XX:+UseParallelGC",
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.muster.benchmarks.Suites"));
        command.addAll(List.of(arguments));
        finish(new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.INHERIT));
    }

    /** Returns its peak memory. */
    private static long finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        long peak = PeakMemory.untilItEnds(process);
        if (process.exitValue() != 0) {
            throw new IllegalStateException(String.join(" ", builder.command()) + " failed");
        }
        return peak;
    }
}
