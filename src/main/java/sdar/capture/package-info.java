/** Turns the frames of a capture into the packets that each node offered. */
@NullMarked
package sdar.capture;

import org.jspecify.annotations.NullMarked;
