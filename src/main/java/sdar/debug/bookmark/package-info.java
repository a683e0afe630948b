/** A place in a run as a text file, and the replay that opens it. Not API. */
@NullMarked
package sdar.debug.bookmark;

import org.jspecify.annotations.NullMarked;
