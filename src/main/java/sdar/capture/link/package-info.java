/** Decodes the radio, 802.11, Ethernet and IP headers of a captured frame. */
@NullMarked
package sdar.capture.link;

import org.jspecify.annotations.NullMarked;
