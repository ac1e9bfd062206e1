package dev.muster.service.store;

import dev.muster.engine.Journal;
import dev.muster.engine.Request;
import dev.muster.engine.Resource;
import dev.muster.engine.Timeline;
import dev.muster.engine.WaitingStretch;
import dev.muster.engine.lines.KnownLine;
import dev.muster.engine.lines.LineVehicle;
import dev.muster.engine.routes.RecentDemand;
import dev.muster.events.Announcement;
import dev.muster.events.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Journal entries as they were given, until it is known whether they are worth encoding. All that they hold is immutable. */
final class HeldEntries implements Journal {
    private final Runnable onFirst;
    private List<Consumer<EntryWriter>> entries = new ArrayList<>();
    private int size;

    HeldEntries(Runnable onFirst) {
        this.onFirst = onFirst;
    }

    /** As {@link Zone#size()} counts. */
    int size() {
        return size;
    }

    void clear() {
        entries = new ArrayList<>();
        size = 0;
    }

    void writeTo(EntryWriter writer) {
        entries.forEach(entry -> entry.accept(writer));
        clear();
    }

    private void hold(Consumer<EntryWriter> entry) {
        if (size++ == 0) {
            onFirst.run();
        }
        entries.add(entry);
    }

    @Override
    public void arrived(Event event) {
        hold(writer -> writer.arrived(event));
    }

    @Override
    public void announced(Announcement announcement, long sentAt) {
        hold(writer -> writer.announced(announcement, sentAt));
    }

    @Override
    public void opened(Announcement announcement, boolean queued, boolean complete) {
        hold(writer -> writer.opened(announcement, queued, complete));
    }

    @Override
    public void waiting(Request request) {
        hold(writer -> writer.waiting(request));
    }

    @Override
    public void leftWaiting(List<Request> requests, List<Request> waiting) {
        WaitingStretch.of(requests, waiting).forEach(this::waiting);
    }

    @Override
    public void waiting(WaitingStretch stretch) {
        hold(writer -> writer.waiting(stretch));
    }

    @Override
    public void changed(Resource resource) {
        hold(writer -> writer.changed(resource));
    }

    @Override
    public void promised(String shelter, double[] promises) {
        hold(writer -> writer.promised(shelter, promises));
    }

    @Override
    public void changed(KnownLine line) {
        hold(writer -> writer.changed(line));
    }

    @Override
    public void changed(LineVehicle vehicle) {
        hold(writer -> writer.changed(vehicle));
    }

    @Override
    public void linesPlanned(long upTo) {
        hold(writer -> writer.linesPlanned(upTo));
    }

    @Override
    public void asked(RecentDemand.Ask ask) {
        hold(writer -> writer.asked(ask));
    }

    @Override
    public void remembered(long time, List<String> ids) {
        hold(writer -> writer.remembered(time, ids));
        size += ids.size() / IDS_AN_ENTRY;
    }

    @Override
    public void closed(Timeline timeline) {
        hold(writer -> writer.closed(timeline));
    }

    void sent(PublishProgress mark) {
        hold(writer -> writer.sent(mark));
    }
}
