/** Puts a cell together, runs it to a time or a precision, and estimates its measures. API. */
@NullMarked
package sdar.simulation;

import org.jspecify.annotations.NullMarked;
