/** What travels on Muster's topics: events in, outcomes and dead letters out, and their JSON form. */
@NullMarked
package dev.muster.events;

import org.jspecify.annotations.NullMarked;
