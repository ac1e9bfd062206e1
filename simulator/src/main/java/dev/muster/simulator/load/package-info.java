/** The load test: windows on a fixed schedule, timed from when they were meant to be sent. */
@NullMarked
package dev.muster.simulator.load;

import org.jspecify.annotations.NullMarked;
