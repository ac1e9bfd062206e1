/** The one way in for a file of any format, from the command line or from the page. */
@NullMarked
package dev.muster.simulator.input;

import org.jspecify.annotations.NullMarked;
