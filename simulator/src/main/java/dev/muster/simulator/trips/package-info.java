/** Trip records, from CSV, Parquet and workbooks, made into a rolling taxi scenario. */
@NullMarked
package dev.muster.simulator.trips;

import org.jspecify.annotations.NullMarked;
