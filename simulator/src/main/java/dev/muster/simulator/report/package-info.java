/** Turns outcomes into answers, summaries and files. */
@NullMarked
package dev.muster.simulator.report;

import org.jspecify.annotations.NullMarked;
