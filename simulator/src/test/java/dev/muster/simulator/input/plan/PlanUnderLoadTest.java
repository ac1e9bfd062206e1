package dev.muster.simulator.input.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.ResourcePosition;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.input.ExampleFestival;
import dev.muster.simulator.load.Load;
import dev.muster.simulator.load.Outlook;
import dev.muster.simulator.load.PlanCopies;
import dev.muster.simulator.load.Workload.Schedule;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlanUnderLoadTest {
    /** A gate shows in the times of the requests, and the ground in the name of the map. */
    @Test
    void aCopyOfTheExampleHasThePlansOwnEventsWithItsLineAndDoors() throws IOException {
        Scenario festival = ExampleFestival.scenario(null);
        List<Event> own = Plans.events(festival, Event.class);
        Schedule schedule = new PlanCopies(festival, 1).schedule("load", own.size());
        List<Event> sent = new ArrayList<>();
        for (long window = 0; window < schedule.windows(); window++) {
            schedule.send(window, (event, run) -> sent.add(EventJson.read(EventJson.write(event, run))));
        }
        assertThat(sent)
                .map(PlanUnderLoadTest::withoutItsNames)
                .isEqualTo(own.stream().map(PlanUnderLoadTest::withoutItsNames).toList());
        assertThat(sent)
                .anyMatch(event -> event instanceof ResourcePosition bus && bus.line() != null)
                .anyMatch(event -> event instanceof ResourcePosition shelter && shelter.rate() != null);
        assertThat(schedule.unfinishedActs()).isEmpty();
    }

    /** A copy has a run of its own, and numbers its windows. */
    private static String withoutItsNames(Event event) {
        String json = new String(EventJson.write(event, Event.LIVE), UTF_8);
        return event instanceof Announcement ? json.replace("\"id\":\"" + event.id() + "\"", "") : json;
    }

    /** The act has 1,000 people in 400 parties or so, and 180 windows. 1,000 events are enough for one zone, and not for 64. */
    @Test
    void aTestThatPlaysNoActToItsEndSaysSo() {
        Scenario night = new Plans().read(Plans.NIGHT);
        Duration span = Duration.ofSeconds(10);
        assertThat(Outlook.warnings(new Load(100, new PlanCopies(night, 64), Duration.ZERO, span, span)))
                .anyMatch(warning -> warning.startsWith("no zone will reach the end of night"));
        assertThat(Outlook.warnings(new Load(100, new PlanCopies(night, 1), Duration.ZERO, span, span)))
                .isEmpty();
    }

    /** 300 a minute is 5 a second. */
    @Test
    void eachCopyOfAShelterIsSentWithItsRate() {
        Schedule schedule = new PlanCopies(new Plans().read("""
                places: {hall: {lat: 0, lon: 0}}
                acts:
                  rain:
                    service: umbrella
                    crowds: [{people: 8, at: hall, time: "16:00"}]
                    shelters: {hall: {capacity: 9, rate: 300/min}}
                    deadline: 1m"""), 2).schedule("load", 20);
        Map<String, Double> rates = new HashMap<>();
        for (long window = 0; window < schedule.windows(); window++) {
            schedule.send(window, (event, run) -> {
                if (EventJson.read(EventJson.write(event, run)) instanceof ResourcePosition hall) {
                    rates.put(hall.run(), hall.rate());
                }
            });
        }
        assertThat(rates).isEqualTo(Map.of("load-0", 5.0, "load-1", 5.0));
    }
}
