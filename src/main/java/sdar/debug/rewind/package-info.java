/** Moving a run to any instant, by snapshots and replay. Not API. */
@NullMarked
package sdar.debug.rewind;

import org.jspecify.annotations.NullMarked;
