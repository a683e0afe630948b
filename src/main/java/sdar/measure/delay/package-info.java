/** The distribution of delay. */
@NullMarked
package sdar.measure.delay;

import org.jspecify.annotations.NullMarked;
