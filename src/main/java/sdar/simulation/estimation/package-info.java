/** Turns samples into estimates with confidence intervals, and says when to doubt them. */
@NullMarked
package sdar.simulation.estimation;

import org.jspecify.annotations.NullMarked;
