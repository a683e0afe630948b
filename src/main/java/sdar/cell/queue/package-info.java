/** A node's transmit queues: their packets, their flows, and the attempt under way. */
@NullMarked
package sdar.cell.queue;

import org.jspecify.annotations.NullMarked;
