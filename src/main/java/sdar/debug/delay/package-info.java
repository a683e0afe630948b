/** Why a packet took as long as it did. Not API. */
@NullMarked
package sdar.debug.delay;

import org.jspecify.annotations.NullMarked;
