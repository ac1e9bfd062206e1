package dev.muster.benchmarks.solver;

import dev.muster.benchmarks.timing.Processes;
import dev.muster.benchmarks.timing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Times {@code ./muster solve} from the outside, launcher and JVM start included. */
public final class WholeProcess {
    private static final int RUNS = 11;

    private WholeProcess() {}

    /** The empty Java program. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] args) {}
    }

    /** Writes the workload city-100k into the folder, in the contest's format. */
    public static Path cityAsARainFile(Path folder) throws IOException {
        Workload city = Workloads.named("city-100k");
        StringBuilder text = new StringBuilder("1\n1\n" + city.reach().length + "\n");
        for (int i = 0; i < city.reach().length; i++) {
            text.append((int) city.requestX()[i])
                    .append(' ')
                    .append((int) city.requestY()[i])
                    .append(' ')
                    .append((int) city.reach()[i])
                    .append('\n');
        }
        text.append(city.resourceX().length).append('\n');
        for (int i = 0; i < city.resourceX().length; i++) {
            text.append((int) city.resourceX()[i])
                    .append(' ')
                    .append((int) city.resourceY()[i])
                    .append('\n');
        }
        return Files.writeString(folder.resolve("city-100k.txt"), text);
    }

    static void run() throws IOException, InterruptedException {
        double empty = median(Processes.JAVA, "-cp", "benchmarks/target/classes", Empty.class.getName());
        double small = median("./muster", "solve", "examples/taxi.txt");
        System.out.println("\n| Whole process | Muster | Beside | Muster ÷ that |\n|---|--:|---|--:|");
        System.out.println("| `muster solve examples/taxi.txt` | " + Samples.time(small) + " | an empty Java program, "
                + Samples.time(empty) + " | " + Samples.ratio(small / empty) + " |");
    }

    private static double median(String... command) throws IOException, InterruptedException {
        double[] millis = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            millis[run] = Processes.once(command);
        }
        Arrays.sort(millis);
        return millis[RUNS / 2];
    }
}
