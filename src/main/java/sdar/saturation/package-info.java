/** A cell whose nodes always have a packet: attempt probability, throughput, stability. */
@NullMarked
package sdar.saturation;

import org.jspecify.annotations.NullMarked;
