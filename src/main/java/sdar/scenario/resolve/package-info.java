/** From the settings that were given to the profiles of a cell: precedence, defaults and checks. */
@NullMarked
package sdar.scenario.resolve;

import org.jspecify.annotations.NullMarked;
