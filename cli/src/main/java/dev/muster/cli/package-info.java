/** The {@code muster} command: options in, parts wired together, an exit code out. */
@NullMarked
package dev.muster.cli;

import org.jspecify.annotations.NullMarked;
