package dev.muster.cli.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.muster.service.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged command as a real process. Closing kills it. */
public final class ChildProcess implements AutoCloseable {
    /** These live for seconds, and share two cores. */
    public static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    /** A build that a script starts in the background ignores Ctrl-C, and so would its children. GNU env can undo that. */
    private static final List<String> HEEDING_INTERRUPTS = prefixIfItWorks("env", "--default-signal=INT");

    private static final Pattern PAGE_ADDRESS = Pattern.compile("http://\\S+:(\\d+)");

    public final Process process;
    private final Path log;

    public ChildProcess(Path folder, List<String> javaFlags, Map<String, String> environment, Object... args)
            throws IOException {
        this(Path.of("target", "muster.jar"), folder, javaFlags, environment, args);
    }

    /** Of another build's jar. */
    public ChildProcess(Path jar, Path folder, List<String> javaFlags, Map<String, String> environment, Object... args)
            throws IOException {
        log = Files.createTempFile(folder, "child", ".log");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(Cli.words(
                HEEDING_INTERRUPTS,
                java,
                javaFlags,
                "-Djava.io.tmpdir=" + folder,
                "-Dmuster.cache=" + folder,
                "-jar",
                jar.toAbsolutePath(),
                Cli.words(args)));
        builder.environment().putAll(environment);
        process = builder.directory(Path.of("..").toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    private static List<String> prefixIfItWorks(String... prefix) {
        try {
            Process trial = new ProcessBuilder(Cli.words(List.of(prefix), "true")).start();
            return trial.onExit().join().exitValue() == 0 ? List.of(prefix) : List.of();
        } catch (IOException missing) {
            return List.of();
        }
    }

    public static ChildProcess start(Path folder, Object... args) throws IOException {
        return new ChildProcess(folder, QUICK, Map.of(), args);
    }

    /** A service with its broker in 256 MiB, on free ports. It exits if it ever runs out of heap. */
    public static ChildProcess smallService(Path folder) throws IOException {
        List<String> flags = List.of("-XX:TieredStopAtLevel=1", "-Xmx256m", "-XX:+ExitOnOutOfMemoryError");
        return new ChildProcess(
                folder, flags, Map.of(), "serve", "--port", 0, "--kafka-port", 0, "--data", folder.resolve("data"));
    }

    /** A client of the service, which must be {@link #ready()}. */
    public Http http() throws IOException {
        Matcher address = PAGE_ADDRESS.matcher(output());
        assertThat(address.find()).as(output()).isTrue();
        return new Http(Integer.parseInt(address.group(1)));
    }

    public String output() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    /** Waits for the line that a server prints once it is ready. */
    public ChildProcess ready() throws IOException {
        await().atMost(Duration.ofSeconds(90)).until(() -> output().contains("Ctrl-C") || !process.isAlive());
        assertThat(process.isAlive()).as(output()).isTrue();
        return this;
    }

    public int exit(Duration within) throws Exception {
        assertThat(process.waitFor(within.toMillis(), TimeUnit.MILLISECONDS))
                .as(output())
                .isTrue();
        return process.exitValue();
    }

    public void signal(String name) throws Exception {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
