package dev.muster.checker.proofs;

import static dev.muster.checker.Stories.TAXIS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.checker.Story;
import org.junit.jupiter.api.Test;

class DoorProofTest {
    /** The slots are at 0, 2, 4 and 6 s. The guests arrive after 1, 3, 3 and 4 s, so the four have three slots between them. */
    private static final Story JAM = new Story("""
            resource-position id:hall kind:umbrella at:(0,0) capacity:100 rate:0.5
            guest-position id:a at:(1,0) speed:1
            guest-position id:b at:(3,0) speed:1
            guest-position id:c at:(-3,0) speed:1
            guest-position id:d at:(4,0) speed:1
            announcement id:w1 service:umbrella metric:manhattan deadline:6
            """, """
            assignment request:a resource:hall eta:2 at:(1,0) from:(0,0)
            assignment request:b resource:hall eta:4 order:2 at:(3,0) from:(0,0) shortage:1
            assignment request:c resource:hall eta:6 order:3 at:(-3,0) from:(0,0) shortage:1
            unserved request:d at:(4,0) reason:outnumbered shortage:1 requests:3 resources:2 ranOut:doors
            window served:3 unserved:1 totalEta:12 lastEta:6 free:1 places:97
            """);

    /** A second later, the grid's slots are at 1, 3, 5 and 7 s, and the first three are promised. */
    private static final Story LATECOMER = JAM.followedBy("""
            guest-position id:e time:1000 at:(1,0) speed:1
            announcement id:w2 time:1000 service:umbrella metric:manhattan deadline:9
            """, """
            assignment request:e resource:hall eta:7 order:4 at:(1,0) from:(0,0)
            window served:1 totalEta:7 lastEta:7 free:1 places:96
            """);

    private static final String HALL = "resource-position id:hall";

    /** Only b and d can reach this tent, in 6 and 5 s. */
    private static final String TENT = "resource-position id:tent kind:umbrella at:(9,0)\n" + HALL;

    @Test
    void anEntryIsOnASlotBetweenArrivalAndDeadline() {
        JAM.isAccepted();
        JAM.forged("eta:2", "eta:1.5").isRefused("nearest slot is at 2 (rule of doors: entries fall on one grid");
        JAM.forged("eta:2", "eta:0").isRefused("takes 1 to get there (rule of doors: nobody enters before they arrive");
        JAM.forged("eta:6", "eta:8").isRefused("has only 6 (rule of doors: everyone enters by the deadline");
        JAM.retold("(-3,0)", "(-7,0)").isRefused("request c is out of reach of hall");
        JAM.retold("capacity:100", "capacity:2").isRefused("request c is given hall, which is full");
    }

    @Test
    void entriesKeepTheirDistanceWithinAWindowAndAcrossWindows() {
        JAM.forged("eta:6", "eta:4").isRefused("line 3: request c enters hall at 4, which is less than 2 from another");
        LATECOMER.isAccepted();
        LATECOMER.forged("eta:7", "eta:5").isRefused("(rule of doors: entries are at least 1 / rate apart");
        LATECOMER.forged("eta:7", "eta:8").isRefused("entries fall on one grid");
    }

    @Test
    void aNewRateStartsANewGridAroundThePromisedEntries() {
        // The promised entries are at 1, 3 and 5 s. The slots at 0, 4 and 8 s are each less than 4 s from one.
        Story slower = LATECOMER
                .retold(
                        "guest-position id:e",
                        HALL + " time:1000 kind:umbrella at:(0,0) rate:0.25\nguest-position id:e")
                .retold("deadline:9", "deadline:12");
        slower.forged("ta:7", "ta:12").isAccepted();
        slower.forged("ta:7", "ta:8").isRefused("which is less than 4 from another entry");
    }

    @Test
    void entriesPromisedUnderAMistypedDateCountFromTheWindowThatCorrectsIt() {
        // They are then at 2, 4 and 6 s, so the first open slot is at 8 s.
        Story corrected = LATECOMER
                .retold("0) speed:1\nguest", "0) speed:1 time:900000000\nguest")
                .retold("(4,0) speed:1", "(4,0) speed:1 time:900000000")
                .retold("id:w1", "id:w1 time:900000000")
                .retold("id:w2", "id:w2 asRecorded:{rewinds:true}");
        corrected.forged("ta:7", "ta:8").isAccepted();
        corrected.forged("ta:7", "ta:6").isRefused("which is less than 2 from another entry");
    }

    @Test
    void entriesPromisedBeforeAMistypedDateStayWhereTheyAre() {
        // Back at 2 s, the slots at 2, 4 and 6 s are the first window's, and e's entry is at 8 s.
        Story corrected = JAM.followedBy("""
                guest-position id:e time:90000000 at:(6,0) speed:1
                announcement id:w2 time:90000000 service:umbrella metric:manhattan
                guest-position id:f time:2000 at:(0,0) speed:1
                announcement id:w3 time:2000 service:umbrella metric:manhattan asRecorded:{rewinds:true}
                """, """
                assignment request:e resource:hall eta:6 order:4 at:(6,0) from:(0,0)
                window served:1 totalEta:6 lastEta:6 free:1 places:96
                assignment request:f resource:hall eta:8 order:5 at:(0,0) from:(0,0)
                window served:1 totalEta:8 lastEta:8 free:1 places:95
                """);
        corrected.isAccepted();
        corrected.forged("ta:8", "ta:0").isRefused("request f enters hall at 0, which is less than 2 from another");
    }

    @Test
    void aWindowThatGoesBackHasNoSlotBeforeTheFirst() {
        // The grid starts at 10 s, where a enters, so the next slot is 8 s after the window at 4 s.
        new Story("""
                resource-position id:hall kind:umbrella at:(0,0) capacity:100 rate:0.5
                guest-position id:a at:(0,0) speed:1
                announcement id:w1 time:10000 service:umbrella metric:manhattan
                guest-position id:b time:4000 at:(0,0) speed:1
                announcement id:w2 time:4000 service:umbrella metric:manhattan
                """, """
                assignment request:a resource:hall eta:0 waited:10 at:(0,0) from:(0,0)
                window served:1 free:1 places:99
                assignment request:b resource:hall eta:8 order:2 at:(0,0) from:(0,0)
                window served:1 totalEta:8 lastEta:8 free:1 places:98
                """).isAccepted();
    }

    @Test
    void aResourceThatWasReportedAsAnotherKindHasNoDoorsLeft() {
        JAM.followedBy("""
                resource-position id:hall time:1000 kind:taxi at:(0,0) speed:1 status:free
                announcement id:w2 time:1000 service:taxi metric:manhattan
                resource-position id:hall time:2000 kind:umbrella at:(0,0) status:free
                guest-position id:e time:2000 at:(1,0) speed:1
                announcement id:w3 time:2000 service:umbrella metric:manhattan
                """, """
                window free:1 places:1
                assignment request:e resource:hall eta:1 at:(1,0) from:(0,0)
                window served:1 totalEta:1 lastEta:1 free:1 places:99
                """).isAccepted();
    }

    @Test
    void nobodyWaitsByAnOpenDoorOrJumpsTheQueue() {
        LATECOMER
                .forged("ta:7", "ta:9")
                .isRefused("open slot at 7 (rule of doors: each guest takes the first open slot");
        JAM.retold("at:(3,0)", "at:(4,0)").isRefused("request c enters hall after b, but arrives sooner");
    }

    @Test
    void servingFewerThanPossibleIsRefused() {
        JAM.retold("deadline:6", "deadline:8")
                .isRefused("d could have been served: hall has room, and an open slot at 8");
        JAM.retold(HALL, TENT).isRefused("d could have been served: tent has room");
        // Only c reaches this tent. If c went there, d could have its slot.
        JAM.retold(HALL, TENT.replace("(9,0)", "(-9,0)"))
                .isRefused("tent could take 1 and takes 0, so the marks prove nothing (rule of doors: a window fills");
    }

    @Test
    void leastWaitIsWithinFivePercentOfTheLeastTotal() {
        // Both wait at the hall, and enter at 0 and 100 s. One could instead walk to the tent.
        Story queue = new Story("""
                resource-position id:hall kind:umbrella at:(0,0) capacity:2 rate:0.01
                resource-position id:tent kind:umbrella at:(96,0)
                guest-position id:a at:(0,0) speed:1
                guest-position id:b at:(0,0) speed:1
                announcement id:w1 service:umbrella metric:manhattan policy:least-wait
                """, """
                assignment request:a resource:hall eta:0 at:(0,0) from:(0,0)
                assignment request:b resource:hall eta:100 order:2 at:(0,0) from:(0,0)
                window served:2 totalEta:100 lastEta:100 free:1 busy:1 places:1
                """);
        // 1.05 × 96 is 100.8, and 1.05 × 95 is 99.75.
        queue.isAccepted();
        Story nearerTent = queue.retold("(96,0)", "(95,0)");
        nearerTent.isRefused("etas add up to 100, but as many could enter in 95 (rule of doors: under least-wait");
        nearerTent.retold("least-wait", "most-served").isAccepted();
    }

    @Test
    void theLeastTotalMayNeedAGuestToGiveUpTheirBestDoor() {
        // If a takes the hall's slot at 2 s, b needs 9 s to the tent: 11 s. If b takes it, a needs 5 s: 7 s.
        new Story("""
                resource-position id:hall kind:umbrella at:(0,0) rate:0.5
                resource-position id:tent kind:umbrella at:(7,0)
                guest-position id:a at:(2,0) speed:1
                guest-position id:b at:(-2,0) speed:1
                announcement id:w1 service:umbrella metric:manhattan policy:least-wait
                """, """
                assignment request:a resource:hall eta:2 at:(2,0) from:(0,0)
                assignment request:b resource:tent eta:9 at:(-2,0) from:(7,0)
                window served:2 totalEta:11 lastEta:9 busy:2
                """).isRefused("etas add up to 11, but as many could enter in 7");
    }

    @Test
    void theVerdictSaysWhenAWindowIsTooLargeForThatCheck() {
        // 3,163 squared is just over 10 million. They all stand at the door, and enter a second apart.
        int guests = 3163;
        StringBuilder events = new StringBuilder(HALL + " kind:umbrella at:(0,0) rate:1 capacity:" + guests + "\n");
        StringBuilder outcomes = new StringBuilder();
        for (int i = 0; i < guests; i++) {
            events.append("guest-position id:g" + i + " at:(0,0) speed:1\n");
            outcomes.append("assignment request:g" + i + " resource:hall at:(0,0) from:(0,0) eta:" + i + " order:"
                    + (i + 1) + "\n");
        }
        events.append("announcement id:w1 service:umbrella metric:manhattan policy:least-wait\n");
        outcomes.append("window busy:1 served:" + guests + " lastEta:" + (guests - 1) + " totalEta:"
                + guests * (guests - 1) / 2);
        assertThat(new Story(events.toString(), outcomes.toString()).verdict())
                .endsWith("In 1 of the windows, the total time to entry was not checked against the least.");
    }

    @Test
    void aDroppedGuestIsRefused() {
        JAM.withLine(4).isRefused("request d");
        JAM.withLine(3).isRefused("request c");
    }

    @Test
    void theMarksMustBeACut() {
        JAM.forged("(3,0) from:(0,0) shortage:1", "(3,0) from:(0,0)").isRefused("hall could take 2 and takes 1");
        JAM.forged("resources:2", "resources:3").isRefused("has 3 requests for 3, but it has 3 for 2");
        JAM.forged("(1,0) from:(0,0)", "(1,0) from:(0,0) shortage:2").isRefused("shortage 2, which leaves nobody out");
        JAM.forged(" shortage:1 requests:3 resources:2 ranOut:doors", "")
                .forged("outnumbered", "taken")
                .forged(" shortage:1", "")
                .isRefused("has reason taken, but it must be outnumbered");
    }

    @Test
    void whatRanOutMustBeTrue() {
        JAM.forged("ranOut:doors", "ranOut:room").isRefused("has ranOut room, but it must be doors (rule of doors");
        JAM.forged(" ranOut:doors", "").isRefused("has ranOut missing, but it must be doors");
        JAM.withLine(4, "unserved request:d at:(4,0) reason:out-of-reach quickest:hall from:(0,0) lateBy:1")
                .forged(" shortage:1", "")
                .isRefused("has reason out-of-reach, but it must be outnumbered");
        // With room for three, all four compete for it, and there are no fewer slots than that.
        Story full = JAM.retold("capacity:100", "capacity:3")
                .forged("(1,0) from:(0,0)", "(1,0) from:(0,0) shortage:1")
                .forged("requests:3 resources:2", "requests:4 resources:3")
                .forged("free:1 places:97", "busy:1");
        full.forged("ranOut:doors", "ranOut:room").isAccepted();
        full.isRefused("has ranOut doors, but it must be room");
        TAXIS.forged("resources:1", "resources:1 ranOut:doors").isRefused("has ranOut doors, but it must be missing");
    }

    @Test
    void nearestFirstNeedOnlyLeaveNoOpenSlot() {
        Story greedy = JAM.retold("id:w1", "id:w1 policy:nearest-first")
                .withLine(4, "unserved request:d at:(4,0) reason:taken ranOut:doors")
                .forged(" shortage:1", "");
        greedy.isAccepted();
        greedy.forged(" ranOut:doors", "").isRefused("has ranOut missing, but it must be doors");
        Story full = greedy.retold("capacity:100", "capacity:3").forged("free:1 places:97", "busy:1");
        full.isRefused("has ranOut doors, but it must be missing");
        full.forged(" ranOut:doors", "").isAccepted();
        greedy.retold("deadline:6", "deadline:8").isRefused("request d could have been served");
    }
}
