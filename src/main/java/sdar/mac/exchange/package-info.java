/** What follows a start: collisions, responses, retries, TXOPs, aggregates and expiry. */
@NullMarked
package sdar.mac.exchange;

import org.jspecify.annotations.NullMarked;
