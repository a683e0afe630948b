/**
 * Looking inside a run: stepping and rewinding, breakpoints, interventions, narration, bookmarks
 * and the trace. It has no window of its own. Not API.
 */
@NullMarked
package sdar.debug;

import org.jspecify.annotations.NullMarked;
