/** The airtime of a frame on each physical layer. */
@NullMarked
package sdar.phy;

import org.jspecify.annotations.NullMarked;
