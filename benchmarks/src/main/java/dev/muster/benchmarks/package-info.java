/** Muster beside its peers, timed in one run. */
@NullMarked
package dev.muster.benchmarks;

import org.jspecify.annotations.NullMarked;
