/** The engine: a pure state machine per zone, events in and outcomes out. It has no Kafka, no Micronaut and no clock. */
@NullMarked
package dev.muster.service.zone;

import org.jspecify.annotations.NullMarked;
