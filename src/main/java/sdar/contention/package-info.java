/**
 * SDAR and the other slotted controllers, and the choice among all controllers. {@link
 * sdar.contention.SlottedController} is API.
 */
@NullMarked
package sdar.contention;

import org.jspecify.annotations.NullMarked;
