package dev.muster.roads.search;

import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.IntList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Hierarchy}. It takes out the least important node again and again, and joins two of its neighbours by a
 * shortcut unless a short search finds a witness: another way that is as cheap. A search that gives up adds a needless
 * shortcut, and never a wrong one. A node is unimportant if it would add few arcs, for few edges, on a low level.
 */
final class Contraction {

    /** A node with this many pairs of arcs repays a second core. */
    private static final int WORTH_A_THREAD = 300;

    private final ChangingArcs out;
    private final ChangingArcs in;
    private final int[] level;
    private final Witnesses first;
    private final Witnesses second;

    Contraction(Arcs graph) {
        out = new ChangingArcs(graph.nodes());
        in = new ChangingArcs(graph.nodes());
        level = new int[graph.nodes()];
        first = new Witnesses(out, in);
        second = new Witnesses(out, in);
        for (int node = 0; node < graph.nodes(); node++) {
            for (int edge = graph.first()[node]; edge < graph.first()[node + 1]; edge++) {
                if (graph.head()[edge] != node) {
                    join(node, graph.head()[edge], graph.cost()[edge], 1, ~edge);
                }
            }
        }
    }

    private void join(int from, int to, long cost, int hops, int via) {
        out.put(from, to, cost, hops, via);
        in.put(to, from, cost, hops, via);
    }

    Hierarchy run(DoubleConsumer progress) {
        int[] order = new int[level.length];
        int[] burden = new int[level.length];
        CostHeap queue = new CostHeap();
        for (int node = 0; node < order.length; node++) {
            burden[node] = weigh(node);
            queue.add(priority(node, burden[node]), node);
        }
        for (int done = 0; done < order.length; ) {
            long before = queue.leastCost();
            int node = queue.removeLeast();
            // A level that has risen puts the node back with no search.
            if (priority(node, burden[node]) == before) {
                burden[node] = weigh(node);
                if (queue.isEmpty() || priority(node, burden[node]) <= queue.leastCost()) {
                    contract(node);
                    order[done++] = node;
                    tell(progress, done);
                    continue;
                }
            }
            queue.add(priority(node, burden[node]), node);
        }
        return hierarchy(order);
    }

    /** Takes the nodes out in a given order, with one search each. Returns null once that has needed too many shortcuts. */
    @Nullable
    Hierarchy run(int[] order, long mostShortcuts, DoubleConsumer progress) {
        long shortcuts = 0;
        for (int done = 0; done < order.length; done++) {
            weigh(order[done]);
            shortcuts += (first.missing.size() + second.missing.size()) / 2;
            if (shortcuts > mostShortcuts) {
                return null;
            }
            contract(order[done]);
            tell(progress, done + 1);
        }
        return hierarchy(order);
    }

    private void tell(DoubleConsumer progress, int done) {
        if (done % 1024 == 0) {
            progress.accept((double) done / level.length);
        }
    }

    private Hierarchy hierarchy(int[] order) {
        IntList upVia = new IntList();
        IntList downVia = new IntList();
        return new Hierarchy(order, out.flatten(upVia), upVia.toArray(), in.flatten(downVia), downVia.toArray());
    }

    /** Equals go in the order of their numbers, which keeps neighbouring work in the cache. */
    private long priority(int node, int burden) {
        return (300L * level[node] + burden) << ChangingArcs.NODE_BITS | node;
    }

    /** Finds the shortcuts that the node needs, and returns what they add over what it takes away, in thousandths. */
    private int weigh(int node) {
        int middle = in.used[node] / 4 * 2;
        Runnable half = () -> second.search(node, middle, in.used[node]);
        ForkJoinTask<?> aside = in.used[node] / 2 * (out.used[node] / 2) >= WORTH_A_THREAD
                ? ForkJoinTask.adapt(half).fork()
                : null;
        first.search(node, 0, middle);
        if (aside == null) {
            half.run();
        } else {
            aside.join();
        }
        long removedHops = 1 + in.hopsAt(node) + out.hopsAt(node);
        return (int) Math.min(
                Integer.MAX_VALUE,
                4000L * (first.missing.size() + second.missing.size()) / (2 + in.used[node] + out.used[node])
                        + 1000 * (first.hops + second.hops) / removedHops);
    }

    private void contract(int node) {
        long[] entries = in.arcs[node];
        long[] exits = out.arcs[node];
        for (int at = 0; at < in.used[node]; at += 2) {
            out.remove(ChangingArcs.node(entries[at + 1]), node);
            raise(ChangingArcs.node(entries[at + 1]), node);
        }
        for (int at = 0; at < out.used[node]; at += 2) {
            in.remove(ChangingArcs.node(exits[at + 1]), node);
            raise(ChangingArcs.node(exits[at + 1]), node);
        }
        for (IntList missing : List.of(first.missing, second.missing)) {
            for (int i = 0; i < missing.size(); i += 2) {
                int entry = missing.get(i);
                int exit = missing.get(i + 1);
                join(
                        ChangingArcs.node(entries[entry + 1]),
                        ChangingArcs.node(exits[exit + 1]),
                        entries[entry] + exits[exit],
                        ChangingArcs.hops(entries[entry + 1]) + ChangingArcs.hops(exits[exit + 1]),
                        node);
            }
        }
    }

    private void raise(int neighbour, int node) {
        level[neighbour] = Math.max(level[neighbour], level[node] + 1);
    }
}
