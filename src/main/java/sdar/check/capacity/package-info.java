/**
 * The search behind {@link sdar.check.Capacity}. {@link sdar.check.capacity.CapacitySearch} lists
 * its steps.
 */
@NullMarked
package sdar.check.capacity;

import org.jspecify.annotations.NullMarked;
