package dev.muster.dashboard.view;

import dev.muster.dashboard.lines.LineHistory;
import dev.muster.events.Assignment;
import dev.muster.events.Terms;
import dev.muster.events.WindowSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a zone's vehicles and shelters reported and were given to do, apart from work on lines. Its zone's lock guards it. */
final class ResourceHistory {
    private final Map<String, ResourceTrack> tracks = new LinkedHashMap<>();

    /** What the resources are doing just after a window. */
    record Snapshot(
            List<Scene.Spot> free, List<Scene.Shelter> shelters, List<Assignment> underWay, List<Course> courses) {}

    /** Begins one if the resource is new. */
    ResourceTrack track(String id) {
        return tracks.computeIfAbsent(id, first -> new ResourceTrack());
    }

    /** By id, and not a copy. */
    Map<String, ResourceTrack> tracks() {
        return tracks;
    }

    boolean has(String id) {
        return tracks.containsKey(id);
    }

    int size() {
        return tracks.values().stream().mapToInt(ResourceTrack::size).sum();
    }

    void clear() {
        tracks.clear();
    }

    void forgetBefore(long time) {
        tracks.values().forEach(track -> track.forgetBefore(time));
    }

    @Nullable
    Assignment lastJob(String id) {
        ResourceTrack track = tracks.get(id);
        return track == null ? null : track.lastJob();
    }

    /** Null unless the id is a vehicle that follows a route. */
    @Nullable
    Course course(String id, WindowSummary window, @Nullable Terms terms) {
        ResourceTrack track = tracks.get(id);
        double stopTime = terms == null ? 0 : terms.stopTime();
        return track == null ? null : track.course(window, stopTime);
    }

    Snapshot after(WindowSummary window, @Nullable Terms terms, LineHistory lines, DoorHistory doors) {
        List<Scene.Spot> free = new ArrayList<>();
        List<Scene.Shelter> shelters = new ArrayList<>();
        List<Assignment> underWay = new ArrayList<>();
        List<Course> courses = new ArrayList<>();
        tracks.forEach((id, track) -> {
            if (lines.hasVehicle(id)) {
                return;
            }
            ResourceTrack.State state = track.at(window);
            Course course = course(id, window, terms);
            if (course != null) {
                if (!course.halts().isEmpty()) {
                    courses.add(course);
                } else if (state == null || !state.offline()) {
                    free.add(new Scene.Spot(id, course.from()));
                }
                return;
            }
            if (state != null && state.capacity() > 1 && !state.offline()) {
                shelters.add(new Scene.Shelter(
                        id, state.at(), state.capacity(), state.guests(), doors.queue(track, window, terms)));
            }
            if (state != null && state.work().isEmpty() && !state.offline()) {
                free.add(new Scene.Spot(id, state.at()));
            } else if (state != null) {
                state.work().stream()
                        .filter(job ->
                                job.time() < window.time() || !job.window().equals(window.window()))
                        .forEach(underWay::add);
            }
        });
        return new Snapshot(free, shelters, underWay, courses);
    }
}
