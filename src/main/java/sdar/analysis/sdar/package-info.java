/** The Markov chains of the SDAR approximation. Start at {@link sdar.analysis.sdar.SdarChains}. */
@NullMarked
package sdar.analysis.sdar;

import org.jspecify.annotations.NullMarked;
