/** Experiments: a grid of scenarios, the runs that it takes, and their results. */
@NullMarked
package sdar.experiment;

import org.jspecify.annotations.NullMarked;
