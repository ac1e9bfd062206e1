package dev.muster.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.Terms;
import dev.muster.formats.files.Source;
import dev.muster.roads.MapFacts;
import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.GraphBuilder;
import dev.muster.roads.graph.RoadClass;
import dev.muster.roads.graph.SourceNetwork;
import dev.muster.simulator.FailureException;
import dev.muster.simulator.Format;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.ZoneScript;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One zone's events with outcomes that a test has worked out for them, a record a line.
 *
 * <p>A line is the record's type and then its JSON fields without quotes, and {@code (3,0)} is a position. Unless they say otherwise,
 * events are at time 0, an outcome is of the first window that has no summary yet, nobody has waited, an assignment is its
 * resource's first, and a summary's figures are 0.
 */
public record Story(
        String events, String outcomes, @Nullable RoadMap map) {
    private static final Pattern POSITION = Pattern.compile("\\((-?[\\d.]+),(-?[\\d.]+)\\)");
    private static final int CORNERS = 21;

    public Story(String events, String outcomes) {
        this(events, outcomes, null);
    }

    /** On one street from (0,0) to (20,0). A block is a thousandth of a degree on the equator, is 110 m long, and takes 10 s. */
    public static Story onAStreet(String events, String outcomes) {
        SourceNetwork street = new SourceNetwork();
        for (int corner = 0; corner < CORNERS; corner++) {
            street.addNode(0, corner / 1000.0);
        }
        for (int corner = 1; corner < CORNERS; corner++) {
            street.add(new SourceNetwork.Link(
                    corner - 1, corner, 10_000, 10_000, true, 11_000, RoadClass.STREET, new int[0]));
        }
        return new Story(
                events,
                outcomes,
                RoadMap.prepare(
                        GraphBuilder.driving(street, false),
                        GraphBuilder.walking(street, false),
                        MapFacts.NONE,
                        share -> {}));
    }

    /** With this text replaced wherever the outcomes have it. */
    public Story forged(String honest, String forged) {
        assertThat(outcomes).contains(honest);
        return new Story(events, outcomes.replace(honest, forged), map);
    }

    /** With another outcome, or several or none, for the one on this line. */
    public Story withLine(int line, String... others) {
        List<String> lines = new ArrayList<>(outcomes.lines().toList());
        lines.remove(line - 1);
        lines.addAll(line - 1, List.of(others));
        return new Story(events, String.join("\n", lines) + "\n", map);
    }

    public String line(int line) {
        return outcomes.lines().toList().get(line - 1);
    }

    /** The same outcomes, for events in which this text is replaced. */
    public Story retold(String before, String after) {
        assertThat(events).contains(before);
        return new Story(events.replace(before, after), outcomes, map);
    }

    public Story followedBy(String moreEvents, String moreOutcomes) {
        return new Story(events + moreEvents, outcomes + moreOutcomes, map);
    }

    public void isAccepted() {
        assertThat(verdict()).startsWith("OK: ");
    }

    public void isRefused(String message) {
        assertThatThrownBy(this::verdict).isInstanceOf(FailureException.class).hasMessageContaining(message);
    }

    public String verdict() {
        return verdict(Format.EVENTS, "outcomes.jsonl");
    }

    String verdict(Format format, String fileName) {
        List<Event> told = new ArrayList<>();
        events.lines()
                .forEach(line -> told.add(EventJson.read(json(line, "time:0").getBytes(UTF_8))));
        ZoneScript script = ZoneScript.inOrder("z", told);
        byte[] file = outcomeFile(script.announcements()).getBytes(UTF_8);
        try (Source source = Source.copyOf(fileName, new ByteArrayInputStream(file))) {
            return Verifier.verify(new Scenario(format, List.of(script), 0, map), source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String outcomeFile(List<Announcement> windows) {
        StringBuilder file = new StringBuilder();
        int closed = 0;
        for (String line : outcomes.lines().toList()) {
            Announcement window = windows.get(Math.min(closed, windows.size() - 1));
            String usual = "window:" + window.id() + " time:" + window.time();
            if (line.startsWith("window ")) {
                Terms terms = window.terms();
                usual += " served:0 unserved:0 waiting:0 totalEta:0 lastEta:0 free:0 busy:0 complete:true";
                usual += " service:" + terms.service() + " policy:" + terms.policy() + " timeUnit:" + terms.timeUnit();
                closed++;
            } else {
                usual += " waited:0 order:1";
            }
            file.append(json(line, usual)).append('\n');
        }
        return file.toString();
    }

    /** The line as JSON, with those of the usual fields that it lacks. */
    private String json(String line, String usual) {
        StringBuilder fields = new StringBuilder("type:" + line);
        for (String field : ("zone:z " + usual).split(" ", -1)) {
            if (!line.contains(" " + field.substring(0, field.indexOf(':') + 1))) {
                fields.append(' ').append(field);
            }
        }
        String placed = POSITION.matcher(fields).replaceAll(this::position);
        return "{" + placed.replace(' ', ',').replaceAll("\\b(?!true|false)[a-z][\\w-]*", "\"$0\"") + "}";
    }

    private String position(MatchResult at) {
        if (map == null) {
            return "{x:$1 y:$2}";
        }
        return "{lon:" + new BigDecimal(at.group(1)).movePointLeft(3) + " lat:"
                + new BigDecimal(at.group(2)).movePointLeft(3) + "}";
    }
}
