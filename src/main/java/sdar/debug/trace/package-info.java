/** A run's events as CSV. Not API. */
@NullMarked
package sdar.debug.trace;

import org.jspecify.annotations.NullMarked;
