/** The recent past of a run, kept in bounded memory. Not API. */
@NullMarked
package sdar.debug.history;

import org.jspecify.annotations.NullMarked;
