/** Cuts a run into samples, batches or whole replications, for each row of its result. */
@NullMarked
package sdar.simulation.sampling;

import org.jspecify.annotations.NullMarked;
