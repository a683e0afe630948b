/** The SDAR and DCF controllers. {@link sdar.contention.SlottedController} is API. */
@NullMarked
package sdar.contention;

import org.jspecify.annotations.NullMarked;
