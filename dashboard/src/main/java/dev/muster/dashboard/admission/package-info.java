/** Lets background work in by what it will cost, so that none of it can hurt live dispatch. It knows no kind of work. */
@NullMarked
package dev.muster.dashboard.admission;

import org.jspecify.annotations.NullMarked;
