package dev.muster.simulator.input.plan;

import dev.muster.formats.BadInputException;
import dev.muster.formats.files.Source;
import dev.muster.formats.places.Projection;
import dev.muster.formats.sites.Attribute;
import dev.muster.formats.sites.NamedShape;
import dev.muster.formats.sites.SiteReader;
import dev.muster.simulator.plan.Place;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shapes of a plan's site, as its places. */
final class SitePlaces {
    private static final int MOST_FILES = 50;
    private static final Pattern LACKS_BRACKETS = Pattern.compile("(?i)\\.((geo)?json|km[lz]|shp|zip) *,");

    private SitePlaces() {}

    /** The files that the plan's {@code site} names, each once. */
    static List<PlanNode> files(@Nullable PlanNode site) {
        if (site == null || (site.kind() == PlanNode.Kind.VALUE && site.word().equalsIgnoreCase("none"))) {
            return List.of();
        }
        // One file's name may have a comma in it.
        List<PlanNode> names = LACKS_BRACKETS.matcher(site.text()).find() ? site.listed() : site.items();
        if (names.size() > MOST_FILES) {
            throw site.wrong("has " + names.size() + " files, and the limit is " + MOST_FILES + "; put them in a zip");
        }
        Set<String> seen = new HashSet<>();
        return names.stream().filter(name -> seen.add(name.word())).toList();
    }

    static List<NamedShape> shapes(PlanFiles files, PlanNode name, @Nullable Projection crs, Consumer<String> notes) {
        try (Source source = files.open(name)) {
            return new SiteReader(crs, notes).read(source, files.shapefileParts(name));
        }
    }

    static Gazetteer.Entry entry(NamedShape shape) {
        String file = shape.origin().file();
        Stream<Attribute> limits = Stream.concat(Stream.ofNullable(shape.bays()), shape.passage().stream());
        PlanNode source = PlanNode.value(file, shape.origin().line(), "")
                .holding(limits.map(limit -> node(file, limit)).toList());
        if (shape.fault() != null) {
            return new Gazetteer.Entry(shape.name(), null, shape.fault(), source);
        }
        try {
            return new Gazetteer.Entry(new Place(shape.name(), shape.shape(), radius(shape), shape.fill()), source);
        } catch (BadInputException badRadius) {
            return new Gazetteer.Entry(shape.name(), null, String.valueOf(badRadius.getMessage()), source);
        }
    }

    /** Only a point or a line has one. */
    private static double radius(NamedShape shape) {
        Attribute radius = shape.radius();
        boolean area = shape.shape().getDimension() == 2;
        return radius == null || area ? 0 : Measures.metres(node(shape.origin().file(), radius));
    }

    private static PlanNode node(String file, Attribute attribute) {
        PlanNode.Kind kind = switch (attribute.form()) {
            case VALUE -> PlanNode.Kind.VALUE;
            case LIST -> PlanNode.Kind.LIST;
            case OBJECT -> PlanNode.Kind.BLOCK;
        };
        return new PlanNode(
                file, attribute.line(), attribute.key(), attribute.key(), kind, attribute.text(), List.of());
    }
}
