package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.cli.harness.Shell;
import dev.muster.cli.process.Console;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's class-data archive, with a script in Java's place. */
class LauncherTest {
    /** This Java lists two lambdas, and crashes on dumping a list that has the word in $FATAL. */
    private static final String SET_UP = """
            mkdir -p jdk/bin here
            cat > jdk/bin/java <<'END'
            #!/bin/bash
            crash=hs_err.log
            for word; do
              case $word in
                -XX:ErrorFile=*) crash=${word#*=} ;;
                -XX:DumpLoadedClassList=*) printf 'A\\n@lambda-proxy picocli/B\\n@lambda-proxy C\\n' > "${word#*=}"; exit ;;
                -XX:SharedClassListFile=*) list=${word#*=} ;;
                -XX:SharedArchiveFile=*) archive=${word#*=} ;;
                -jar) echo "ran with" $(cat "${archive:-/dev/null}"); exit ;;
              esac
            done
            echo dump >> "$JAVA_HOME/dumps"
            cp "$list" "$archive"
            if grep -q "$FATAL" "$list"; then touch "$crash"; exit 134; fi
            END
            chmod +x jdk/bin/java
            touch -d yesterday muster.jar
            export JAVA_HOME=$PWD/jdk MUSTER_JAR=$PWD/muster.jar MUSTER_EXAMPLES=$PWD MUSTER_CACHE=$PWD/cache
            cd here
            solve() { FATAL=$1 sh -eu "$PROJECT/cli/src/main/dist/bin/start.sh" solve; }
            state() { echo "$(wc -l < ../jdk/dumps) dumps, $(ls ../cache | wc -l) in the cache, $(ls | wc -l) here"; }
            """;

    @TempDir
    Path folder;

    @Test
    void theArchiveIsMadeOnceWithoutPicoclisLambdas() throws Exception {
        assertThat(Shell.run(folder, SET_UP + "solve picocli; solve picocli; state")
                        .lines())
                .containsExactly(
                        "ran with A @lambda-proxy C", "ran with A @lambda-proxy C", "1 dumps, 1 in the cache, 0 here");
    }

    @Test
    void aCrashOnAnotherLambdaGivesAnArchiveWithNone() throws Exception {
        assertThat(Shell.run(folder, SET_UP + "solve C; state").lines())
                .containsExactly("ran with A", "2 dumps, 1 in the cache, 0 here");
    }

    @Test
    void aFailureLeavesNoLitterAndIsTriedAgainOnlyLater() throws Exception {
        String script = "solve A; solve none; state; touch -d '2 hours ago' ../cache/*; solve none";
        assertThat(Shell.run(folder, SET_UP + script).lines())
                .containsExactly(
                        "ran with", "ran with", "2 dumps, 1 in the cache, 0 here", "ran with A @lambda-proxy C");
    }

    @Test
    void aFirstReplayDoesNotWaitForItsArchiveWhichIsMadeOnceBehindIt() throws Exception {
        // The maker cannot go on until the test reads the pipe that Java notes its dumps in.
        String script = """
                muster() { FATAL=none sh -eu "$PROJECT/cli/src/main/dist/bin/start.sh" "$@"; }
                muster serve; muster replay --kafka there:9092; echo "$(ls ../cache | wc -l) in the cache"
                mkfifo ../jdk/dumps
                muster replay; muster demo
                cat ../jdk/dumps
                until [ "$(ls ../cache | wc -l)" = 1 ]; do sleep 0.05; done
                muster serve
                """;
        assertThat(Shell.run(folder, SET_UP + script).lines())
                .containsExactly(
                        "ran with",
                        "ran with",
                        "0 in the cache",
                        "ran with",
                        "ran with",
                        "dump",
                        "ran with A @lambda-proxy C");
    }

    @Test
    void theMakerBehindAReplayHasNeitherTheCallersPipesNorTheUsersFlags() throws Exception {
        // The pipe into cat must end while the maker still waits to write what it was given.
        String script = """
                mkfifo ../jdk/given
                cat > ../jdk/bin/java <<'END'
                #!/bin/bash
                case $* in *Rehearsal*) echo "given [$JAVA_TOOL_OPTIONS]" > "$JAVA_HOME/given"; exit 1 ;; esac
                END
                export JAVA_TOOL_OPTIONS=-Dcom.sun.management.jmxremote.port=9010
                sh -eu "$PROJECT/cli/src/main/dist/bin/start.sh" replay 2>&1 3>&1 9>&1 | timeout 20 cat || echo held open
                cat ../jdk/given
                while [ -d ../cache/*.lock ]; do sleep 0.05; done
                """;
        assertThat(Shell.run(folder, SET_UP + script).lines()).containsExactly("given []");
    }

    @Test
    void withSharingOffNoArchiveIsMade() throws Exception {
        String script = """
                export JAVA_OPTS=-Xshare:off
                solve none; sh -eu "$PROJECT/cli/src/main/dist/bin/start.sh" replay
                [ -e ../cache ] || echo no cache
                """;
        assertThat(Shell.run(folder, SET_UP + script).lines()).containsExactly("ran with", "ran with", "no cache");
    }

    @Test
    void aCollectorIsNamedOnlyIfTheUserCannotHaveNamedOne() throws Exception {
        String script = """
                printf '#!/bin/sh\\necho "$*" | grep -c UseParallelGC || :\\n' > ../jdk/bin/java
                for given in JAVA_OPTS=-Xmx1g _JAVA_OPTIONS=-XX:+UseG1GC JAVA_OPTS=@flags JAVA_OPTS=-XX:VMOptionsFile=flags; do
                  env "$given" sh -eu "$PROJECT/cli/src/main/dist/bin/start.sh" replay --help
                done
                """;
        assertThat(Shell.run(folder, SET_UP + script).lines()).containsExactly("1", "0", "0", "0");
    }

    @Test
    void everyExampleOfTheRehearsalRuns() throws Exception {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(said);
        Console console = new Console(InputStream.nullInputStream(), out, out, false);
        assertThat(Rehearsal.run("solve", Path.of("../examples"), folder, console))
                .as(said::toString)
                .isTrue();
    }
}
