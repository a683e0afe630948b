/** The attempt probability of saturated nodes, and where it describes DCF badly. */
@NullMarked
package sdar.saturation.attempt;

import org.jspecify.annotations.NullMarked;
