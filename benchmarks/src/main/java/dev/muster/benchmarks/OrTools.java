package dev.muster.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.graph.MaxFlow;
import com.google.ortools.graph.MinCostFlow;
import java.util.Arrays;

/** Google's OR-Tools as a peer. */
final class OrTools {
    static final double COST_SCALE = 1e6;

    private OrTools() {}

    /** Must come first, and is not timed. */
    static void load() {
        Loader.loadNativeLibraries();
    }

    static Answer mostServed(Workload w) {
        Edges edges = new Edges(w);
        int requests = w.reach().length;
        int source = requests + w.resourceX().length;
        MaxFlow flow = new MaxFlow();
        for (int edge = 0; edge < edges.count; edge++) {
            flow.addArcWithCapacity(edges.request[edge], requests + edges.resource[edge], 1);
        }
        for (int node = 0; node < source; node++) {
            flow.addArcWithCapacity(node < requests ? source : node, node < requests ? node : source + 1, 1);
        }
        return finish(flow, source);
    }

    private static Answer finish(MaxFlow flow, int source) {
        long started = System.nanoTime();
        flow.solve(source, source + 1);
        Answer answer = new Answer((int) flow.getOptimalFlow(), 0, System.nanoTime() - started);
        flow.delete();
        return answer;
    }

    static MinCostFlow network(int requests, int resources, int arcs) {
        MinCostFlow flow = new MinCostFlow(requests + resources, arcs);
        for (int node = 0; node < requests + resources; node++) {
            flow.setNodeSupply(node, node < requests ? 1 : -1);
        }
        return flow;
    }

    static Answer leastWait(Workload w) {
        Edges edges = new Edges(w);
        int requests = w.reach().length;
        MinCostFlow flow = network(requests, w.resourceX().length, edges.count);
        for (int edge = 0; edge < edges.count; edge++) {
            flow.addArcWithCapacityAndUnitCost(
                    edges.request[edge],
                    requests + edges.resource[edge],
                    1,
                    Math.round(COST_SCALE * edges.time(w, edge)));
        }
        long started = System.nanoTime();
        flow.solveMaxFlowWithMinCost();
        Answer answer = new Answer(
                (int) flow.getMaximumFlow(), flow.getOptimalCost() / COST_SCALE, System.nanoTime() - started);
        flow.delete();
        return answer;
    }

    /**
     * Bisects between real landing times, from a greedy plan down. Each target links only to the last shot of a tower
     * that it can use, and each shot to the one before, which keeps the network to one arc a pair.
     */
    static Answer earliestFinish(Workload w, double launch, double reload, double speed) {
        int targets = w.requestX().length;
        int towers = w.resourceX().length;
        double[][] flight = new double[targets][towers];
        int[] fired = new int[towers];
        double bottom = 0;
        double top = 0;
        for (int i = 0; i < targets; i++) {
            int best = 0;
            for (int j = 0; j < towers; j++) {
                double dx = w.requestX()[i] - w.resourceX()[j];
                double dy = w.requestY()[i] - w.resourceY()[j];
                flight[i][j] = launch + Math.sqrt(dx * dx + dy * dy) / speed;
                best = flight[i][j] + fired[j] * (launch + reload) < flight[i][best] + fired[best] * (launch + reload)
                        ? j
                        : best;
            }
            bottom = Math.max(bottom, Arrays.stream(flight[i]).min().orElse(0));
            top = Math.max(top, flight[i][best] + fired[best]++ * (launch + reload));
        }
        long solving = 0;
        while (top - bottom > 1e-9) {
            double[] around = {bottom, top};
            Answer probe = hitsBy((bottom + top) / 2, flight, launch + reload, around);
            solving += probe.solveNanos();
            top = probe.served() == targets ? around[0] : top;
            bottom = probe.served() == targets ? bottom : around[1];
        }
        return new Answer(targets, top, solving);
    }

    /** Also narrows {@code around} to the landings just before and just after the time. */
    private static Answer hitsBy(double time, double[][] flight, double cycle, double[] around) {
        int targets = flight.length;
        int towers = flight[0].length;
        int shots = (int) Math.min(targets, time / cycle + 1);
        int source = targets + towers * shots;
        MaxFlow flow = new MaxFlow();
        for (int i = 0; i < targets; i++) {
            flow.addArcWithCapacity(source, i, 1);
            for (int j = 0; j < towers; j++) {
                int last = (int) Math.max(-1, Math.floor((time - flight[i][j]) / cycle));
                around[1] = Math.min(around[1], flight[i][j] + (last + 1) * cycle);
                if (last >= 0) {
                    around[0] = Math.max(around[0], flight[i][j] + last * cycle);
                    flow.addArcWithCapacity(i, targets + j * shots + Math.min(last, shots - 1), 1);
                }
            }
        }
        for (int shot = 0; shot < towers * shots; shot++) {
            flow.addArcWithCapacity(targets + shot, source + 1, 1);
            if (shot % shots > 0) {
                flow.addArcWithCapacity(targets + shot, targets + shot - 1, targets);
            }
        }
        return finish(flow, source);
    }
}
