/** Reads the records of pcap and pcapng files. */
@NullMarked
package sdar.capture.file;

import org.jspecify.annotations.NullMarked;
