package dev.muster.engine.ground;

import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.NearestNode;
import dev.muster.roads.search.Router;
import java.util.Arrays;

/** Places gathered by the node that they stand at, so that a crowd needs one search. */
final class NodeGroups {
    /** Each node once. */
    final int[] nodes;
    /** By place: its group, and on foot the metres to its node. */
    final int[] groupOf;

    final double[] offset;
    /** The places, group by group; group g has those from {@code first[g]} up to {@code first[g + 1]}. */
    final int[] members;

    final int[] first;

    NodeGroups(Router router, Sides.Places places, boolean onFoot) {
        offset = new double[places.size()];
        groupOf = new int[offset.length];
        members = new int[offset.length];
        int[] distinct = new int[offset.length];
        // An open-addressed table of each group's number plus 1.
        int[] table = new int[4 * Integer.highestOneBit(offset.length + 1)];
        int groups = 0;
        for (int place = 0; place < offset.length; place++) {
            NearestNode nearest = onFoot ? router.nearest(places.y()[place], places.x()[place]) : null;
            int node = nearest != null ? nearest.node() : router.node(places.y()[place], places.x()[place]);
            int slot = ((node * 0x9E3779B9) >>> 8) & (table.length - 1);
            while (table[slot] != 0 && distinct[table[slot] - 1] != node) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == 0) {
                distinct[groups++] = node;
                table[slot] = groups;
            }
            groupOf[place] = table[slot] - 1;
            offset[place] = nearest == null ? 0 : nearest.metres();
        }
        nodes = Arrays.copyOf(distinct, groups);
        first = Arcs.starts(groups, groupOf);
        int[] next = first.clone();
        for (int place = 0; place < offset.length; place++) {
            members[next[groupOf[place]]++] = place;
        }
    }

    int size(int group) {
        return first[group + 1] - first[group];
    }
}
