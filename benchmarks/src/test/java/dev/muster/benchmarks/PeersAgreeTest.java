package dev.muster.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the benchmark honest, and holds the solver to two outside implementations at sizes no brute force reaches. */
class PeersAgreeTest {
    @ParameterizedTest
    @CsvSource({
        "tight-3k, most-served, JGraphT",
        "sparse-100k, most-served, OR-Tools",
        "city-20k, most-served, OR-Tools",
        "chain, most-served, JGraphT",
        "tight-3k, least-wait, OR-Tools",
        "dense-3k, least-wait, OR-Tools",
        "lattice, least-wait, OR-Tools",
        "live, least-wait, JGraphT",
        "towers, earliest-finish, OR-Tools"
    })
    void musterAndAPeerFindTheSameOptimum(String workload, String policy, String peer) {
        Answer ours = Contenders.of(workload, policy, Contenders.MUSTER).get();
        Answer theirs = Contenders.of(workload, policy, peer).get();
        assertThat(ours.served()).isPositive();
        assertThat(ours.agreesWith(theirs)).as("%s against %s", ours, theirs).isTrue();
    }
}
