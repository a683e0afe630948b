/**
 * Puts a cell together, runs it to a time or a precision, and estimates its measures. API.
 *
 * <p>A later release may add components to a record and constants to an enum. So the constructor of
 * a record is API only where it has Javadoc of its own.
 */
@NullMarked
package sdar.simulation;

import org.jspecify.annotations.NullMarked;
