/**
 * Predicts a cell from the coupled-queue model, by its Markov chains. It knows neither MASON nor
 * the simulator. Start at {@link sdar.analysis.Analysis}.
 */
@NullMarked
package sdar.analysis;

import org.jspecify.annotations.NullMarked;
