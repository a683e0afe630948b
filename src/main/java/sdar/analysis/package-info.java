/**
 * Predicts a cell from the coupled-queue model, by its Markov chains. It knows neither MASON nor
 * the simulator. Start at {@link sdar.analysis.Analysis}. API.
 *
 * <p>In the packages below, a queue's <i>places</i> are the most packets that it holds in a chain:
 * its buffer, or fewer where a long buffer is cut short.
 *
 * <p>A later release may add components to a record and constants to an enum. So the constructor of
 * a record is API only where it has Javadoc of its own.
 */
@NullMarked
package sdar.analysis;

import org.jspecify.annotations.NullMarked;
