package dev.muster.service.zone;

import dev.muster.events.Announcement;
import dev.muster.events.GuestPosition;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.Unit;
import dev.muster.solver.Dispatch;
import dev.muster.solver.Plan;
import dev.muster.solver.Problem;
import dev.muster.solver.Travel;
import java.util.List;

/** A window put in the solver's terms. The plan's indices are positions in the two lists. */
record Question(Announcement announcement, List<Request> requests, Supply resources) {
    static Travel travel(Terms terms) {
        return switch (terms.metric()) {
            case MANHATTAN -> Travel.manhattan(terms.scale());
            case EUCLIDEAN -> Travel.euclidean(terms.scale());
            case GEO -> Travel.geo();
        };
    }

    Plan answer() {
        Terms terms = announcement.terms();
        Problem problem = problem(terms);
        return switch (terms.policy()) {
            case LEAST_WAIT -> Dispatch.leastWait(problem).plan();
            case MOST_SERVED -> Dispatch.mostServed(problem);
            case NEAREST_FIRST -> Dispatch.nearestFirst(problem);
            case MOST_TRIPS -> Dispatch.mostTrips(problem);
            case EARLIEST_FINISH ->
                Dispatch.earliestFinish(problem, terms.launchTime(), terms.reloadTime())
                        .plan();
        };
    }

    private Problem problem(Terms terms) {
        Unit unit = terms.timeUnit();
        double deadline = terms.deadline() == null ? Double.POSITIVE_INFINITY : unit.toMillis(terms.deadline());
        double[] requestX = new double[requests.size()];
        double[] requestY = new double[requests.size()];
        double[] requestSpeed = new double[requests.size()];
        double[] deadlines = new double[requests.size()];
        for (int i = 0; i < deadlines.length; i++) {
            Request request = requests.get(i);
            requestX[i] = request.event().at().x();
            requestY[i] = request.event().at().y();
            requestSpeed[i] = request.event() instanceof GuestPosition guest ? guest.speed() : 1;
            deadlines[i] = Math.min(deadline, request.patience(announcement.time(), unit));
        }
        Problem problem = Problem.of(travel(terms), requestX, requestY, resources.x(), resources.y())
                .withDeadlines(deadlines, unit.millis());
        return terms.service() == Service.UMBRELLA
                ? problem.withRequestSpeeds(requestSpeed)
                : problem.withResourceSpeeds(resources.speed());
    }
}
