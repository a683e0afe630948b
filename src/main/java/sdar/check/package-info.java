/**
 * Holds a simulation against the analysis: {@link sdar.check.Check} and {@link
 * sdar.check.Capacity}.
 */
@NullMarked
package sdar.check;

import org.jspecify.annotations.NullMarked;
