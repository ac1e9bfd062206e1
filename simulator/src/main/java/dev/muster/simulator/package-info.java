/** Scenarios: what the simulator reads, generates and replays. */
@NullMarked
package dev.muster.simulator;

import org.jspecify.annotations.NullMarked;
