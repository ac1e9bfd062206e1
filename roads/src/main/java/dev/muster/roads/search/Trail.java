package dev.muster.roads.search;

/**
 * How far someone has come on a cheapest path.
 *
 * @param previous the node before this one; the origin at first
 * @param cost the {@link dev.muster.roads.graph.Cost} from the origin to the node
 */
public record Trail(int origin, int previous, int node, long cost) {
    public static Trail from(int origin) {
        return new Trail(origin, origin, origin, 0);
    }
}
