/** Seeded scenarios. The same seed gives the same events on every machine. */
@NullMarked
package dev.muster.simulator.generate;

import org.jspecify.annotations.NullMarked;
