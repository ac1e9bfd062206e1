/** The simulator's side of Kafka: publishing scenarios and gathering outcomes. */
@NullMarked
package dev.muster.simulator.kafka;

import org.jspecify.annotations.NullMarked;
