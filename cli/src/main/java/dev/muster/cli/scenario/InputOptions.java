package dev.muster.cli.scenario;

import dev.muster.cli.maps.MapOptions;
import dev.muster.cli.process.Console;
import dev.muster.cli.process.ProgressBar;
import dev.muster.events.Position;
import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Durations;
import dev.muster.formats.files.Source;
import dev.muster.formats.places.PlaceTable;
import dev.muster.formats.tables.DateOrder;
import dev.muster.formats.tables.TimestampParser;
import dev.muster.simulator.Format;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.plan.PlanFiles;
import dev.muster.simulator.input.trips.ColumnRole;
import dev.muster.simulator.input.trips.StartingFleet;
import dev.muster.simulator.input.trips.TripOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command reads, and how to read it. */
public final class InputOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A festival plan, a trip table or another scenario, or - for standard input.")
    Path file;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "One of ${COMPLETION-CANDIDATES}. Default: recognised from the file.")
    @Nullable
    Format format;

    @Option(
            names = "--speed",
            paramLabel = "M/S",
            description = "Trips: speed along the straight line. Default: the file's median.")
    @Nullable
    Double speed;

    @Option(
            names = "--spread",
            arity = "0..1",
            paramLabel = "TIME",
            parameterConsumer = OptionalSpan.class,
            description =
                    "Trips: scatters rounded pickup times over this long. Default: as long as they are rounded to.")
    @Nullable
    Duration spread;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "Trips: keep pickups from this time on, such as 2013-03-01T08:30.")
    @Nullable
    String from;

    @Option(names = "--until", paramLabel = "TIME", description = "Trips: keep pickups before this time.")
    @Nullable
    String until;

    @Option(
            names = "--zones",
            paramLabel = "CENTRES",
            description = "Trips: a table of id, lat and lon, for a file with zone ids.")
    @Nullable
    Path zones;

    @Option(
            names = "--column",
            paramLabel = "ROLE=NAME",
            description =
                    "Trips: names a column, or numbers it, as in pickup-time=booked or duration=7:minutes. May be repeated.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--date-order",
            paramLabel = "mdy|dmy",
            description = "Trips: for dates like 03/01/2022, if the file does not settle it.")
    @Nullable
    String dateOrder;

    @Mixin
    MapOptions streets;

    /** Takes the next word only if it is a span, so that the file may follow the option. Without one, the span is zero. */
    static final class OptionalSpan implements CommandLine.IParameterConsumer {
        @Override
        public void consumeParameters(
                Stack<String> words, CommandLine.Model.ArgSpec option, CommandLine.Model.CommandSpec command) {
            boolean given = !words.isEmpty()
                    && words.peek().matches("-?[\\d.]+ ?[a-z]{0,3}([\\d.]+[a-z]{1,3})*")
                    && !Files.exists(Path.of(words.peek()));
            try {
                option.setValue(given ? Durations.parse(words.pop()) : Duration.ZERO);
            } catch (BadInputException e) {
                throw new CommandLine.ParameterException(command.commandLine(), "--spread: " + e.getMessage());
            }
        }
    }

    /** Every file read, which no output may replace. */
    public final List<Path> files = new ArrayList<>();

    Source open(Path path, Console console) throws IOException {
        files.add(path);
        return path.toString().equals("-") ? Source.copyOf("standard input", console.in()) : Source.of(path);
    }

    /** For a command whose file is optional. */
    public static InputOptions of(Path file, MapOptions streets) {
        InputOptions options = new InputOptions();
        options.file = file;
        options.streets = streets;
        return options;
    }

    ProgressBar reading(Console console) {
        return console.step(
                "Reading " + (file.toString().equals("-") ? "standard input" : Spelling.printable(file.toString())));
    }

    public Input read(Console console) throws IOException {
        TripOptions trips = tripOptions(console);
        Path path = Files.isDirectory(file) ? PlanFiles.planIn(file) : file;
        Input input;
        try (ProgressBar ignored = reading(console);
                Source source = open(path, console)) {
            input = Input.read(
                    source,
                    format,
                    trips,
                    streets.terrain(console, files),
                    PlanFiles.beside(path, files::add, MapOptions.progress(console)),
                    console::note);
        }
        if (input.lacksItsMap() && Files.isRegularFile(MapOptions.beside(path))) {
            console.note("Using the map beside it, "
                    + Spelling.printable(MapOptions.beside(path).toString()));
            return input.on(streets.terrainWith(MapOptions.beside(path), console, files), console::note);
        }
        return input;
    }

    /** The value of {@code --fleet}: a number of cars, or a file of them. */
    StartingFleet cars(String fleet, Console console) throws IOException {
        if (fleet.matches("-?\\d{1,18}")) {
            return StartingFleet.sampled(Long.parseLong(fleet));
        }
        if (fleet.isEmpty() || !Files.exists(Path.of(fleet))) {
            throw new BadInputException(
                    "--fleet is " + Spelling.quote(fleet) + ", which is neither a number of cars nor a file"
                            + (fleet.contains(",") ? "; muster compare takes lists" : ""));
        }
        try (Source source = open(Path.of(fleet), console)) {
            return StartingFleet.from(source, streets.terrain(console, files), console::note);
        }
    }

    private @Nullable TripOptions tripOptions(Console console) throws IOException {
        if (columns.isEmpty()
                && Stream.of(speed, spread, from, until, zones, dateOrder).allMatch(Objects::isNull)) {
            return null;
        }
        Map<String, Position> centres = null;
        if (zones != null) {
            try (Source source = open(zones, console)) {
                centres = PlaceTable.zones(source, streets.terrain(console, files), console::note);
            }
        }
        return new TripOptions(
                ColumnRole.assigned(columns),
                centres,
                dateOrder == null ? null : DateOrder.parse(dateOrder),
                moment("--from", from),
                moment("--until", until),
                speed,
                spread);
    }

    private static @Nullable Long moment(String option, @Nullable String text) {
        return text == null ? null : TimestampParser.ofOption(option, text);
    }
}
