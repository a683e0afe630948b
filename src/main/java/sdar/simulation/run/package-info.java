/** Runs the replications of a scenario, with the pilot and probe runs that they need. */
@NullMarked
package sdar.simulation.run;

import org.jspecify.annotations.NullMarked;
