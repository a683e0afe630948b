/** Running statistics of a debugged run, for the live charts. Not API. */
@NullMarked
package sdar.debug.statistics;

import org.jspecify.annotations.NullMarked;
