/** Replays started over HTTP. They live here so that the service does not depend on the simulator; the command wires the two. */
@NullMarked
package dev.muster.simulator.web;

import org.jspecify.annotations.NullMarked;
