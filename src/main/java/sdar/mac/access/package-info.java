/** Who may start to send, and when: carrier sense, backoff counters and internal collisions. */
@NullMarked
package sdar.mac.access;

import org.jspecify.annotations.NullMarked;
