/** Writes a simulated cell's frames as a pcap file. */
@NullMarked
package sdar.capture.write;

import org.jspecify.annotations.NullMarked;
