package dev.muster.simulator.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The parties that have chosen one passage, in the order in which they reach it, which is not the order in which they chose. It tells when
 * all who come by some moment will be through. Times are in seconds.
 *
 * <p>A run of parties is summed up by the time that it takes to pass, and by when it would be through if nobody were ahead of it. Two runs
 * join into one in constant time, so a treap keeps those sums for each subtree, and adding and asking both cost O(log n).
 */
final class Arrivals {
    private static final class Node {
        final double arrival;
        final double seconds;
        final int priority;

        @Nullable
        Node earlier;

        @Nullable
        Node later;

        double totalSeconds;
        double allThrough;

        Node(double arrival, double seconds, int priority) {
            this.arrival = arrival;
            this.seconds = seconds;
            this.priority = priority;
        }

        /** When this party is through, if the passage is free for its subtree from {@code free}. */
        double through(double free) {
            return Math.max(after(free, earlier), arrival) + seconds;
        }

        Node summed() {
            totalSeconds =
                    seconds + (earlier == null ? 0 : earlier.totalSeconds) + (later == null ? 0 : later.totalSeconds);
            allThrough = after(through(Double.NEGATIVE_INFINITY), later);
            return this;
        }
    }

    private final SplittableRandom priorities = new SplittableRandom(0);
    /** Not in the treap until someone asks, which they seldom do once a long queue stands. */
    private final List<Node> latest = new ArrayList<>();

    private @Nullable Node root;

    /** When the run is through, if the passage is free from {@code free}. */
    private static double after(double free, @Nullable Node run) {
        return run == null ? free : Math.max(free + run.totalSeconds, run.allThrough);
    }

    /** A party that takes so many seconds to pass. */
    void add(double arrival, double seconds) {
        latest.add(new Node(arrival, seconds, priorities.nextInt()));
    }

    private static Node with(@Nullable Node tree, Node added) {
        if (tree == null) {
            return added.summed();
        }
        if (added.arrival < tree.arrival) {
            Node child = with(tree.earlier, added);
            tree.earlier = child;
            if (child.priority > tree.priority) {
                tree.earlier = child.later;
                child.later = tree.summed();
                return child.summed();
            }
        } else {
            Node child = with(tree.later, added);
            tree.later = child;
            if (child.priority > tree.priority) {
                tree.later = child.earlier;
                child.earlier = tree.summed();
                return child.summed();
            }
        }
        return tree.summed();
    }

    /** The turn of a party that arrives then, behind all who arrive no later. */
    double turn(double arrival) {
        for (Node added : latest) {
            root = with(root, added);
        }
        latest.clear();
        double free = Double.NEGATIVE_INFINITY;
        for (Node node = root; node != null; ) {
            if (node.arrival <= arrival) {
                free = node.through(free);
                node = node.later;
            } else {
                node = node.earlier;
            }
        }
        return Math.max(free, arrival);
    }
}
