/**
 * The 802.11 MAC: DCF and EDCA, with TXOPs, aggregation and block ack. Clause numbers are those of
 * IEEE 802.11-2020, and "ns-3 quirk" marks each place where ns-3.37 departs from it.
 */
@NullMarked
package sdar.mac;

import org.jspecify.annotations.NullMarked;
