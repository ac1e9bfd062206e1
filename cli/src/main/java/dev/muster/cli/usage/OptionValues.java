package dev.muster.cli.usage;

import dev.muster.events.InvalidRecordException;
import dev.muster.events.Policy;
import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Durations;
import dev.muster.simulator.Format;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads each type of value that an option has, in place of picocli's converters, which answer in Java's words. A refusal speaks of the value
 * as "it", for {@link UsageError} to put the option's name there.
 */
public final class OptionValues {
    static final String SUBJECT = "it";

    /** A lambda of picocli's own interface is left out of the class-data archive, and so would be made afresh at every start. */
    private record Converter<T>(Function<String, T> reading) implements CommandLine.ITypeConverter<T> {
        @Override
        public T convert(String text) {
            return reading.apply(text);
        }
    }

    private OptionValues() {}

    /** Applies to the subcommands that have been added so far. */
    public static CommandLine register(CommandLine command) {
        register(command, text -> (short) whole(text, Short.MAX_VALUE), Short.class, short.class);
        register(command, text -> (int) whole(text, Integer.MAX_VALUE), Integer.class, int.class);
        register(command, text -> whole(text, Long.MAX_VALUE), Long.class, long.class);
        register(command, OptionValues::number, Double.class, double.class);
        register(command, OptionValues::onOrOff, Boolean.class, boolean.class);
        register(command, OptionValues::text, String.class);
        register(command, OptionValues::path, Path.class);
        register(command, OptionValues::span, Duration.class);
        register(command, text -> choice(text, Format.values()), Format.class);
        register(command, text -> choice(text, Policy.values()), Policy.class);
        return command;
    }

    @SafeVarargs
    private static <T> void register(CommandLine command, Function<String, T> reading, Class<T>... types) {
        for (Class<T> type : types) {
            command.registerConverter(type, new Converter<>(reading));
        }
    }

    /** picocli takes commas alone for an empty list, which would leave the option at its default. */
    public static void refuseEmptyLists(ParseResult parsed) {
        for (OptionSpec option : parsed.matchedOptions()) {
            for (String text : option.originalStringValues()) {
                if (!option.splitRegex().isEmpty() && text.matches(",+")) {
                    throw new ParameterException(
                            parsed.commandSpec().commandLine(),
                            option.longestName() + " is " + Spelling.quote(text)
                                    + "; it must be a value, or several with commas between them");
                }
            }
        }
    }

    private static long whole(String text, long most) {
        if (!text.strip().matches("[-+]?\\d+")) {
            throw refusal(text, "it must be a whole number, in digits alone");
        }
        BigInteger number = new BigInteger(text.strip());
        if (number.compareTo(BigInteger.valueOf(most)) > 0) {
            throw refusal(text, "it must be a smaller number");
        }
        if (number.compareTo(BigInteger.valueOf(-most - 1)) < 0) {
            throw refusal(text, "it must be a number nearer to 0");
        }
        return number.longValueExact();
    }

    private static double number(String text) {
        if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            throw refusal(text, "it must be a number, such as 2 or 1.5");
        }
        double number = Double.parseDouble(text);
        if (Double.isInfinite(number)) {
            throw refusal(text, "it must be a number nearer to 0");
        }
        return number;
    }

    private static boolean onOrOff(String text) {
        if (!text.matches("(?i)true|false|")) {
            throw refusal(text, UsageError.A_SWITCH);
        }
        return Boolean.parseBoolean(text);
    }

    private static String text(String text) {
        if (text.indexOf('\0') >= 0) {
            throw refusal(text, "it must be text without a NUL character");
        }
        return text;
    }

    private static Path path(String text) {
        if (text.isEmpty()) {
            throw refusal(text, "it must be the name of a file or folder");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw refusal(text, "it must be a name that a file can have on this system");
        }
    }

    private static Duration span(String text) {
        try {
            return Durations.parse(text);
        } catch (BadInputException e) {
            throw new TypeConversionException(SUBJECT + " is " + Spelling.quote(text)
                    + ", which is not a span of time above 0; it must be like 500ms, 30s, 5m or 2h");
        }
    }

    private static <T> T choice(String text, T[] choices) {
        try {
            return Spelling.choose(SUBJECT, text, choices);
        } catch (InvalidRecordException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    static TypeConversionException refusal(String text, String rule) {
        return new TypeConversionException(SUBJECT + " is " + Spelling.quote(text) + "; " + rule);
    }
}
