/**
 * A cell whose nodes always have a packet: attempt probability, throughput, stability. API.
 *
 * <p>A later release may add components to a record and constants to an enum. So the constructor of
 * a record is API only where it has Javadoc of its own.
 */
@NullMarked
package sdar.saturation;

import org.jspecify.annotations.NullMarked;
