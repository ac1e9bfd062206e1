/** Turns files, as people really save them, into scenarios. */
@NullMarked
package dev.muster.simulator.read;

import org.jspecify.annotations.NullMarked;
