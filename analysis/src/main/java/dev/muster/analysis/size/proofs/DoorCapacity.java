package dev.muster.analysis.size.proofs;

import dev.muster.analysis.summary.PlaceQueue;
import dev.muster.formats.Figures;
import java.util.List;
import java.util.stream.Collectors;

/** What some groups of shelters can admit: each shelter no more than its door lets in, and no more than it has room for. */
record DoorCapacity(List<ShelterRoom.Shelters> groups) implements Capacity {
    @Override
    public long within(long from, long until) {
        return groups.stream()
                .mapToLong(group -> group.count() * admitted(group, until - from))
                .sum();
    }

    /** One may enter at the span's very start, and then one for each gap that fits. */
    private static long admitted(ShelterRoom.Shelters group, long millis) {
        return group.hasADoor() ? Math.min(group.each(), 1 + Pencil.passing(group.rate(), millis)) : group.each();
    }

    private List<ShelterRoom.Shelters> jammed(long millis) {
        return groups.stream()
                .filter(group -> admitted(group, millis) < group.each())
                .toList();
    }

    @Override
    public String arithmetic(long from, long until) {
        long millis = until - from;
        String sum = groups.stream().map(group -> term(group, millis)).collect(Collectors.joining(" + "));
        return "in " + Pencil.time(millis) + " at most " + Figures.count(within(from, until)) + " can enter (" + sum
                + ")";
    }

    private static String term(ShelterRoom.Shelters group, long millis) {
        long each = admitted(group, millis);
        String why = each < group.each() ? " at " + Pencil.aMinute(group.rate()) : ", which is then full";
        return group.times(each) + why;
    }

    @Override
    public Refutation.Limit limit(long from, long until) {
        return jammed(until - from).isEmpty() ? Refutation.Limit.SHELTERS : Refutation.Limit.DOORS;
    }

    @Override
    public String link(long from, long until) {
        List<ShelterRoom.Shelters> jammed = jammed(until - from);
        if (jammed.isEmpty()) {
            return "";
        }
        double rate = jammed.stream()
                .mapToDouble(group -> (double) group.count() * group.rate())
                .sum();
        String names = jammed.stream()
                .map(group -> PlaceQueue.withArticle(group.name()))
                .collect(Collectors.joining(" and "));
        return "the doors of " + names + " pass " + Pencil.aMinute(rate);
    }
}
