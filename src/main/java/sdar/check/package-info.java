/**
 * Holds a simulation against the analysis: {@link sdar.check.Check} and {@link
 * sdar.check.Capacity}. API.
 *
 * <p>A later release may add components to a record and constants to an enum. So the constructor of
 * a record is API only where it has Javadoc of its own.
 */
@NullMarked
package sdar.check;

import org.jspecify.annotations.NullMarked;
