package dev.muster.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Runs one suite from the project's root, and prints its tables as Markdown. */
public final class Suites {
    private Suites() {}

    /** The suite's name, then its argument. */
    public static void main(String[] args) throws Exception {
        String argument = args.length > 1 ? args[1] : "";
        switch (args.length > 0 ? args[0] : "") {
            case "solver" -> SolverSuite.run(Pattern.compile(argument));
            case "trips" -> TripsSuite.run(argument.isEmpty() ? "examples/trips.csv" : argument);
            case "stream" -> StreamSuite.run(argument.equals("throughput"));
            default -> {
                System.err.println("Usage: benchmarks/run solver [PATTERN] | trips [FILE] | stream [throughput]");
                System.exit(2);
            }
        }
    }

    static String time(double millis) {
        return millis >= 1000 ? digits(millis / 1000, 3) + " s" : digits(millis, 3) + " ms";
    }

    static String ratio(double value) {
        return digits(value, value >= 10 ? 3 : 2) + "×";
    }

    private static String digits(double value, int count) {
        return new BigDecimal(value).round(new MathContext(count)).toPlainString();
    }
}
