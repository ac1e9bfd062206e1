package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.cli.deployment.Ports;
import dev.muster.cli.harness.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archives that {@code mvn package} makes, as a stranger would meet them. */
class ReleaseIT {
    @TempDir
    Path folder;

    @Test
    void unpackedAnywhereItRunsFromAnyFolderInAnyLocale() throws Exception {
        int port = Ports.free();
        String out = Shell.run(folder, """
                mkdir 'my apps é' work
                tar -xzf "$PROJECT"/cli/target/muster-*.tar.gz -C 'my apps é' --strip-components=1
                ln -s "$PWD/my apps é/bin/muster" work/muster
                cd work
                cp '../my apps é/examples/missile.txt' 'tirs à blanc.txt'
                LC_ALL=C TZ=Asia/Kathmandu JAVA_OPTS='-Duser.language=tr -Duser.country=TR' ./muster replay 'tirs à blanc.txt'
                source '../my apps é/completion/muster.bash' && complete -p muster > /dev/null
                ./muster demo --port PORT > demo.out &
                for _ in $(seq 300); do [ -s demo.out ] && break; sleep 0.2; done
                cat demo.out
                exec 3<>/dev/tcp/127.0.0.1/PORT
                printf 'GET /api/outcomes/stream?zone=shuttle-run HTTP/1.1\\r\\nHost: localhost\\r\\n\\r\\n' >&3
                grep -m 1 -o '"type":"window"' <&3
                kill $! && wait $! || true
                while compgen -G '../muster/*/*.lock' > /dev/null; do sleep 0.2; done
                test -s ../muster/*/replay-*.jsa
                cd .. && rm -r 'my apps é' work
                """.replace("PORT", Integer.toString(port)));
        assertThat(out.lines())
                .containsExactly(
                        "6.000000", "Watch the festival at http://127.0.0.1:" + port + "/", "\"type\":\"window\"");
    }

    @Test
    void theZipHoldsTheProductAndNoTestOrBenchmarkLibrary() throws IOException {
        try (Stream<Path> built = Files.list(Path.of("target"));
                ZipFile zip = new ZipFile(built.filter(file -> file.toString().endsWith(".zip"))
                        .findFirst()
                        .orElseThrow()
                        .toFile())) {
            assertThat(zip.stream().map(entry -> entry.getName().replaceFirst("muster-[^/]+/", "")))
                    .contains("bin/muster", "bin/muster.cmd", "completion/muster.bash", "examples/trips.csv", "LICENSE")
                    .noneMatch(name -> name.matches(
                            "lib/.*(junit|jqwik|assertj|archunit|selenium|test|jmh|ortools|jgrapht|awaitility).*"));
        }
    }
}
