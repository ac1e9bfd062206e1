package dev.muster.solver.geometry;

import java.math.BigDecimal;

/** Decides a pair so close to its limit that rounding could. Numbers count as the decimals they print as. */
final class ExactReach {
    /** Below this, sums and products of whole doubles are exact. */
    private static final double EXACT = 0x1p53;

    /** A time within this share of its deadline is decided exactly. */
    static final double DOUBTFUL = 1e-6;

    private ExactReach() {}

    /** Whether rounding cannot have put the time on the wrong side of the deadline. */
    static boolean isClear(double time, double deadline) {
        return Math.abs(time - deadline) > DOUBTFUL * time;
    }

    static boolean inTime(PointProblem problem, int request, int resource) {
        double ticks = problem.deadlines[request];
        if (problem.surface.shape == Surface.Shape.GLOBE) {
            return problem.travelTime(request, resource) <= problem.deadline(request);
        }
        boolean grid = problem.surface.shape == Surface.Shape.GRID;
        double x1 = problem.requests.x()[request];
        double y1 = problem.requests.y()[request];
        double x2 = problem.resources.x()[resource];
        double y2 = problem.resources.y()[resource];
        double speed1 = problem.requests.speed()[request];
        double speed2 = problem.resources.speed()[resource];
        double scale = problem.surface.scale;
        if (whole(x1)
                && whole(y1)
                && whole(x2)
                && whole(y2)
                && whole(speed1)
                && whole(speed2)
                && whole(scale)
                && whole(ticks)) {
            double dx = Math.abs(x1 - x2);
            double dy = Math.abs(y1 - y2);
            boolean wholeUnits = ticks % problem.ticksPerUnit == 0;
            double stretch = wholeUnits ? scale : scale * problem.ticksPerUnit;
            double range = speed1 * speed2 * (wholeUnits ? ticks / problem.ticksPerUnit : ticks);
            double needed = grid ? (dx + dy) * stretch : (dx * dx + dy * dy) * stretch * stretch;
            double allowed = grid ? range : range * range;
            if (needed < EXACT && allowed < EXACT) {
                return needed <= allowed;
            }
        }
        BigDecimal dx = decimal(x1).subtract(decimal(x2)).abs();
        BigDecimal dy = decimal(y1).subtract(decimal(y2)).abs();
        BigDecimal stretch = decimal(scale).multiply(BigDecimal.valueOf(problem.ticksPerUnit));
        BigDecimal range = decimal(speed1).multiply(decimal(speed2)).multiply(decimal(ticks));
        return grid
                ? dx.add(dy).multiply(stretch).compareTo(range) <= 0
                : dx.pow(2).add(dy.pow(2)).multiply(stretch.pow(2)).compareTo(range.pow(2)) <= 0;
    }

    private static boolean whole(double value) {
        return value == Math.rint(value);
    }

    private static BigDecimal decimal(double value) {
        return whole(value) ? new BigDecimal(value) : BigDecimal.valueOf(value);
    }
}
