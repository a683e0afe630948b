/** What a scenario's settings come to for each node, queue, flow and link. */
@NullMarked
package sdar.scenario.profile;

import org.jspecify.annotations.NullMarked;
