/** What the Markov models share: their limits on work, and their raw results. */
@NullMarked
package sdar.analysis.solving;

import org.jspecify.annotations.NullMarked;
