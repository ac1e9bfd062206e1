/** Exact dispatch over primitive arrays. Describe a {@link dev.muster.solver.Problem} and hand it to {@link dev.muster.solver.Dispatch}. */
@NullMarked
package dev.muster.solver;

import org.jspecify.annotations.NullMarked;
