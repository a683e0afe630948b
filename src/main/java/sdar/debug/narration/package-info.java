/** What happened in a run, in plain sentences. Not API. */
@NullMarked
package sdar.debug.narration;

import org.jspecify.annotations.NullMarked;
