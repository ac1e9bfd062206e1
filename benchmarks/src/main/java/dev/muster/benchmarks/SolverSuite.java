package dev.muster.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/** The solver against OR-Tools and JGraphT. A disagreement stops the run. */
final class SolverSuite {
    private record Row(String workload, String policy, List<String> peers) {}

    private static final List<String> BOTH = List.of(Contenders.OR_TOOLS, Contenders.JGRAPHT);
    private static final List<String> OR_TOOLS = List.of(Contenders.OR_TOOLS);
    private static final String MOST = "most-served";
    private static final String LEAST = "least-wait";

    private static final List<Row> ROWS = List.of(
            new Row("dense-3k", MOST, BOTH),
            new Row("tight-3k", MOST, BOTH),
            new Row("sparse-100k", MOST, BOTH),
            new Row("uniform-100k", MOST, OR_TOOLS),
            new Row("city-100k", MOST, OR_TOOLS),
            new Row("city-100k-manhattan", MOST, List.of()),
            new Row("city-100k-geo", MOST, List.of()),
            new Row("city-1m", MOST, List.of()),
            new Row("dense-3k", LEAST, OR_TOOLS),
            new Row("tight-3k", LEAST, BOTH),
            new Row("sparse-100k", LEAST, OR_TOOLS),
            new Row("city-20k", LEAST, OR_TOOLS),
            new Row("city-100k", LEAST, List.of()),
            new Row("live", LEAST, BOTH),
            new Row("towers", "earliest-finish", OR_TOOLS),
            new Row("one-point", MOST, BOTH),
            new Row("one-line", MOST, BOTH),
            new Row("lattice", MOST, BOTH),
            new Row("chain", MOST, BOTH),
            new Row("one-point", LEAST, OR_TOOLS),
            new Row("one-line", LEAST, OR_TOOLS),
            new Row("lattice", LEAST, OR_TOOLS),
            new Row("chain", LEAST, OR_TOOLS));

    private SolverSuite() {}

    static void run(Pattern wanted) throws RunnerException, IOException, InterruptedException {
        System.out.println(
                "| Workload | Policy | Muster | OR-Tools (solve only) | JGraphT (solve only) | Fastest peer ÷ Muster |\n|---|---|--:|--:|--:|--:|");
        double cityPeer = Double.NaN;
        for (Row row : ROWS) {
            if (wanted.matcher(row.workload + " " + row.policy).find()) {
                double fastest = race(row);
                cityPeer = row.workload.equals("city-100k") && row.policy.equals(MOST) ? fastest : cityPeer;
            }
        }
        if (!Double.isNaN(cityPeer)) {
            WholeProcess.run(cityPeer);
        }
    }

    /** Prints the row, and returns the fastest peer's time. */
    private static double race(Row row) throws RunnerException {
        boolean million = row.workload.equals("city-1m");
        boolean seconds = million || (row.workload.equals("city-100k") && row.policy.equals(LEAST));
        Race.Result ours = Race.run(
                row.workload, row.policy, Contenders.MUSTER, million ? "2g" : "1g", seconds ? 1 : 5, seconds ? 3 : 5);
        StringJoiner line = new StringJoiner(" | ", "| ", " |")
                .add(row.workload)
                .add(row.policy)
                .add(Suites.time(ours.millis()));
        double fastest = Double.POSITIVE_INFINITY;
        for (String peer : BOTH) {
            if (!row.peers.contains(peer)) {
                line.add("");
                continue;
            }
            Race.Result theirs = peer(row, peer);
            if (!ours.answer().agreesWith(theirs.answer())) {
                throw new IllegalStateException(
                        row + ": Muster found " + ours.answer() + " but " + peer + " found " + theirs.answer());
            }
            fastest = Math.min(fastest, theirs.millis());
            line.add(Suites.time(theirs.millis()) + " ("
                    + Suites.time(theirs.answer().solveNanos() / 1e6) + ")");
        }
        System.out.println(line.add(row.peers.isEmpty() ? "" : Suites.ratio(fastest / ours.millis())));
        return fastest;
    }

    /** A first call shows how much repeating the peer can bear. It is credited with the better of the two runs. */
    private static Race.Result peer(Row row, String peer) throws RunnerException {
        Race.Result cold = Race.run(row.workload, row.policy, peer, "8g", 0, 1);
        if (cold.millis() > 8000) {
            return cold;
        }
        boolean quick = cold.millis() < 1500;
        Race.Result warm = Race.run(row.workload, row.policy, peer, "8g", quick ? 2 : 1, quick ? 3 : 1);
        return warm.millis() < cold.millis() ? warm : cold;
    }
}
