package dev.muster.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The most memory that a process has had resident, as Linux tells it while the process lives. */
final class PeakMemory {
    private static final Pattern HIGH_WATER_MARK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
    private static final long POLL_MILLIS = 50;
    private static final long KIB_A_MIB = 1024;

    private PeakMemory() {}

    /** Waits for the process to end. In MiB; 0 on other systems. */
    static long untilItEnds(Process process) throws InterruptedException {
        long peak = 0;
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, soFar(process));
        }
        return peak;
    }

    private static long soFar(Process process) {
        try {
            Matcher mark = HIGH_WATER_MARK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return mark.find() ? Long.parseLong(mark.group(1)) / KIB_A_MIB : 0;
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
