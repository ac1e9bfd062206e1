/** Kafka Streams around the zones: routing, timers, stored state, and exactly-once outcomes. */
@NullMarked
package dev.muster.service.stream;

import org.jspecify.annotations.NullMarked;
