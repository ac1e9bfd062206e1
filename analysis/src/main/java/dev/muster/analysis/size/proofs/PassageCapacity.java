package dev.muster.analysis.size.proofs;

import dev.muster.analysis.summary.PlaceQueue;
import dev.muster.formats.Figures;
import dev.muster.simulator.plan.Passage;
import java.util.List;
import java.util.stream.Collectors;

/** What one passage lets through, or several side by side, if each always has a queue. */
record PassageCapacity(List<Passage> passages) implements Capacity {
    /** People a second. */
    double rate() {
        return passages.stream().mapToDouble(Passage::rate).sum();
    }

    /** As in "the north gate or the south gate". */
    String names(String conjunction) {
        return passages.stream()
                .map(passage -> PlaceQueue.withArticle(passage.name()))
                .collect(Collectors.joining(conjunction));
    }

    /** As in "the footbridge passes 264 people a minute". */
    String link() {
        return names(" and ") + (passages.size() == 1 ? " passes " : " together pass ") + Pencil.aMinute(rate());
    }

    @Override
    public long within(long from, long until) {
        return Pencil.passing(rate(), until - from);
    }

    @Override
    public String arithmetic(long from, long until) {
        return "at " + Pencil.aMinute(rate()) + ", at most " + Figures.count(within(from, until)) + " pass in "
                + Pencil.time(until - from);
    }

    @Override
    public Refutation.Limit limit(long from, long until) {
        return Refutation.Limit.PASSAGE;
    }

    @Override
    public String link(long from, long until) {
        return link();
    }
}
