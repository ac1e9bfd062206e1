/** Whole commands on festival nights, beside an earlier release. */
@NullMarked
package dev.muster.benchmarks.nights;

import org.jspecify.annotations.NullMarked;
