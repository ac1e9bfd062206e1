package dev.muster.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Two commands by turns: one run of each warms the caches, and then they are timed. */
public record CommandRace(Path scratch, int rounds) {
    /** One command's milliseconds in each round, and the most memory that it took in any. */
    public record Runs(Samples millis, long peakMebibytes) {}

    public record Result(Runs ours, Runs peer) {}

    /** In milliseconds, with its maps cached in the scratch folder. */
    public double once(String heap, Object... command) throws IOException, InterruptedException {
        return cost(heap, command).millis();
    }

    private Processes.Cost cost(String heap, Object... command) throws IOException, InterruptedException {
        return Processes.cost(Stream.concat(
                        Stream.of("env", "JAVA_OPTS=-Xmx" + heap + " -Dmuster.cache=" + scratch),
                        Stream.of(command).map(Object::toString))
                .toArray(String[]::new));
    }

    public Result run(String heap, Object[] peer, Object[] ours) throws IOException, InterruptedException {
        Object[][] sides = {ours, peer};
        for (Object[] command : sides) {
            cost(heap, command);
        }
        double[][] millis = new double[sides.length][rounds];
        long[] peak = new long[sides.length];
        for (int round = 0; round < rounds; round++) {
            for (int side = 0; side < sides.length; side++) {
                Processes.Cost cost = cost(heap, sides[side]);
                millis[side][round] = cost.millis();
                peak[side] = Math.max(peak[side], cost.peakMebibytes());
            }
        }
        return new Result(new Runs(new Samples(millis[0]), peak[0]), new Runs(new Samples(millis[1]), peak[1]));
    }

    /** Prints a row of a table. */
    public void row(String title, String heap, String beside, Object[] peer, Object... ours)
            throws IOException, InterruptedException {
        Result result = run(heap, peer, ours);
        Samples own = result.ours.millis;
        Samples other = result.peer.millis;
        System.out.println("| " + title + " | " + Samples.time(own.median()) + " | " + beside + ", "
                + Samples.time(other.median()) + " | " + own.over(other).asRatio() + " |");
    }
}
