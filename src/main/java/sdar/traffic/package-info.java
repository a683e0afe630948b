/** The arrival processes. */
@NullMarked
package sdar.traffic;

import org.jspecify.annotations.NullMarked;
