/** What each node and the channel did, as spans of time. Not API. */
@NullMarked
package sdar.debug.timeline;

import org.jspecify.annotations.NullMarked;
